// The methods side by side, and why they differ.

import { openTab, registerRequest } from "../answers.js";
import { button, h } from "../dom.js";
import { withValue } from "../keys.js";
import { figure } from "../plots/frame.js";
import { edit, state, subscribe } from "../state.js";
import { notices, table } from "./tables.js";
import { inFull } from "./variants.js";

const NOTHING_CHOSEN = { against: "", at: "", along: "", values: "" };
let chosen = NOTHING_CHOSEN;
/**
 * They are kept through a refusal, so that the choice that caused it can be changed.
 * @type {Comparison["choices"] | null}
 */
let choices = null;

/** @param {Partial<typeof NOTHING_CHOSEN>} change */
function choose(change) {
  chosen = { ...chosen, ...change };
  openTab("compare", { afresh: true });
}

/** @param {string} title @param {"against" | "at" | "along"} key @param {string} none @param {Choice[]} options */
function choice(title, key, none, options) {
  // A choice that an edit has removed stays in the list, so that it can be seen and changed.
  const isGone = chosen[key] && !options.some((each) => each.value === chosen[key]);
  const all = [{ value: "", title: none }, ...options, ...(isGone ? [{ value: chosen[key], title: chosen[key] }] : [])];
  /** @type {Handlers["change"]} */
  const change = (_, node) => choose({ [key]: node.value, ...(key === "along" && { values: "" }) });
  const items = all.map((each) => h("option", { value: each.value }, each.title));
  const list = h("select", { "aria-label": title, on: { change }, props: { value: chosen[key] } }, items);
  return all.length > 1 && h("label", { "data-key": key }, `${title} `, list);
}

/** @param {Reply<Comparison> | undefined} answer */
export function choiceForm(answer) {
  choices = answer?.choices ?? choices;
  if (!choices) return null;
  const values = answer?.values ?? chosen.values;
  /** @type {Handlers["submit"]} */
  const submit = (event, form) => {
    event.preventDefault();
    choose({ values: form.querySelector("input")?.value });
  };
  return h(
    "form",
    { class: "range methods", on: { submit } },
    choice("Reference", "against", "the first method", choices.against),
    choice("Compare at", "at", "where each method governs", choices.at),
    choice("Input to vary", "along", "none", choices.along),
    chosen.along && [
      h("input", { "aria-label": "Range of the input", "data-key": values, value: values, required: true }),
      h("button", {}, "Draw"),
    ],
  );
}

/** @param {Comparison} answer @param {number} width */
export function comparePanel({ summary, parts, notices: groups, skipped }, width) {
  /** @param {string} id */
  const add = (id) => edit(withValue(state.data, ["standards"], [...[state.data.standards ?? []].flat(), id]));
  /** @param {SkippedStandard} skipped */
  const reason = ({ standard, why, can_run: canRun }) =>
    h("dd", {}, `${standard}: ${why} `, canRun && button("Add it to the form", () => add(standard), { class: "link" }));
  return [
    h("p", {}, "All of these together: ", inFull(summary)),
    parts.map(({ grid, paragraphs, plots }) => [
      table(grid),
      paragraphs.map((text) => h("p", {}, text)),
      plots.map((plot) => figure(plot, width)),
    ]),
    h("dl", { class: "notices" }, skipped.length > 0 && h("dt", {}, "Not compared"), skipped.map(reason)),
    notices(groups),
  ];
}

registerRequest("compare", () => chosen);
subscribe("case opened", () => {
  chosen = NOTHING_CHOSEN;
  choices = null;
});
