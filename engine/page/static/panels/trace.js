// Follow a number to its inputs, one step at a time.

import { button, byId, h, mathematics } from "../dom.js";
import { goTo } from "../form/going.js";
import { asks, openTab } from "../live.js";
import { draft, listen, state } from "../state.js";

let way = []; // the steps that led here, each with its subject and title
let isOfPinned = false;
let isFull = false;
let takesFocus = false;

function walk(steps) {
  way = steps;
  takesFocus = true;
  openTab("trace", { afresh: true });
  byId("panel").scrollTop = 0;
}

export function follow(subject, { ofPinned = false } = {}) {
  isOfPinned = ofPinned;
  walk([{ subject, title: subject.name }]);
}

/** A number that can be followed. */
export const traced = (text, subject, attributes = {}, options = {}) =>
  button(text, () => follow(subject, options), { class: "traced", ...attributes });

const equals = (step) => [mathematics(step.symbol), step.symbol && step.value && " = ", mathematics(step.value)];
const toField = (step) =>
  step.keys && !isOfPinned && button("Go to the field", () => goTo(step.keys), { class: "link" });

function child(step) {
  const open = () => walk([...way, { subject: step.subject, title: step.subject.name }]);
  const caption = h("small", {}, [step.title, step.is_leaf && step.notes].filter(Boolean).join(" · "));
  return h("li", {}, button([equals(step), caption], open, { class: "step" }), toField(step));
}

export function tracePanel(step) {
  const crumb = (each, depth) => [
    depth > 0 && " › ",
    button(each.title, () => walk(way.slice(0, depth + 1)), { class: "link" }),
  ];
  const showAll = (_, node) => {
    isFull = node.checked;
    walk(way);
  };
  const sensitivity = (each) =>
    h(
      "li",
      {},
      h("b", {}, each.text),
      " ",
      button(each.path, () => goTo(each.keys), { class: "link" }),
    );
  return [
    h(
      "p",
      { class: "crumbs" },
      h("span", {}, isOfPinned && h("b", {}, "The pinned variant: "), way.map(crumb)),
      h(
        "label",
        {},
        h("input", { type: "checkbox", own: { checked: isFull }, on: { change: showAll } }),
        "Fold nothing away",
      ),
    ),
    h("h2", { tabindex: -1, id: "step" }, step.title),
    h("div", { class: "equation" }, mathematics(step.equation)),
    step.condition && h("div", { class: "equation" }, mathematics(step.condition)),
    h("p", { class: "quiet" }, [step.notes, step.source].filter(Boolean).join(" · "), " ", toField(step)),
    h("ul", { class: "steps" }, step.children.map(child)),
    step.left_out > 0 && h("p", { class: "quiet" }, `${step.left_out} more are listed by railcalc explain.`),
    step.sensitivities.length > 0 && [
      h("h3", {}, "Per cent of utilisation for each per cent of an input"),
      h("ul", { class: "slopes" }, step.sensitivities.map(sensitivity)),
    ],
  ];
}

asks(
  "trace",
  () =>
    way.length > 0 && {
      subject: way.at(-1).subject,
      full: isFull,
      ...(isOfPinned && state.pinned && { draft: draft(state.pinned) }),
    },
);
listen("begun", () => {
  way = [];
});
listen("panel shown", () => {
  if (!takesFocus || !byId("step")) return;
  takesFocus = false;
  byId("step").focus({ preventScroll: true });
});
