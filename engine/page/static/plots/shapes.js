// The shapes of one series.

import { svg } from "../dom.js";
import { goTo, isSelected, select } from "../form/going.js";
import { follow } from "../panels/trace.js";

export const COLOURED = ["curve", "line", "points", "utilisation", "marks"];
const DIRECTIONS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };

/** The attributes of a shape that stands for a row of the form. */
export function selecting(rows = [], kind = "") {
  const click = () => {
    select(rows[0]);
    goTo(rows[0]);
  };
  const data = { "data-row": rows[0]?.join("."), on: { click } };
  return rows.length ? { class: [kind, "selectable", isSelected(rows) && "selected"], ...data } : { class: kind };
}

export const following = (subject) => (subject ? { class: "traced", on: { click: () => follow(subject) } } : {});

/** The stretches between the gaps of a line, as points on the screen. */
function stretches(series, x, y) {
  const found = [[]];
  series.x.forEach((value, place) => {
    if (value === null || series.y[place] === null) found.push([]);
    else found.at(-1).push(`${x(value).toFixed(1)},${y(series.y[place]).toFixed(1)}`);
  });
  return found.filter((points) => points.length);
}

export const line = (series, x, y) =>
  svg("path", {
    d: stretches(series, x, y)
      .map((points) => `M${points.join(" ")}`)
      .join(""),
  });

const rings = (series, x, y) =>
  svg("path", {
    d: stretches(series, x, y)
      .map((points) => `M${points.join(" ")}Z`)
      .join(""),
    fill: series.colour || null,
  });

function body(series, x, y) {
  const [upper, lower] = [1, -1].map((sign) => stretches(series, x, (diameter) => y((sign * diameter) / 2)));
  return svg("path", {
    d: upper.map((points, place) => `M${[...points, ...lower[place].reverse()].join(" ")}Z`).join(""),
  });
}

export function box(x1, x2, y1, y2, attributes) {
  const [width, height] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  return svg("rect", { x: Math.min(x1, x2), y: Math.min(y1, y2), width, height, ...attributes });
}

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
      box(x(start), x(series.to[place]), y(low), y(high), selecting(series.rows[place])),
    );
  });
}

function points(series, x, y) {
  const dot = (value, place) => {
    const radius = isSelected(series.rows[place] ?? []) ? 6 : 3.5;
    return svg("circle", { cx: x(value), cy: y(series.y[place]), r: radius, ...following(series.subjects[place]) });
  };
  const limit =
    series.kind === "utilisation" && svg("line", { class: "limit", x1: x.start, x2: x.stop, y1: y(1), y2: y(1) });
  return [limit, series.x.map(dot)];
}

const corners = (series, x, y) =>
  series.x.map((value, place) =>
    svg("circle", { cx: x(value), cy: y(series.y[place]), r: 3, ...selecting(series.rows[place]) }),
  );

const circles = (series, x, y) =>
  series.x.map((value, place) =>
    svg("circle", { cx: x(value), cy: y(series.y[place]), r: x(value + series.shown[place] / 2) - x(value) }),
  );

/** An arrow points at where the force acts, or away if it is negative. */
function forces(series, x, y) {
  const [dx, dy] = DIRECTIONS[series.pointing];
  return series.x.map((value, place) => {
    if (!series.shown[place]) return null;
    const length = 22 + (series.x.length > 2 ? (place % 2) * 13 : 0);
    const at = [x(value), y(series.y[place])];
    const away = [at[0] - dx * length, at[1] - dy * length];
    const [tip, sign] = series.shown[place] > 0 ? [at, 1] : [away, -1];
    const barb = (side) => [tip[0] - sign * 7 * dx + side * 3 * dy, tip[1] - sign * 7 * dy + side * 3 * dx];
    const anchor = { "-1": "start", 0: "middle", 1: "end" }[dx];
    const text = {
      x: away[0] - 3 * dx,
      y: away[1] + 4 - 8 * dy,
      "text-anchor": anchor,
      ...following(series.subjects[place]),
    };
    return [
      svg("path", { d: `M${at} ${away} M${tip} ${barb(1)} ${barb(-1)}Z` }),
      svg("text", text, series.texts[place]),
    ];
  });
}

function notes(series, x, y) {
  return series.x.map((value, place) => {
    const transform = `translate(${x(value) + 4} ${y(series.y[place])}) rotate(-90)`;
    return svg(
      "text",
      { transform, "text-anchor": "middle", ...following(series.subjects[place]) },
      series.texts[place],
    );
  });
}

const unnamedMarks = (series, x, y) =>
  !series.names.length && series.x.map((value) => svg("line", { x1: x(value), x2: x(value), y1: y.start, y2: y.stop }));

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
  blocks,
  holes: blocks,
  points,
  utilisation: points,
  circles,
  forces,
  notes,
  marks: unnamedMarks,
};

export const shapes = (series, x, y) => SHAPES[series.kind]?.(series, x, y);
