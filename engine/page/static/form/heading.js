// The parts of the form that no standard declares: the title, the standards, and whatever else the file holds.

import { attempt } from "../api.js";
import { button, h } from "../dom.js";
import { get, idOf, isBlock, leaves, startsWith, withValue } from "../keys.js";
import { edit, listen, state, tell } from "../state.js";
import { plainField, without } from "./controls.js";
import { described, remarksAt } from "./described.js";
import { fieldLine, moreButton } from "./lines.js";
import { remarkLines } from "./remarks.js";
import { isGiven, isOpened } from "./visibility.js";

const SHOWN_UNITS = { ...plainField("Units to show results in"), about: ["like kN, in; or inch-pound"] };
let known = [];

async function findStandards() {
  known = (await attempt("standards", { file: state.source.file })).standards ?? known;
  tell("form");
}

function standardsLine() {
  const listed = [state.data.standards ?? []].flat().filter((each) => typeof each === "string");
  const set = (ids) => edit(withValue(state.data, ["standards"], ids));
  const chip = (id) =>
    h(
      "span",
      { class: "chip" },
      id,
      button("×", () => set(listed.filter((each) => each !== id)), { "aria-label": `Remove ${id}` }),
    );
  const change = (_, node) => node.value && set([...listed, node.value]);
  const others = known.filter(({ id }) => !listed.includes(id));
  const adding = h(
    "select",
    {
      id: idOf(["standards"]),
      "aria-label": "Add a standard",
      own: { value: "" },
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
      h("div", { class: "chips" }, listed.map(chip), adding),
    ),
    remarkLines(["standards"]),
  ];
}

function headingFields() {
  const ofDocument = described().document_keys.map((key) => [["document", key], plainField(`Document: ${key}`)]);
  return [[["title"], plainField("Title")], ...ofDocument, [["show_units"], SHOWN_UNITS]].filter(
    ([keys]) => typeof (get(state.data, keys) ?? "") === "string",
  );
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

/** Whether some part of the form shows the value at these keys. */
function hasAPlace(keys, value) {
  const { blocks } = described();
  const isAt = (place) => idOf(place) === idOf(keys);
  if (keys[0] === "standards" || (isAt(["format"]) && value === "1") || headingFields().some(([place]) => isAt(place)))
    return true;
  return blocks.some((block) => {
    if (!startsWith(keys, block.keys)) return false;
    if (isAt(block.keys)) return value === null || isBlock(value);
    const inList = (list) => {
      const [row, ...column] = keys.slice(list.keys.length);
      const isCell = column.length ? list.columns.some((each) => idOf(each.keys) === idOf(column)) : isBlock(value);
      return startsWith(keys, list.keys) && (row === undefined || (typeof row === "number" && isCell));
    };
    return block.fields.some((field) => isAt(field.keys)) || block.lists.some(inList);
  });
}

function rest(title, about, found, isOpen) {
  const line = ([keys]) => {
    const remove = button("×", () => edit(without(state.data, keys)), {
      class: "remove",
      "aria-label": `Remove ${keys.join(".")}`,
    });
    const above = keys
      .slice(1)
      .map((_, depth) => keys.slice(0, depth + 1))
      .filter((place) => !document.getElementById(idOf(place)));
    const errors = above.filter((place) => remarksAt(place).some((each) => each.kind !== "unused"));
    return [
      fieldLine(keys, plainField(keys.join(".")), { isWide: true, after: remove }),
      errors.map((place) => remarkLines(place, place.join("."))),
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

const isFaulty = (keys) =>
  keys.some((_, depth) => remarksAt(keys.slice(0, depth + 1)).some((each) => ["error", "missing"].includes(each.kind)));

/** Nothing in the file is hidden from the form. */
export function restOfTheFile() {
  if (!state.answers.form) return [];
  const found = [...leaves(state.data)].filter(([keys, value]) => keys.length && !hasAPlace(keys, value));
  const isDeparture = ([keys]) => ["override", "confirm"].includes(keys[0]);
  return [
    rest("Overrides and confirmations", "", found.filter(isDeparture), true),
    rest(
      "Other keys",
      "these standards do not read them",
      found.filter((each) => !isDeparture(each)),
      false,
    ),
  ];
}

listen("begun", () => setTimeout(findStandards, 1500));
