// The parts of the form that no standard declares: the title, the standards, and whatever else the file holds.

import { tryAsk } from "../api.js";
import { button, h } from "../dom.js";
import { get, idOf, isBlock, leaves, startsWith, withValue } from "../keys.js";
import { edit, publish, state, subscribe } from "../state.js";
import { plainField } from "./controls.js";
import { formDescription, messagesAt } from "./description.js";
import { withoutKey } from "./editing.js";
import { fieldLine, moreButton } from "./lines.js";
import { messageLines } from "./messages.js";
import { isGiven, isOpened } from "./visibility.js";

const SHOWN_UNITS = {
  ...plainField("Units to show results in"),
  about: ["List the units, like “kN, in”, or write inch-pound."],
};
/** @type {StandardChoice[]} */
let known = [];

async function findStandards() {
  known = (await tryAsk("standards", { file: state.source.file })).standards ?? known;
  publish("form");
}

function standardsLine() {
  const listed = [state.data.standards ?? []].flat().filter((each) => typeof each === "string");
  /** @param {string[]} ids */
  const set = (ids) => edit(withValue(state.data, ["standards"], ids));
  /** @param {string} id */
  const chip = (id) =>
    h(
      "span",
      { class: "chip" },
      id,
      button("×", () => set(listed.filter((each) => each !== id)), { "aria-label": `Remove ${id}` }),
    );
  /** @param {Event} _ @param {HTMLInputElement} node */
  const change = (_, node) => node.value && set([...listed, node.value]);
  const others = known.filter(({ id }) => !listed.includes(id));
  const addBox = h(
    "select",
    {
      id: idOf(["standards"]),
      "aria-label": "Add a standard",
      props: { value: "" },
      on: { change, focusin: findStandards },
    },
    h("option", { value: "" }, "Add…"),
    others.map(({ id, title }) => h("option", { value: id }, `${id} – ${title}`)),
  );
  return [
    h(
      "div",
      { class: "line wide", "data-key": "standards" },
      h("span", {}, "Standards"),
      h("div", { class: "chips" }, listed.map(chip), addBox),
    ),
    messageLines(["standards"]),
  ];
}

function headingFields() {
  /** @type {[Keys, Field][]} */
  const ofDocument = formDescription().document_keys.map((key) => [["document", key], plainField(`Document: ${key}`)]);
  /** @type {[Keys, Field][]} */
  const fields = [[["title"], plainField("Title")], ...ofDocument, [["show_units"], SHOWN_UNITS]];
  return fields.filter(([keys]) => typeof (get(state.data, keys) ?? "") === "string");
}

export function headingBlock() {
  const fields = headingFields();
  const shown = fields.filter(
    ([keys]) =>
      keys[0] === "title" || isGiven(keys) || isOpened(["document"]) || document.activeElement?.id === idOf(keys),
  );
  return h(
    "section",
    { "data-key": "heading" },
    h("h2", {}, "Case"),
    shown.map(([keys, field]) => fieldLine(keys, field, { isWide: true })),
    standardsLine(),
    h(
      "div",
      { class: "tools", "data-key": "tools" },
      moreButton(["document"], fields.length - shown.length, "Document number, signers, units"),
    ),
  );
}

/**
 * Whether some part of the form shows the value at these keys.
 * @param {Keys} keys
 * @param {Json} value
 */
function hasAPlace(keys, value) {
  const { blocks } = formDescription();
  /** @param {Keys} place */
  const isAt = (place) => idOf(place) === idOf(keys);
  if (keys[0] === "standards" || (isAt(["format"]) && value === "1") || headingFields().some(([place]) => isAt(place)))
    return true;
  return blocks.some((block) => {
    if (!startsWith(keys, block.keys)) return false;
    if (isAt(block.keys)) return value === null || isBlock(value);
    /** @param {List} list */
    const inList = (list) => {
      const [row, ...column] = keys.slice(list.keys.length);
      const isCell = column.length ? list.columns.some((each) => idOf(each.keys) === idOf(column)) : isBlock(value);
      return startsWith(keys, list.keys) && (row === undefined || (typeof row === "number" && isCell));
    };
    return block.fields.some((field) => isAt(field.keys)) || block.lists.some(inList);
  });
}

/** @param {string} title @param {string} about @param {[Keys, Json][]} found @param {boolean} isOpen */
function otherKeysSection(title, about, found, isOpen) {
  /** @param {[Keys, Json]} entry */
  const line = ([keys]) => {
    const remove = button("×", () => edit(withoutKey(state.data, keys)), {
      class: "remove",
      "aria-label": `Remove ${keys.join(".")}`,
    });
    const above = keys
      .slice(1)
      .map((_, depth) => keys.slice(0, depth + 1))
      .filter((place) => !document.getElementById(idOf(place)));
    const errors = above.filter((place) => messagesAt(place).some((each) => each.kind !== "unused"));
    return [
      fieldLine(keys, plainField(keys.join(".")), { isWide: true, after: remove }),
      errors.map((place) => messageLines(place, place.join("."))),
    ];
  };
  const shown = found.filter(([keys]) => isOpen || isOpened([title]) || isFaulty(keys));
  return (
    found.length > 0 &&
    h(
      "section",
      { "data-key": title },
      h("h2", {}, title, h("small", {}, about)),
      shown.map(line),
      h("div", { class: "tools", "data-key": "tools" }, moreButton([title], found.length - shown.length)),
    )
  );
}

/** @param {Keys} keys */
const isFaulty = (keys) =>
  keys.some((_, depth) =>
    messagesAt(keys.slice(0, depth + 1)).some((each) => ["error", "missing"].includes(each.kind)),
  );

/** Nothing in the file is hidden from the form. */
export function restOfTheFile() {
  if (!state.answers.form) return [];
  const found = [...leaves(state.data)].filter(([keys, value]) => keys.length && !hasAPlace(keys, value));
  /** @param {[Keys, Json]} leaf */
  const isDeparture = ([keys]) => keys[0] === "override" || keys[0] === "confirm";
  return [
    otherKeysSection("Overrides and confirmations", "", found.filter(isDeparture), true),
    otherKeysSection(
      "Other keys",
      "the chosen standards do not use them",
      found.filter((each) => !isDeparture(each)),
      false,
    ),
  ];
}

subscribe("case opened", () => setTimeout(findStandards, 1500));
