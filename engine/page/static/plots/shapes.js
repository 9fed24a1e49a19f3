// The shapes of one series.

import { svg } from "../dom.js";
import { goTo, isSelected, select } from "../form/navigation.js";
import { openTrace } from "../panels/trace.js";

export const COLOURED = ["curve", "line", "points", "utilisation", "marks"];
/** @type {Record<string, number[]>} */
const DIRECTIONS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };
/** Texts of 7 points in the report have 11 pixels here. */
export const PIXELS_PER_POINT = 11 / 7;

/**
 * The attributes of a shape that stands for a row of the form.
 * @param {Keys[]} rows
 * @param {string} kind
 */
export function selectionAttributes(rows = [], kind = "") {
  const click = () => {
    select(rows[0]);
    goTo(rows[0]);
  };
  const data = { "data-row": rows[0]?.join("."), on: { click } };
  return rows.length ? { class: [kind, "selectable", isSelected(rows) && "selected"], ...data } : { class: kind };
}

/** @param {Subject | undefined} subject */
export const traceAttributes = (subject) =>
  subject ? { class: "traced", on: { click: () => openTrace(subject) } } : {};

/**
 * The parts of a line between its gaps, as points on the screen.
 * @param {Polyline} series
 * @param {Scale} x
 * @param {Projection} y
 */
function segments(series, x, y) {
  /** @type {string[][]} */
  const found = [[]];
  series.x.forEach((value, place) => {
    const height = series.y[place];
    if (value === null || height === null) found.push([]);
    else found.at(-1)?.push(`${x(value).toFixed(1)},${y(height).toFixed(1)}`);
  });
  return found.filter((points) => points.length);
}

/** @param {Polyline} series @param {Scale} x @param {Scale} y */
export const line = (series, x, y) =>
  svg("path", {
    d: segments(series, x, y)
      .map((points) => `M${points.join(" ")}`)
      .join(""),
  });

/** @param {Series} series @param {Scale} x @param {Scale} y */
const rings = (series, x, y) =>
  svg("path", {
    d: segments(series, x, y)
      .map((points) => `M${points.join(" ")}Z`)
      .join(""),
    fill: series.colour || null,
  });

/** @param {Series} series @param {Scale} x @param {Scale} y */
function body(series, x, y) {
  const [upper, lower] = [1, -1].map((sign) => segments(series, x, (diameter) => y((sign * diameter) / 2)));
  return svg("path", {
    d: upper.map((points, place) => `M${[...points, ...lower[place].reverse()].join(" ")}Z`).join(""),
  });
}

/** @param {number} x1 @param {number} x2 @param {number} y1 @param {number} y2 @param {Attributes} attributes */
export function box(x1, x2, y1, y2, attributes) {
  const [width, height] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  return svg("rect", { x: Math.min(x1, x2), y: Math.min(y1, y2), width, height, ...attributes });
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
function blocks(series, x, y) {
  return series.x.map((start, place) => {
    const [outer, bore] = [series.y[place] / 2, (series.shown[place] ?? 0) / 2];
    const halves = bore
      ? [
          [-outer, -bore],
          [bore, outer],
        ]
      : [[-outer, outer]];
    return halves.map(([low, high]) =>
      box(x(start), x(series.to[place]), y(low), y(high), selectionAttributes(series.rows[place])),
    );
  });
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
function points(series, x, y) {
  /** @param {number} value @param {number} place */
  const dot = (value, place) => {
    const radius = isSelected(series.rows[place] ?? []) ? 6 : 3.5;
    return svg("circle", {
      cx: x(value),
      cy: y(series.y[place]),
      r: radius,
      ...traceAttributes(series.subjects[place]),
    });
  };
  const limit =
    series.kind === "utilisation" && svg("line", { class: "limit", x1: x.start, x2: x.stop, y1: y(1), y2: y(1) });
  return [limit, series.x.map(dot)];
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
const corners = (series, x, y) =>
  series.x.map((value, place) =>
    svg("circle", { cx: x(value), cy: y(series.y[place]), r: 3, ...selectionAttributes(series.rows[place]) }),
  );

/** @param {Series} series @param {Scale} x @param {Scale} y */
const circles = (series, x, y) =>
  series.x.map((value, place) =>
    svg("circle", { cx: x(value), cy: y(series.y[place]), r: x(value + series.shown[place] / 2) - x(value) }),
  );

/** @param {Series} series @param {Scale} x @param {Scale} y */
function diameters(series, x, y) {
  return series.x.map((start, place) => {
    const [left, right, top, bottom] = [x(start), x(series.to[place]), y(series.y[place] / 2), y(-series.y[place] / 2)];
    return [
      box(left, right, top, bottom, selectionAttributes(series.rows[place])),
      svg("path", { d: `M${left},${top}H${right}M${left},${bottom}H${right}M${(left + right) / 2},${top}V${bottom}` }),
    ];
  });
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
const centreLine = (series, x, y) =>
  series.x.map((start, place) => svg("line", { x1: x(start), x2: x(series.to[place]), y1: y(0), y2: y(0) }));

/** @param {string[]} symbol @param {string} text */
export function withSymbol([base, subscript], text) {
  if (!subscript) return [base && `${base} `, text];
  return [base, svg("tspan", { dy: 3, "font-size": "80%" }, subscript), svg("tspan", { dy: -3 }, ` ${text}`)];
}

/**
 * An arrow points at where the force acts, or away if it is negative. A note has a thinner one.
 * @param {Series} series
 * @param {Scale} x
 * @param {Scale} y
 */
function callouts(series, x, y) {
  const [dx, dy] = DIRECTIONS[series.pointing];
  const isNote = series.kind === "notes";
  return series.callouts.map(({ length, across, up, side }, place) => {
    if (!length) return null;
    const at = [x(series.x[place]), y(series.y[place])];
    const away = [at[0] - dx * length * PIXELS_PER_POINT, at[1] - dy * length * PIXELS_PER_POINT];
    const [tip, sign] = isNote || series.shown[place] > 0 ? [at, 1] : [away, -1];
    /** @param {number} width */
    const barb = (width) => [tip[0] - sign * 7 * dx + width * dy, tip[1] - sign * 7 * dy + width * dx];
    const text = {
      x: at[0] + across * PIXELS_PER_POINT,
      y: at[1] - up * PIXELS_PER_POINT + 4,
      "text-anchor": ["end", "middle", "start"][side + 1],
      ...traceAttributes(series.subjects[place]),
    };
    const width = isNote ? 1.5 : 3;
    return [
      svg("path", { d: `M${at} ${away} M${tip} ${barb(width)} ${barb(-width)}Z` }),
      svg("text", text, withSymbol(series.symbol, series.texts[place])),
    ];
  });
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
function notes(series, x, y) {
  if (series.pointing) return callouts(series, x, y);
  return series.x.map((value, place) => {
    const transform = `translate(${x(value) + 4} ${y(series.y[place])}) rotate(-90)`;
    return svg(
      "text",
      { transform, "text-anchor": "middle", ...traceAttributes(series.subjects[place]) },
      series.texts[place],
    );
  });
}

/** @param {Series} series @param {Scale} x @param {Scale} y */
const unnamedMarks = (series, x, y) =>
  !series.names.length && series.x.map((value) => svg("line", { x1: x(value), x2: x(value), y1: y.start, y2: y.stop }));

/** @type {Record<string, (series: Series, x: Scale, y: Scale) => Child>} */
const SHAPES = {
  curve: line,
  line,
  body,
  cavity: body,
  outline: rings,
  ghost: rings,
  corners,
  band: rings,
  mesh: line,
  faint: line,
  path: line,
  diameters,
  centre_line: centreLine,
  blocks,
  holes: blocks,
  points,
  utilisation: points,
  circles,
  forces: callouts,
  notes,
  marks: unnamedMarks,
};

/** @param {Series} series @param {Scale} x @param {Scale} y */
export const shapes = (series, x, y) => SHAPES[series.kind]?.(series, x, y);
