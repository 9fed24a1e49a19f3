// Bars one below the other. The first and the last are totals, and each of the others starts where the one above ends.

import { svg } from "../dom.js";
import { box } from "./shapes.js";

const ROW = 18;
const LETTER_WIDTH = 6.5;

/** @param {Series} series @param {number} width */
export function waterfall({ x: starts, to: ends, names, texts }, width) {
  const left = Math.min(LETTER_WIDTH * Math.max(...names.map((name) => name.length)) + 10, width / 2);
  const highest = Math.max(1.05, ...ends);
  /** @param {number} value */
  const x = (value) => left + (value / highest) * (width - left - 60);
  const bottom = ROW * names.length + 4;
  const bars = names.map((name, row) => {
    const isTotal = row === 0 || row === names.length - 1;
    const colour = isTotal ? "colour2" : ends[row] > starts[row] ? "colour1" : "colour0";
    const y = ROW * row + 4;
    return [
      svg("text", { x: left - 6, y: y + 11, "text-anchor": "end" }, name),
      box(x(starts[row]), x(ends[row]), y, y + ROW - 4, { class: colour, fill: "currentColor" }),
      svg("text", { x: x(Math.max(starts[row], ends[row])) + 4, y: y + 11 }, texts[row]),
    ];
  });
  return svg(
    "svg",
    { width, height: bottom + 18 },
    svg("line", { class: "limit", x1: x(1), x2: x(1), y1: 0, y2: bottom }),
    svg("text", { x: x(1), y: bottom + 12, "text-anchor": "middle" }, "Utilisation 1"),
    bars,
  );
}
