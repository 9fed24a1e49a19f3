// How far an input can go, and the utilisation on the way.

import { openTab, registerRequest } from "../answers.js";
import { button, h, svg } from "../dom.js";
import { withText } from "../form/editing.js";
import { axes, scale } from "../plots/frame.js";
import { box, line } from "../plots/shapes.js";
import { edit, isCurrent, state, subscribe } from "../state.js";
import { inOneLine } from "./tables.js";

const HIGHEST_SHOWN = 2.5; // a far higher utilisation would flatten the curve where it matters
/** @type {{path: string, title: string, between: string[]} | null} */
let asked = null;

/**
 * The input goes by its path, so that it stays the same one when its row is moved.
 * @param {string} path
 * @param {string} title
 * @param {string[]} between
 */
export function askLimit(path, title, between = []) {
  asked = { path, title, between };
  openTab("limit", { afresh: true });
}

/** @param {Limit} answer @param {number} width */
function curve(answer, width) {
  const { present } = answer;
  const last = answer.x[answer.x.length - 1];
  const x = scale([answer.x[0], last], [52, width - 14]);
  const y = scale(
    [0, Math.min(Math.max(1.2, ...answer.utilisation.map((each) => each ?? 0)), HIGHEST_SHOWN)],
    [162, 22],
  );
  /** @param {number} place */
  const edge = (place) => x(((answer.x[place - 1] ?? answer.x[0]) + (answer.x[place] ?? last)) / 2);
  const bands = answer.verdicts.map((verdict, place) =>
    box(edge(place), edge(place + 1), y.start, y.stop, { class: ["band", verdict] }),
  );
  const shown = {
    x: answer.x,
    y: answer.utilisation.map((each) => (each === null || each > HIGHEST_SHOWN ? null : each)),
  };
  const isInRange = present !== null && present >= x.low && present <= x.high;
  const now = isInRange && [
    svg("line", { class: "present", x1: x(present), x2: x(present), y1: y.start, y2: y.stop }),
    svg("text", { x: x(present), y: y.stop - 4, "text-anchor": "middle" }, "now"),
  ];
  /** @param {string} verdict */
  const key = (verdict) => h("span", {}, h("i", { class: ["band", verdict] }), verdict);
  return h(
    "figure",
    { "aria-label": "Utilisation curve" },
    svg(
      "svg",
      { width, height: 198 },
      bands,
      axes(x, y, answer.unit ? `${answer.path} [${answer.unit}]` : answer.path, "Utilisation"),
      svg("line", { class: "limit", x1: x.start, x2: x.stop, y1: y(1), y2: y(1) }),
      svg("g", { class: "curve colour0" }, line(shown, x, y)),
      now,
    ),
    h("div", { class: "legend" }, [...new Set(answer.verdicts)].map(key)),
  );
}

/** @param {LimitEnd} end @param {Limit} answer */
function end({ which, text, binding, conditions }, { path, keys }) {
  const use = () => isCurrent("limit") && edit(withText(state.data, keys, text));
  if (!binding) return h("p", {}, `${which}: it still passes at ${text}, the end of the range.`);
  return h(
    "p",
    {},
    `${which} that passes: `,
    h("b", {}, text),
    " ",
    button("Use it", use, { "aria-label": `Use ${text} for ${path}` }),
    h("small", {}, `Beyond this value: ${binding}`),
    h("small", { class: "conditions" }, conditions.map(inOneLine).join(" ")),
  );
}

/**
 * It stands above a refusal too, so that a range that cannot be read can be corrected.
 * @param {Reply<Limit> | undefined} answer
 */
export function rangeForm(answer) {
  if (!asked) return null;
  const { path, title } = asked;
  /** @param {Event} event @param {HTMLFormElement} node */
  const submit = (event, node) => {
    event.preventDefault();
    askLimit(
      path,
      title,
      [...node.querySelectorAll("input")].map((each) => each.value),
    );
  };
  const between = answer?.between ?? asked.between;
  /** @param {string} name @param {number} place */
  const bound = (name, place) =>
    h("input", { "aria-label": name, "data-key": `${name} ${between[place]}`, value: between[place], required: true });
  return h(
    "form",
    { class: "range", on: { submit } },
    h("b", {}, title),
    ` (${path})`,
    " from ",
    bound("From", 0),
    " to ",
    bound("To", 1),
    h("button", {}, "Solve"),
  );
}

/** @param {Limit} answer @param {number} width */
export function limitPanel(answer, width) {
  return [
    answer.ends.map((each) => end(each, answer)),
    !answer.ends.length &&
      h("p", { class: "fail" }, `No value in this range passes. At its lower end: ${answer.obstacle}`),
    answer.stretches.length > 0 &&
      h(
        "p",
        { class: "inconclusive" },
        `It passes in these separate ranges, but not between them: ${answer.stretches.join("; ")}`,
      ),
    curve(answer, width),
  ];
}

registerRequest("limit", () => asked && { path: asked.path, between: asked.between });
subscribe("case opened", () => {
  asked = null;
});
