// Lay a plot out: its scales, ticks and legend. All its numbers come from the engine.

import { h, svg } from "../dom.js";
import { dimensionRows, dimensions, marks } from "./annotations.js";
import { COLOURED, PIXELS_PER_POINT, shapes } from "./shapes.js";
import { waterfall } from "./waterfall.js";

const SYMMETRIC = ["body", "cavity", "blocks", "holes", "diameters"];
const IN_THE_LEGEND = [...COLOURED, "faint", "diameters", "centre_line"];
const ROW = 15;
/** @param {Plot} plot */
const isSection = (plot) => plot.series.some((series) => series.kind === "outline");
/** @param {Plot} plot */
const namedMarks = (plot) => plot.series.filter((series) => series.kind === "marks" && series.names.length);

/** @param {(number | null)[]} values */
function extent(values) {
  const known = values.filter((value) => value !== null);
  return known.length ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : [0, 1];
}

/** @param {number[]} range @param {number} share */
function padded([low, high], share) {
  const margin = (high - low || Math.abs(high) || 1) * share;
  return [low - margin, high + margin];
}

/** @param {Series} series */
function xValues(series) {
  const radius = series.kind === "circles" ? Math.max(...series.shown) / 2 : 0;
  const xs = series.x.filter((x) => x !== null);
  return [...xs.flatMap((x) => [x - radius, x + radius]), ...series.to];
}

/** @param {Series} series */
function yValues(series) {
  if (["marks", "dimensions", "centre_line"].includes(series.kind)) return [];
  const ys = series.y.filter((y) => y !== null);
  if (SYMMETRIC.includes(series.kind)) return ys.flatMap((y) => [-y / 2, y / 2]);
  if (series.kind === "circles")
    return ys.flatMap((y, place) => [y - series.shown[place] / 2, y + series.shown[place] / 2]);
  return series.kind === "utilisation" ? [...ys, 0, 1.05] : ys;
}

/** @param {number[]} domain @param {number[]} range @param {boolean} isLog */
export function scale([low, high], [start, stop], isLog = false) {
  const transform = isLog ? Math.log : Number;
  /** @param {number} value */
  const place = (value) =>
    start + ((transform(value) - transform(low)) / (transform(high) - transform(low))) * (stop - start);
  return Object.assign(place, { low, high, start, stop, isLog });
}

/** @param {Scale} axis @param {number} count */
function ticks({ low, high, isLog }, count) {
  if (isLog) {
    const first = Math.ceil(Math.log10(low));
    return Array.from(
      { length: Math.max(Math.floor(Math.log10(high)) - first + 1, 0) },
      (_, step) => 10 ** (first + step),
    );
  }
  const rough = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough * 0.999) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, place) =>
    Number(((first + place) * step).toPrecision(10)),
  );
}

/** @param {number} value */
const tickText = (value) =>
  (Math.abs(value) >= 1e6 ? value.toExponential().replace("+", "") : String(value)).replace("-", "−");

/** @param {Scale} x @param {Scale} y @param {string} xTitle @param {string} yTitle */
export function axes(x, y, xTitle, yTitle) {
  return svg(
    "g",
    { class: "axes" },
    ticks(x, 8).map((tick) => [
      svg("line", { x1: x(tick), x2: x(tick), y1: y.start, y2: y.stop }),
      svg("text", { x: x(tick), y: y.start + 14, "text-anchor": "middle" }, tickText(tick)),
    ]),
    ticks(y, 5).map((tick) => [
      svg("line", { x1: x.start, x2: x.stop, y1: y(tick), y2: y(tick) }),
      svg("text", { x: x.start - 5, y: y(tick) + 4, "text-anchor": "end" }, tickText(tick)),
    ]),
    svg("text", { x: (x.start + x.stop) / 2, y: y.start + 30, "text-anchor": "middle" }, xTitle),
    svg("text", { x: 2, y: y.stop - 8 }, yTitle),
  );
}

/** @param {Series} series */
const colourOf = (series) => `colour${series.style % 6}`;

/** @param {Series[]} allSeries @param {Scale} x @param {Scale} y */
function layers(allSeries, x, y) {
  // As in the report, blocks lie behind everything else.
  const inOrder = [...allSeries].sort((a, b) => Number(b.kind === "blocks") - Number(a.kind === "blocks"));
  return inOrder.map((series) => svg("g", { class: [series.kind, colourOf(series)] }, shapes(series, x, y)));
}

/** @param {Series[]} allSeries */
function legend(allSeries) {
  const listed = allSeries.filter((series) => IN_THE_LEGEND.includes(series.kind));
  const labels = [...new Set(listed.map((series) => series.label))];
  /** @param {string} label */
  const entry = (label) => {
    const own = listed.filter((series) => series.label === label);
    const keys = [...new Set(own.map((series) => series.kind))].map((kind) => h("i", { class: kind }));
    return h("span", { class: COLOURED.includes(own[0].kind) && colourOf(own[0]) }, keys, label);
  };
  return labels.length > 1 && h("div", { class: "legend" }, labels.map(entry));
}

/** @param {Series[]} allSeries */
function colourScale(allSeries) {
  const bands = allSeries.filter((series) => series.kind === "band");
  /** @param {Series} band */
  const swatch = (band) =>
    svg("svg", { width: 20, height: 10 }, svg("rect", { width: 16, height: 10, fill: band.colour }));
  return (
    bands.length > 0 &&
    h(
      "div",
      { class: "legend" },
      bands.map((band) => h("span", {}, swatch(band), band.label)),
    )
  );
}

/** @param {Plot} plot @param {number} width */
function diagram(plot, width) {
  if (plot.series[0]?.kind === "waterfall") return waterfall(plot.series[0], width);
  const [named, rows] = [namedMarks(plot), dimensionRows(plot.series)];
  const top = plot.above.length ? 70 : named.length ? 40 : 22;
  const xs = extent([...plot.series, ...plot.above].flatMap(xValues));
  const x = scale(plot.log_x ? xs : padded(xs, 0.02), [52, width - 10], plot.log_x);
  const y = scale(padded(extent(plot.series.flatMap(yValues)), 0.06), [top + 150, top]);
  const upper = scale(extent(plot.above.flatMap(yValues)), [46, 4]);
  return svg(
    "svg",
    { width, height: top + 186 + ROW * rows.length },
    axes(x, y, plot.x_title, plot.y_title),
    layers(plot.above, x, upper),
    layers(plot.series, x, y),
    dimensions(rows, [], x, y, ROW, 32),
    named.map((series) => marks(series, x, y)),
  );
}

/**
 * With `isCropped`, what is drawn first gets the room, and whatever stands far above and below it is cut off.
 * @param {Plot} whole
 * @param {number} width
 * @param {number} highest
 * @param {boolean} isCropped
 */
function drawing(whole, width, highest, isCropped) {
  // Leader lines would end in what is cut off.
  const plot = { ...whole, series: whole.series.filter((series) => !(isCropped && series.pointing)) };
  const named = namedMarks(plot);
  const [before, after, below, above] = plot.margins.map((points) => (isCropped ? 0 : points * PIXELS_PER_POINT) + 8);
  const top = Math.max(above, ...named.map((series) => (series.texts.length ? 38 : 26)));
  const room = Math.max(width - before - after - 8, width / 3);
  const [left, right] = padded(extent(plot.series.flatMap(xValues)), 0.005);
  const heights = padded(extent(plot.series.flatMap(yValues)), 0.02);
  const subject = isCropped ? padded(extent(yValues(plot.series[0])), 0.12) : heights;
  const factor = Math.min(room / (right - left), highest / (subject[1] - subject[0]));
  const reach = highest / factor / 2;
  const middle = (subject[0] + subject[1]) / 2;
  const [low, high] = [Math.max(heights[0], middle - reach), Math.min(heights[1], middle + reach)];
  const start = (width - factor * (right - left) + before - after) / 2;
  const bottom = top + factor * (high - low);
  const x = scale([left, right], [start, start + factor * (right - left)]);
  const y = scale([low, high], [bottom, top]);
  const rows = dimensionRows(plot.series);
  const frame = { x: 0, y: top, width, height: bottom - top, viewBox: `0 ${top} ${width} ${bottom - top}` };
  return svg(
    "svg",
    { width, height: bottom + below + ROW * rows.length },
    svg("svg", { ...frame, class: !isCropped && "uncropped" }, layers(plot.series, x, y)),
    dimensions(rows, plot.series, x, y, ROW, below - 8),
    named.map((series) => marks(series, x, y)),
  );
}

/** @param {Plot} plot @param {number} width @param {{isCover?: boolean}} options */
export function figure(plot, width, { isCover = false } = {}) {
  const picture = plot.to_scale
    ? drawing(plot, width, isCover ? (isSection(plot) ? 130 : 104) : 260, isCover && !isSection(plot))
    : diagram(plot, width);
  return h(
    "figure",
    { "aria-label": plot.caption },
    !isCover && h("figcaption", {}, plot.caption),
    picture,
    !(isCover && plot.to_scale) && legend(plot.series),
    colourScale(plot.series),
  );
}
