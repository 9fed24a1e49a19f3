// What is written round a drawing: the dimensions below it, and the names of its marks above.

import { svg } from "../dom.js";
import { box, selectionAttributes, traceAttributes, withSymbol } from "./shapes.js";

const MAX_ROWS = 6;
const LETTER_WIDTH = 6;

/**
 * Each layer starts a row, and a dimension that would overlap another starts the next.
 * @param {Series[]} allSeries
 */
export function dimensionRows(allSeries) {
  /** @param {Series} series */
  const rowsOf = (series) => {
    /** @type {Dimension[][]} */
    const rows = [];
    series.x.forEach((start, place) => {
      const [low, high] = [Math.min(start, series.to[place]), Math.max(start, series.to[place])];
      const slack = 1e-4 * (high - low);
      const free = rows.find((row) => row.every((other) => high - slack <= other.low || other.high <= low + slack));
      const dimension = {
        low,
        high,
        symbol: series.symbol,
        text: series.texts[place],
        rows: series.rows[place],
        subject: series.subjects[place],
      };
      if (free) free.push(dimension);
      else rows.push([dimension]);
    });
    return rows;
  };
  return allSeries
    .filter((series) => series.kind === "dimensions")
    .flatMap(rowsOf)
    .slice(0, MAX_ROWS);
}

/**
 * A click on the part of the body that a dimension spans selects the dimension's row.
 * @param {Dimension} dimension
 * @param {Series[]} allSeries
 * @param {Scale} x
 * @param {Scale} y
 */
function clickableArea({ low, high, rows }, allSeries, x, y) {
  const body = allSeries.find((series) => series.kind === "body");
  if (!body || !rows?.length) return null;
  const after = body.x.findIndex((value) => value >= (low + high) / 2);
  const radius = (body.y[after] ?? 0) / 2;
  return box(x(low), x(high), y(-radius), y(radius), selectionAttributes(rows, "stretch"));
}

/**
 * @param {Dimension[][]} rows
 * @param {Series[]} allSeries
 * @param {Scale} x
 * @param {Scale} y
 * @param {number} rowHeight
 * @param {number} gap between the plot and the rows
 */
export function dimensions(rows, allSeries, x, y, rowHeight, gap) {
  return rows.map((row, number) => {
    const level = y.start + gap + rowHeight * (number + 1);
    /** @param {Dimension} dimension */
    const drawn = ({ low, high, symbol, text, subject }) => [
      svg("path", { d: `M${x(low)},${level - 4}v8m0,-4H${x(high)}m0,-4v8` }),
      (row.length === 1 || x(high) - x(low) > LETTER_WIDTH * (symbol.join("") + text).length) &&
        svg(
          "text",
          { x: x((low + high) / 2), y: level - 3, "text-anchor": "middle", ...traceAttributes(subject) },
          withSymbol(symbol, text),
        ),
    ];
    return svg(
      "g",
      { class: "dimension" },
      row.map(drawn),
      row.map((each) => clickableArea(each, allSeries, x, y)),
    );
  });
}

/**
 * Rising places, moved until they are `gap` apart. Pushing both ways keeps a cluster centred.
 * @param {number[]} places
 * @param {number} gap
 * @param {number} start
 * @param {number} stop
 */
function spreadApart(places, gap, start, stop) {
  const closed = places.map((place, number) => place - number * gap);
  const last = stop - (places.length - 1) * gap;
  return closed.map((_, number) => {
    const middle = (Math.max(...closed.slice(0, number + 1)) + Math.min(...closed.slice(number))) / 2;
    return Math.min(Math.max(middle, start), last) + number * gap;
  });
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
export function marks(series, x, y) {
  const names = series.names.map((name) => (name.length > 8 ? `${name.slice(0, 7)}…` : name));
  /** @param {string[]} texts */
  const gapFor = (texts) =>
    (LETTER_WIDTH + 1) * Math.max(...texts.map((text) => text.length)) + (series.texts.length ? 8 : 3);
  // Where there is no room for the sizes, the names stand alone.
  const sizes = names.length * gapFor([...names, ...series.texts]) <= x.stop - x.start ? series.texts : [];
  const gap = gapFor([...names, ...sizes]);
  const stride = Math.ceil((names.length * gap) / (x.stop - x.start + 1));
  const order = [...names.keys()]
    .sort((a, b) => series.x[a] - series.x[b])
    .filter((_, number) => number % stride === 0);
  const places = spreadApart(
    order.map((each) => x(series.x[each])),
    gap,
    x.start,
    x.stop,
  );
  /** @param {number} place */
  const foot = (place) => (series.y[place] === null ? (y.start + y.stop) / 2 : y(series.y[place]));
  return order.map((each, number) =>
    svg(
      "g",
      selectionAttributes(series.rows[each], "mark"),
      svg("path", { d: `M${places[number]},${sizes.length ? 25 : 13} ${x(series.x[each])},${y.stop}V${foot(each)}` }),
      svg("text", { x: places[number], y: 10, "text-anchor": "middle" }, names[each]),
      sizes.length > 0 && svg("text", { x: places[number], y: 22, "text-anchor": "middle" }, sizes[each]),
    ),
  );
}
