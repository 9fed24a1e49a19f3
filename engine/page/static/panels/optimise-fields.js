// The fields that the optimiser may change, each with its range and step, or with its choices.

import { openTab } from "../answers.js";
import { button, h } from "../dom.js";
import { choicesOf, inWords } from "../form/choices.js";
import { withUnit } from "../form/units.js";

const RANGE_HEADS = ["From", "To", "Step"];

/**
 * A field goes by its path, so that it stays the same one when its row is moved.
 * @type {Map<string, Variable>}
 */
export const variables = new Map();

/** @param {string} path @param {Field} field */
export function addVariable(path, field) {
  if (!variables.has(path)) variables.set(path, { field, chosen: choicesOf(field), sameAs: "" });
}

/** @param {string} path */
const titleOf = (path) => variables.get(path)?.title ?? path;
/** @param {string} path */
const followersOf = (path) => [...variables].filter(([, each]) => each.sameAs === path);

/** @param {string} path */
function remove(path) {
  for (const [, follower] of followersOf(path)) follower.sameAs = "";
  variables.delete(path);
  openTab("optimise", { afresh: true });
}

/** Fields that share one value are sent as one variable. */
export const requestedVariables = () =>
  followersOf("").map(([path, { field, range = [], chosen }]) => ({
    paths: [path, ...followersOf(path).map(([other]) => other)],
    ...(field.kind === "number" ? { range: range.map((each) => withUnit(each, field)) } : { choices: chosen }),
  }));

/** @param {string} path @param {Variable} variable @param {() => unknown} changed */
function rangeCells(path, variable, changed) {
  /** @param {string} head @param {number} place */
  const cell = (head, place) => {
    /** @param {Event} _ @param {HTMLInputElement} node */
    const input = (_, node) => {
      variable.range = RANGE_HEADS.map((_head, each) => (each === place ? node.value : (variable.range?.[each] ?? "")));
      changed();
    };
    const props = { value: variable.range?.[place] ?? "" };
    return h(
      "td",
      {},
      h("input", { class: "number", "aria-label": `${head}: ${path}`, required: true, props, on: { input } }),
    );
  };
  return [RANGE_HEADS.map(cell), h("td", {}, variable.field.shown_unit)];
}

/** @param {Variable} variable @param {() => unknown} changed */
function choiceBoxes(variable, changed) {
  const all = choicesOf(variable.field);
  /** @param {string} choice */
  const box = (choice) => {
    /** @param {Event} _ @param {HTMLInputElement} node */
    const change = (_, node) => {
      variable.chosen = all.filter((each) => (each === choice ? node.checked : variable.chosen.includes(each)));
      changed();
    };
    const props = { checked: variable.chosen.includes(choice) };
    return h("label", {}, h("input", { type: "checkbox", props, on: { change } }), inWords(variable.field, choice));
  };
  return all.map(box);
}

/** @param {Field} field */
const kindOf = (field) => JSON.stringify([field.kind, field.own_unit ?? field.shown_unit, choicesOf(field)]);

/** @param {string} path @param {Variable} variable @param {() => unknown} changed */
function sharing(path, variable, changed) {
  const alike = followersOf("").filter(
    ([other, { field }]) => other !== path && kindOf(field) === kindOf(variable.field),
  );
  /** @param {Event} _ @param {HTMLInputElement} node */
  const change = (_, node) => {
    variable.sameAs = node.value;
    changed();
  };
  return (
    alike.length > 0 &&
    !followersOf(path).length &&
    h(
      "select",
      { "aria-label": `Same value as: ${path}`, props: { value: variable.sameAs }, on: { change } },
      h("option", { value: "" }, "(its own value)"),
      alike.map(([other]) => h("option", { value: other }, titleOf(other))),
    )
  );
}

/** @param {OfferedField[]} offered @param {() => unknown} changed */
export function variablesTable(offered, changed) {
  for (const { path, title, range } of offered) {
    const variable = variables.get(path);
    // Only the first range that is offered counts. Otherwise it would move with every design that is accepted.
    if (variable) Object.assign(variable, { title, range: variable.range ?? range });
  }
  /** @param {OfferedField} offer */
  const row = ({ path, fault }) => {
    const variable = variables.get(path);
    if (!variable) return null;
    /** @param {Child} content @param {string} kind */
    const wide = (content, kind) => h("td", { colspan: 4, class: kind }, content);
    const values = () => {
      if (fault) return wide(fault, "fail");
      if (variable.sameAs) return wide(`Same as ${titleOf(variable.sameAs)}`, "quiet");
      if (variable.field.kind === "number") return rangeCells(path, variable, changed);
      return wide(choiceBoxes(variable, changed), "");
    };
    return h(
      "tr",
      { "data-key": path },
      h("td", { title: path }, titleOf(path)),
      values(),
      h("td", {}, sharing(path, variable, changed)),
      h(
        "td",
        {},
        button("×", () => remove(path), { class: "remove", "aria-label": `Do not vary ${path}` }),
      ),
    );
  };
  const heads = ["Field to vary", ...RANGE_HEADS, "", "Same value as", ""].map((each) => h("th", {}, each));
  return h(
    "div",
    { class: "result" },
    h("table", {}, h("thead", {}, h("tr", {}, heads)), h("tbody", {}, offered.map(row))),
  );
}
