// A list of the case, as a grid.

import { button, h, targetOf } from "../dom.js";
import { get, idOf, withValue } from "../keys.js";
import { edit, publish, state } from "../state.js";
import { inWords } from "./choices.js";
import { control } from "./controls.js";
import { formDescription } from "./description.js";
import { withoutKey } from "./editing.js";
import { moreButton } from "./lines.js";
import { messageLines } from "./messages.js";
import { goTo, isSelected, select } from "./navigation.js";
import { inUnitOf } from "./units.js";
import { isOffered, isOpened, isShown } from "./visibility.js";

const FIRST_ROWS = 100;
/** @type {Map<string, ShownList>} */
const grids = new Map();

/** @param {Keys} keys */
export const gridAt = (keys) => grids.get(idOf(keys));
/** @type {(list: List, data?: Json) => Json[]} */
export const rowsOf = (list, data = state.data) => (Array.isArray(get(data, list.keys)) ? get(data, list.keys) : []);
/** @param {List} list */
const isNumbered = (list) => list.columns[0].need !== "now";
/** @param {DeclaredField} column */
const heading = (column) => column.title;

/**
 * If the row needs a name, it gets the next number that no other row has.
 * @param {List} list
 * @param {Json[]} rows
 */
export function newRow(list, rows) {
  if (list.columns[0].need !== "now") return {};
  const [key] = list.columns[0].keys;
  let number = rows.length + 1;
  while (rows.some((row) => row?.[key] === String(number))) number += 1;
  return { [key]: String(number) };
}

/** @param {List} list @param {Json[]} rows @param {number} place */
function changeRows(list, rows, place) {
  edit(rows.length ? withValue(state.data, list.keys, rows) : withoutKey(state.data, list.keys));
  if (rows.length)
    goTo([
      ...list.keys,
      Math.min(place, rows.length - 1),
      ...(list.columns.find((each) => each.need === "now")?.keys ?? []),
    ]);
}

/** @param {List} list @param {number} place */
export function addRow(list, place = rowsOf(list).length) {
  const rows = rowsOf(list);
  changeRows(list, rows.toSpliced(place, 0, newRow(list, rows)), place);
}

/** @param {List} list @param {number} from @param {number} to */
function moveRow(list, from, to) {
  const rows = rowsOf(list);
  if (to >= 0 && to < rows.length) changeRows(list, rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]), to);
}

/** @param {List} list @param {number} place */
const removeRow = (list, place) => changeRows(list, rowsOf(list).toSpliced(place, 1), place);

/**
 * Enter and the arrows move up and down a column, as in a spreadsheet. With Alt, the row moves.
 * @param {KeyboardEvent} event
 * @param {List} list
 * @param {number} place
 */
function handleKey(event, list, place) {
  const target = targetOf(event);
  if (!target.dataset.path) return;
  const isPlainBox = target.matches("input:not([list])");
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const column = JSON.parse(target.id).slice(list.keys.length + 1);
  /** @param {number} row */
  const goToRow = (row) => row >= 0 && row < rowsOf(list).length && goTo([...list.keys, row, ...column]);
  if (event.altKey && step) moveRow(list, place, place + step);
  else if (event.altKey && event.key === "Delete") removeRow(list, place);
  else if (event.altKey && event.key === "Enter") addRow(list, place + 1);
  else if (event.key === "Enter") goToRow(place + (event.shiftKey ? -1 : 1));
  else if (step && isPlainBox) goToRow(place + step);
  else return;
  event.preventDefault();
}

/** @param {List} list @param {DeclaredField[]} columns @param {number} place @param {Json} tableRow */
function rowLines(list, columns, place, tableRow) {
  const keys = [...list.keys, place];
  const name = get(tableRow ?? get(state.data, keys), list.columns[0].keys) ?? place + 1;
  /** @param {DeclaredField} column */
  const cell = (column) =>
    tableRow
      ? inWords(column, get(tableRow, column.keys))
      : control([...keys, ...column.keys], column, `${heading(column)} of ${name}`);
  const messages = [
    messageLines(keys),
    list.columns.map((column) => messageLines([...keys, ...column.keys], heading(column))),
  ].flat(2);
  /** @type {Handlers} */
  const on = {
    focusin: () => select(keys),
    click: () => select(keys),
    keydown: (event) => handleKey(event, list, place),
  };
  return [
    h(
      "tr",
      { id: idOf(keys), "data-key": place, class: isSelected([keys]) && "selected", on },
      isNumbered(list) && h("td", { class: "place" }, place + 1),
      columns.map((column) => h("td", { "data-key": idOf(column.keys), class: column.kind }, cell(column))),
    ),
    messages.length > 0 &&
      h("tr", { "data-key": `messages ${place}` }, h("td", { colspan: columns.length + 1 }, messages)),
  ];
}

/** @param {List} list @param {Json[]} rows */
function shownColumns(list, rows) {
  const { required } = formDescription();
  /** @param {DeclaredField} column */
  const isInUse = (column) =>
    rows.some(
      (row, place) => get(row, column.keys) !== undefined || required.has(idOf([...list.keys, place, ...column.keys])),
    );
  /** @param {DeclaredField} column */
  const isWanted = (column) =>
    isInUse(column) || (column.need === "now" && !column.has_default) || (isOpened(list.keys) && isOffered(column));
  return list.columns.filter((column) => isShown(idOf([...list.keys, "*", ...column.keys]), isWanted(column)));
}

/** @param {List} list @param {number} hidden */
function tools(list, hidden) {
  const { selected } = state;
  const place = selected && idOf(selected.slice(0, -1)) === idOf(list.keys) ? Number(selected.at(-1)) : NaN;
  /** @param {string} text @param {string} title @param {() => unknown} action */
  const onRow = (text, title, action) =>
    button(text, action, {
      title,
      "aria-label": title,
      tabindex: -1,
      disabled: !Number.isInteger(place) || place >= rowsOf(list).length,
    });
  return [
    button("Add a row", () => addRow(list), { "aria-label": `Add a row to ${list.title}` }),
    rowsOf(list).length > 0 && [
      onRow("Insert", "Insert a row below (Alt+Enter)", () => addRow(list, place + 1)),
      onRow("↑", "Move the row up (Alt+↑)", () => moveRow(list, place, place - 1)),
      onRow("↓", "Move the row down (Alt+↓)", () => moveRow(list, place, place + 1)),
      onRow("Remove", "Remove the row (Alt+Delete)", () => removeRow(list, place)),
      moreButton(list.keys, hidden, `More columns (${hidden})`),
    ],
  ];
}

/** @param {List} list @param {string} file */
function fromFile(list, file) {
  const importRows = () => edit(withValue(state.data, list.keys, list.table_rows));
  return [
    h("span", {}, `Read from ${file}.`),
    list.table_rows && button("Copy the rows into the case to edit them", importRows),
  ];
}

/** @param {List} list */
export function grid(list) {
  const file = typeof get(state.data, list.keys) === "string" && get(state.data, list.keys);
  const rows = file ? (list.table_rows ?? []) : rowsOf(list);
  /** @param {DeclaredField} column */
  const inItsUnit = (column) =>
    inUnitOf(
      rows.map((row) => get(row, column.keys)),
      column,
      idOf([...list.keys, ...column.keys]),
    );
  const shown = shownColumns(list, rows);
  const hidden = list.columns.filter((column) => isOffered(column) && !shown.includes(column)).length;
  const columns = shown.map(inItsUnit);
  grids.set(idOf(list.keys), { list: { ...list, columns: list.columns.map(inItsUnit) }, columns });
  const allRows = idOf([...list.keys, "rows"]);
  /** @param {number} place */
  const isCut = (place) =>
    place >= FIRST_ROWS && !state.opened.has(allRows) && !state.opened.has(idOf([...list.keys, place]));
  const showAll = () => {
    state.opened.add(allRows);
    publish("form");
  };
  /** @param {DeclaredField} column */
  const head = (column) =>
    h("th", { title: column.about.join(" "), class: column.kind }, heading(column), h("small", {}, column.shown_unit));
  const removeList = () => edit(withoutKey(state.data, list.keys));
  return h(
    "div",
    { class: "list", id: idOf(list.keys), "data-key": idOf(list.keys) },
    h(
      "h3",
      {},
      list.title,
      h("small", {}, `a row for each ${list.element.toLowerCase()}`),
      get(state.data, list.keys) !== undefined &&
        button("×", removeList, {
          class: "remove",
          title: `Remove ${list.title}`,
          "aria-label": `Remove ${list.title}`,
        }),
    ),
    list.help && h("p", { class: "about", "data-key": "about" }, list.help),
    messageLines(list.keys),
    rows.length > 0 &&
      h(
        "div",
        { class: "scroll", "data-key": "rows" },
        h(
          "table",
          {},
          h("thead", {}, h("tr", {}, isNumbered(list) && h("th"), columns.map(head))),
          h(
            "tbody",
            {},
            rows.map((row, place) => !isCut(place) && rowLines(list, columns, place, (file && row) || null)),
          ),
        ),
      ),
    h(
      "div",
      { class: "tools", "data-key": "tools" },
      file ? fromFile(list, file) : tools(list, hidden),
      rows.some((_, place) => isCut(place)) && button(`Show all ${rows.length} rows`, showAll, { class: "link" }),
    ),
  );
}
