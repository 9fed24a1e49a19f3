// The methods side by side, and the present draft against a pinned one.

import { openTab, registerRequest } from "../answers.js";
import { button, h } from "../dom.js";
import { withValue } from "../keys.js";
import { figure } from "../plots/frame.js";
import { draft, edit, publish, replace, state, storeDraft } from "../state.js";
import { inOneLine, notices, table } from "./tables.js";
import { traceButton } from "./trace.js";

/** @param {Summary} summary */
const inFull = ({ verdict, conditions }) => [
  h("b", { class: verdict }, verdict.toUpperCase()),
  h(
    "small",
    { class: "conditions" },
    conditions.map((group) => ` ${inOneLine(group)}`),
  ),
];

/** @param {Comparison} answer @param {number} width */
export function comparePanel({ summary, grids, plots, notices: groups, skipped }, width) {
  /** @param {string} id */
  const add = (id) => edit(withValue(state.data, ["standards"], [...[state.data.standards ?? []].flat(), id]));
  /** @param {SkippedStandard} skipped */
  const reason = ({ standard, why, can_run: canRun }) =>
    h("dd", {}, `${standard}: ${why} `, canRun && button("Add it to the form", () => add(standard), { class: "link" }));
  return [
    h("p", {}, "All of these together: ", inFull(summary)),
    grids.toReversed().map((grid) => table(grid)),
    plots.map((plot) => figure(plot, width)),
    h("dl", { class: "notices" }, skipped.length > 0 && h("dt", {}, "Not compared"), skipped.map(reason)),
    notices(groups),
  ];
}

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
