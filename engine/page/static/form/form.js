// The form: a section for each block of the case, as the engine describes it.

import { button, byId, h, show } from "../dom.js";
import { idOf, withValue } from "../keys.js";
import { edit, listen, state, tell } from "../state.js";
import { without } from "./controls.js";
import { described } from "./described.js";
import { goTo } from "./going.js";
import { addRow, grid } from "./grid.js";
import { headingBlock, restOfTheFile } from "./heading.js";
import { explainField } from "./help.js";
import { fieldLine, moreButton } from "./lines.js";
import "./pasting.js";
import { remarkLines } from "./remarks.js";
import { isGiven, isOffered, isOpened, isShown, startShowing } from "./visibility.js";

const parentOf = (block) => idOf(block.keys.slice(0, -1));
const innerBlocks = (block) =>
  described().blocks.filter((each) => each.keys.length && parentOf(each) === idOf(block.keys));
const isNeeded = (item) => item.need === "now";

function isPresent(block) {
  const isWanted =
    isGiven(block.keys) || state.opened.has(idOf(block.keys)) || [...block.fields, ...block.lists].some(isNeeded);
  return isShown(`block ${idOf(block.keys)}`, isWanted || innerBlocks(block).some(isPresent));
}

function canBeAdded(block) {
  return (
    !isPresent(block) &&
    (block.is_switch || [...block.fields, ...block.lists].some(isOffered) || innerBlocks(block).some(canBeAdded))
  );
}

/** A block that a standard asks about is put into the case at once, since its being there decides what is needed. */
function adding(block) {
  const add = () => {
    if (block.is_switch) edit(withValue(state.data, block.keys, {}));
    else state.opened.add(idOf(block.keys));
    tell("form");
    goTo(block.keys);
  };
  return button(`+ ${block.title}`, add, { class: "add", "data-key": idOf(block.keys) });
}

function removing(block) {
  const remove = () => {
    state.opened.delete(idOf(block.keys));
    edit(without(state.data, block.keys));
  };
  const title = `Remove ${block.title}`;
  return (
    block.keys.length > 0 &&
    isGiven(block.keys) &&
    button("×", remove, { class: "remove", title, "aria-label": title, tabindex: -1 })
  );
}

function section(block) {
  const isWanted = (field) => isGiven(field.keys) || isNeeded(field) || (isOpened(block.keys) && isOffered(field));
  const fields = block.fields.filter((field) => isShown(idOf(field.keys), isWanted(field)));
  const lists = block.lists.filter((list) => isShown(idOf(list.keys), isGiven(list.keys) || isNeeded(list)));
  const hidden = block.fields.filter((field) => isOffered(field) && !fields.includes(field));
  const addList = (list) =>
    button(`+ ${list.title}`, () => addRow(list), { class: "add", "data-key": idOf(list.keys) });
  const offers = [
    moreButton(block.keys, hidden.length),
    block.lists.filter((list) => isOffered(list) && !lists.includes(list)).map(addList),
    block.keys.length > 0 && innerBlocks(block).filter(canBeAdded).map(adding),
  ];
  const hasTitle = block.keys.length > 0 || fields.length > 0;
  return h(
    "section",
    { id: idOf(block.keys), "data-key": idOf(block.keys) },
    hasTitle && h("h2", {}, block.title, removing(block)),
    block.keys.length > 0 && remarkLines(block.keys),
    fields.map((field) => fieldLine(field.keys, field)),
    lists.map(grid),
    h("div", { class: "tools", "data-key": "tools" }, offers),
  );
}

function showForm() {
  startShowing();
  const { blocks } = described();
  const showAll = (_, node) => {
    state.showsAll = node.checked;
    showForm();
  };
  show(
    byId("form"),
    headingBlock(),
    blocks.filter(isPresent).map(section),
    h(
      "section",
      { "data-key": "adding" },
      h("div", { class: "tools" }, blocks.filter((block) => block.keys.length === 1 && canBeAdded(block)).map(adding)),
    ),
    restOfTheFile(),
    h(
      "label",
      { class: "every" },
      h("input", { type: "checkbox", own: { checked: state.showsAll }, on: { change: showAll } }),
      "Show every key, needed or not",
    ),
  );
}

for (const topic of ["form", "selection", "answer form", "begun"]) listen(topic, showForm);
listen("begun", () => explainField(null));
