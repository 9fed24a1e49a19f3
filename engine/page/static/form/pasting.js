// Cells from a spreadsheet go into the grid that has the focus. The engine reads them, as it reads a table file.

import { attempt, sentence } from "../api.js";
import { idOf, withValue } from "../keys.js";
import { edit, state, tell } from "../state.js";
import { withText } from "./controls.js";
import { gridAt, newRow, rowsOf } from "./grid.js";

function withRows(list, firstRow, pasted, replacesAll) {
  let data = withValue(state.data, list.keys, rowsOf(list));
  if (replacesAll) data = withValue(data, list.keys, []);
  for (const [offset, cells] of pasted.entries()) {
    const place = firstRow + offset;
    const rows = rowsOf(list, data);
    if (place >= rows.length) data = withValue(data, list.keys, [...rows, newRow(list, rows)]);
    for (const [key, text] of Object.entries(cells))
      data = withText(data, [...list.keys, place, ...key.split(".")], text);
  }
  return data;
}

async function paste(text, { list, columns }, firstRow, firstColumn) {
  const onto = columns.slice(firstColumn).map((column) => column.keys.join("."));
  const before = state.data;
  const answer = await attempt("paste", { text, columns: list.columns, onto });
  if (answer.refused || state.data !== before) {
    state.note = `Nothing was pasted. ${answer.refused?.map(sentence).join(" ") ?? "The form changed meanwhile."}`;
    return tell("alerts");
  }
  if (!answer.rows.length) return;
  // A whole table, with its header and its names, is the whole list.
  const isWhole = answer.has_header && firstRow === 0 && list.columns[0].keys[0] in answer.rows[0];
  const untouched = isWhole ? 0 : rowsOf(list).length - firstRow - answer.rows.length;
  edit(withRows(list, firstRow, answer.rows, isWhole));
  if (untouched > 0 && answer.rows.length > 1) {
    state.note = `Pasted ${answer.rows.length} rows. The ${untouched} below them were left as they were.`;
    tell("alerts");
  }
}

document.addEventListener("paste", (event) => {
  const focus = document.activeElement;
  const box = focus?.closest(".list");
  const text = event.clipboardData.getData("text/plain");
  const isOneCell = !/[\t\n]/.test(text.trim());
  if (!box || focus.closest(".remark") || (isOneCell && focus.matches("input"))) return;
  event.preventDefault();
  const found = gridAt(JSON.parse(box.id));
  if (!focus.dataset.path) return paste(text, found, rowsOf(found.list).length, 0);
  const [row, ...column] = JSON.parse(focus.id).slice(found.list.keys.length);
  paste(
    text,
    found,
    row,
    found.columns.findIndex((each) => idOf(each.keys) === idOf(column)),
  );
});
