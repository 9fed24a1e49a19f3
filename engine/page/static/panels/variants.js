// The present draft against a pinned one.

import { openTab, registerRequest } from "../answers.js";
import { button, h } from "../dom.js";
import { draft, publish, replace, state, storeDraft } from "../state.js";
import { inOneLine, table } from "./tables.js";
import { traceButton } from "./trace.js";

/** @param {Summary} summary */
export const inFull = ({ verdict, conditions }) => [
  h("b", { class: verdict }, verdict.toUpperCase()),
  h(
    "small",
    { class: "conditions" },
    conditions.map((group) => ` ${inOneLine(group)}`),
  ),
];

export function pin() {
  state.pinned = state.data;
  storeDraft();
  publish("bar");
  openTab("changes", { afresh: true });
}

/** @param {string} title @param {string[]} heads @param {Child[][]} lines */
function rows(title, heads, lines) {
  /** @param {Child[]} entry */
  const line = ([name, ...numbers]) =>
    h(
      "tr",
      {},
      h("td", {}, name),
      numbers.map((each) => h("td", { class: "number" }, each ?? "–")),
    );
  const head = h(
    "tr",
    {},
    h("th"),
    heads.map((each) => h("th", { class: "number" }, each)),
  );
  return (
    lines.length > 0 &&
    h(
      "div",
      { class: "result" },
      h("table", {}, h("caption", {}, title), h("thead", {}, head), h("tbody", {}, lines.map(line))),
    )
  );
}

/** @param {Changes} answer */
export function changesPanel({ pinned, now, inputs, grids, values, other_values: others }) {
  /** @param {Summary} summary @param {boolean} ofPinned */
  const shares = (summary, ofPinned) =>
    summary.results.map(
      (each) => each.subject && [` ${each.title}: `, traceButton(each.utilisation, each.subject, {}, { ofPinned })],
    );
  /** @param {ChangedValue} each */
  const value = (each) => [
    each.unit ? `${each.title} [${each.unit}]` : each.title,
    traceButton(each.before, each.subject, {}, { ofPinned: true }),
    traceButton(each.after, each.subject),
  ];
  return [
    h(
      "p",
      {},
      "Pinned: ",
      inFull(pinned),
      shares(pinned, true),
      " ",
      button("Go back to it", () => replace(state.pinned), { disabled: !inputs.length }),
    ),
    h("p", {}, "Now: ", inFull(now), shares(now, false)),
    !inputs.length && h("p", { class: "quiet" }, "No input differs yet. Change one to see its effect here."),
    rows(
      "Inputs",
      ["Pinned", "Now"],
      inputs.map((each) => [each.name, each.before, each.after]),
    ),
    inputs.length > 0 && grids.map((grid) => table(grid, 1)),
    rows("Values", ["Pinned", "Now"], values.map(value)),
    others > 0 && h("p", { class: "quiet" }, `${others} other numbers differ too; railcalc diff lists them.`),
  ];
}

registerRequest("changes", () => state.pinned && { pinned: draft(state.pinned) });
