// The form: a section for each block of the case, as the engine describes it.

import { button, byId, h, render } from "../dom.js";
import { idOf, withValue } from "../keys.js";
import { edit, publish, state, subscribe } from "../state.js";
import { formDescription } from "./description.js";
import { withoutKey } from "./editing.js";
import { addRow, grid } from "./grid.js";
import { headingBlock, restOfTheFile } from "./heading.js";
import { explainForm } from "./help.js";
import { fieldLine, moreButton } from "./lines.js";
import { goTo } from "./navigation.js";
import "./pasting.js";
import { messageLines } from "./messages.js";
import { isGiven, isOffered, isOpened, isShown, startShowing } from "./visibility.js";

/** @param {Block} block */
const parentOf = (block) => idOf(block.keys.slice(0, -1));
/** @param {Block} block */
const innerBlocks = (block) =>
  formDescription().blocks.filter((each) => each.keys.length && parentOf(each) === idOf(block.keys));
/** @param {{need: Need}} item */
const isNeeded = (item) => item.need === "now";

/** @param {Block} block @returns {boolean} */
function isPresent(block) {
  const isWanted =
    isGiven(block.keys) || state.opened.has(idOf(block.keys)) || [...block.fields, ...block.lists].some(isNeeded);
  return isShown(`block ${idOf(block.keys)}`, isWanted || innerBlocks(block).some(isPresent));
}

/** @param {Block} block @returns {boolean} */
function canBeAdded(block) {
  return (
    !isPresent(block) &&
    (block.is_switch || [...block.fields, ...block.lists].some(isOffered) || innerBlocks(block).some(canBeAdded))
  );
}

/**
 * A block that a standard asks about is put into the case at once, since its being there decides what is needed.
 * @param {Block} block
 */
function addButton(block) {
  const add = () => {
    if (block.is_switch) edit(withValue(state.data, block.keys, {}));
    else state.opened.add(idOf(block.keys));
    publish("form");
    goTo(block.keys);
  };
  return button(`+ ${block.title}`, add, { class: "add", title: block.help, "data-key": idOf(block.keys) });
}

/** @param {Block} block */
function removeButton(block) {
  const remove = () => {
    state.opened.delete(idOf(block.keys));
    edit(withoutKey(state.data, block.keys));
  };
  const title = `Remove ${block.title}`;
  return (
    block.keys.length > 0 &&
    isGiven(block.keys) &&
    button("×", remove, { class: "remove", title, "aria-label": title, tabindex: -1 })
  );
}

/** @param {Block} block */
function section(block) {
  /** @param {DeclaredField} field */
  const isWanted = (field) => isGiven(field.keys) || isNeeded(field) || (isOpened(block.keys) && isOffered(field));
  const fields = block.fields.filter((field) => isShown(idOf(field.keys), isWanted(field)));
  const lists = block.lists.filter((list) => isShown(idOf(list.keys), isGiven(list.keys) || isNeeded(list)));
  const hidden = block.fields.filter((field) => isOffered(field) && !fields.includes(field));
  /** @param {List} list */
  const addList = (list) =>
    button(`+ ${list.title}`, () => addRow(list), { class: "add", title: list.help, "data-key": idOf(list.keys) });
  const offers = [
    moreButton(block.keys, hidden.length),
    block.lists.filter((list) => isOffered(list) && !lists.includes(list)).map(addList),
    block.keys.length > 0 && innerBlocks(block).filter(canBeAdded).map(addButton),
  ];
  const hasTitle = block.keys.length > 0 || fields.length > 0;
  return h(
    "section",
    { id: idOf(block.keys), "data-key": idOf(block.keys) },
    hasTitle && h("h2", {}, block.title, removeButton(block)),
    block.help && h("p", { class: "about", "data-key": "about" }, block.help),
    block.keys.length > 0 && messageLines(block.keys),
    fields.map((field) => fieldLine(field.keys, field)),
    lists.map(grid),
    h("div", { class: "tools", "data-key": "tools" }, offers),
  );
}

function showForm() {
  startShowing();
  const { blocks } = formDescription();
  /** @param {Event} _ @param {HTMLInputElement} node */
  const showAll = (_, node) => {
    state.showsAll = node.checked;
    showForm();
  };
  render(
    byId("form"),
    headingBlock(),
    blocks.filter(isPresent).map(section),
    h(
      "section",
      { "data-key": "adding" },
      h(
        "div",
        { class: "tools" },
        blocks.filter((block) => block.keys.length === 1 && canBeAdded(block)).map(addButton),
      ),
    ),
    restOfTheFile(),
    h(
      "label",
      { class: "every" },
      h("input", { type: "checkbox", props: { checked: state.showsAll }, on: { change: showAll } }),
      "Show all inputs, including those that are not needed",
    ),
  );
}

subscribe(["form", "selection", "answer form", "case opened"], showForm);
subscribe("case opened", explainForm);
