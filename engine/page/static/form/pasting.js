// Cells from a spreadsheet go into the grid that has the focus. The engine reads them, as it reads a table file.

import { formatFault, tryAsk } from "../api.js";
import { focusedElement } from "../dom.js";
import { idOf, withValue } from "../keys.js";
import { edit, showNote, state } from "../state.js";
import { withText } from "./editing.js";
import { gridAt, newRow, rowsOf } from "./grid.js";

/** @param {List} list @param {Json[]} rows @param {number} firstRow @param {PastedRow[]} pasted */
function withCells(list, rows, firstRow, pasted) {
  let data = withValue(state.data, list.keys, rows);
  for (const [offset, cells] of pasted.entries()) {
    const place = firstRow + offset;
    const present = rowsOf(list, data);
    if (place >= present.length) data = withValue(data, list.keys, [...present, newRow(list, present)]);
    for (const [key, text] of Object.entries(cells)) {
      data = withText(data, [...list.keys, place, ...key.split(".")], text);
    }
  }
  return data;
}

/**
 * A row that keeps its name keeps the columns that the table does not have.
 * @param {List} list
 * @param {PastedRow[]} pasted
 */
function replaceList(list, pasted) {
  const [label] = list.columns[0].keys;
  const rows = pasted.map((cells) => rowsOf(list).find((row) => row?.[label] === cells[label]) ?? { [label]: "" });
  const dropped = rowsOf(list).filter((row) => !rows.includes(row));
  edit(withCells(list, rows, 0, pasted));
  return (
    dropped.length > 0 &&
    `The table replaced the list. These rows were removed: ${dropped.map((row) => row?.[label]).join(", ")}.`
  );
}

/** @param {List} list @param {number} firstRow @param {PastedRow[]} pasted */
function overwrite(list, firstRow, pasted) {
  const untouched = rowsOf(list).length - firstRow - pasted.length;
  edit(withCells(list, rowsOf(list), firstRow, pasted));
  return (
    untouched > 0 &&
    pasted.length > 1 &&
    `Pasted ${pasted.length} rows. The ${untouched} below them were left as they were.`
  );
}

/** @param {string} text @param {ShownList} shown @param {number} firstRow @param {number} firstColumn */
async function paste(text, { list, columns }, firstRow, firstColumn) {
  const onto = columns.slice(firstColumn).map((column) => column.keys.join("."));
  const before = state.data;
  const { refused, rows, has_header: hasHeader } = await tryAsk("paste", { text, columns: list.columns, onto });
  if (refused || state.data !== before) {
    return showNote(`Nothing was pasted. ${refused?.map(formatFault).join(" ") ?? "The form changed meanwhile."}`);
  }
  if (!rows.length) return;
  const isWhole = hasHeader && firstRow === 0 && list.columns[0].keys[0] in rows[0];
  const note = isWhole ? replaceList(list, rows) : overwrite(list, firstRow, rows);
  if (note) showNote(`${state.note} ${note}`.trim());
}

document.addEventListener("paste", (event) => {
  const focus = focusedElement();
  if (!focus || !event.clipboardData) return;
  const box = focus.closest(".list");
  const text = event.clipboardData.getData("text/plain");
  const isOneCell = !/[\t\n]/.test(text.replace(/\r?\n$/, ""));
  if (!box && !isOneCell && focus.matches("input.number")) {
    // The browser would join them with a space, and 1 above 250 would be read as 1250.
    event.preventDefault();
    return showNote("Nothing was pasted: this field takes one cell.");
  }
  if (!box || focus.closest(".message") || (isOneCell && focus.matches("input"))) return;
  event.preventDefault();
  const found = gridAt(JSON.parse(box.id));
  if (!found) return;
  if (!focus.dataset.path) return paste(text, found, rowsOf(found.list).length, 0);
  const [row, ...column] = JSON.parse(focus.id).slice(found.list.keys.length);
  paste(
    text,
    found,
    row,
    found.columns.findIndex((each) => idOf(each.keys) === idOf(column)),
  );
});
