// Tables, notices and diagrams, as the engine lays them out.

import { h, symbol, targetOf } from "../dom.js";
import { goTo, isSelected, select } from "../form/navigation.js";
import { figure } from "../plots/frame.js";
import { traceButton } from "./trace.js";

/** @param {"td" | "th"} tag @param {Cell} data @param {{ofPinned?: boolean}} options */
function cell(tag, data, options = {}) {
  const content = [
    data.symbol && [symbol(data.symbol), " "],
    data.subject ? traceButton(data.text, data.subject, {}, options) : data.text,
  ];
  return h(
    tag,
    {
      class: [data.numeric && "number", data.verdict, data.governs && "governs", data.text.length < 24 && "short"],
      title: data.meaning,
    },
    content,
  );
}

/**
 * `ofPinned` is the number of the column, if any, whose numbers are the pinned variant's.
 * @param {Grid} grid
 * @param {number | null} ofPinned
 */
export function table({ title, header, rows, left_out: leftOut }, ofPinned = null) {
  /** @param {GridRow} row */
  const line = (row) => {
    /** @param {Event} event */
    const click = (event) => {
      if (!row.rows.length || targetOf(event).closest("button")) return;
      select(row.rows[0]);
      goTo(row.rows[0]);
    };
    const cells = row.cells.map((each, column) => cell("td", each, { ofPinned: column === ofPinned }));
    return h("tr", { class: isSelected(row.rows) && "selected", on: { click } }, cells);
  };
  const meanings = header
    .filter((each) => each.meaning)
    .map((each) => h("span", {}, symbol(each.symbol), ` ${each.meaning}`));
  return h(
    "div",
    { class: "result" },
    h(
      "table",
      {},
      title && h("caption", {}, title),
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          header.map((each) => cell("th", each)),
        ),
      ),
      h("tbody", {}, rows.map(line)),
    ),
    leftOut > 0 &&
      h("p", { class: "quiet" }, `${leftOut} more rows are in the report. Those that do not pass stand first.`),
    meanings.length > 0 && h("p", { class: "meanings" }, meanings),
  );
}

/** @param {NoticeGroup[]} groups */
export const notices = (groups) =>
  h(
    "dl",
    { class: "notices" },
    groups.map(({ heading, lines }) => [h("dt", {}, heading), lines.map((line) => h("dd", {}, line))]),
  );

/** @param {NoticeGroup} group */
export const inOneLine = ({ heading, lines }) => `${heading}: ${lines.join("; ")}.`;

/** @param {Answers["tables"]} answer */
export function tablesPanel({ chapters, unused }) {
  return [
    chapters.map((chapter) => [
      chapters.length > 1 && h("h2", {}, chapter.title),
      chapter.grids.map((grid) => table(grid)),
      notices(chapter.notices),
    ]),
    unused.length > 0 && notices(unused),
  ];
}

/** @param {Answers["diagrams"]} answer @param {number} width */
export function diagramsPanel({ chapters }, width) {
  const drawn = chapters.filter((chapter) => chapter.plots.length);
  if (!drawn.length) return h("p", { class: "quiet" }, "These standards draw no diagram of this case.");
  return drawn.map((chapter) => [
    drawn.length > 1 && h("h2", {}, chapter.title),
    chapter.plots.map((plot) => figure(plot, width)),
  ]);
}
