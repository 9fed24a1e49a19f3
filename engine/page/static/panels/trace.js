// Follow a number to its inputs, one step at a time.

import { openTab, registerRequest } from "../answers.js";
import { button, byId, h, mathematics } from "../dom.js";
import { goTo } from "../form/navigation.js";
import { draft, state, subscribe } from "../state.js";

/** @type {Breadcrumb[]} */
let breadcrumbs = [];
let isOfPinned = false;
let isFull = false;
let takesFocus = false;

/** @param {Breadcrumb[]} steps */
function openStep(steps) {
  breadcrumbs = steps;
  takesFocus = true;
  openTab("trace", { afresh: true });
  byId("panel").scrollTop = 0;
}

/** @param {Subject} subject @param {{ofPinned?: boolean}} options */
export function openTrace(subject, { ofPinned = false } = {}) {
  isOfPinned = ofPinned;
  openStep([{ subject, title: subject.name }]);
}

/**
 * A number that can be followed.
 * @param {string} text
 * @param {Subject} subject
 * @param {Attributes} attributes
 * @param {{ofPinned?: boolean}} options
 */
export const traceButton = (text, subject, attributes = {}, options = {}) =>
  button(text, () => openTrace(subject, options), { class: "traced", ...attributes });

/** @param {Step} step */
const equals = (step) => [mathematics(step.symbol), step.symbol && step.value && " = ", mathematics(step.value)];
/** @param {Step} step */
const toField = ({ keys }) => keys && !isOfPinned && button("Go to the field", () => goTo(keys), { class: "link" });

/** @param {Step} step */
function child(step) {
  const open = () => openStep([...breadcrumbs, { subject: step.subject, title: step.subject.name }]);
  const caption = h("small", {}, [step.title, step.is_leaf && step.notes].filter(Boolean).join(" · "));
  return h("li", {}, button([equals(step), caption], open, { class: "step" }), toField(step));
}

/** @param {Answers["trace"]} step */
export function tracePanel(step) {
  /** @param {Breadcrumb} each @param {number} depth */
  const crumb = (each, depth) => [
    depth > 0 && " › ",
    button(each.title, () => openStep(breadcrumbs.slice(0, depth + 1)), { class: "link" }),
  ];
  /** @param {Event} _ @param {HTMLInputElement} node */
  const showAll = (_, node) => {
    isFull = node.checked;
    openStep(breadcrumbs);
  };
  /** @param {Sensitivity} each */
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
      h("span", {}, isOfPinned && h("b", {}, "The pinned variant: "), breadcrumbs.map(crumb)),
      h(
        "label",
        {},
        h("input", { type: "checkbox", props: { checked: isFull }, on: { change: showAll } }),
        "Show the minor steps too",
      ),
    ),
    h("h2", { tabindex: -1, id: "step" }, step.title),
    h("div", { class: "equation" }, mathematics(step.equation)),
    step.condition && h("div", { class: "equation" }, mathematics(step.condition)),
    h("p", { class: "quiet" }, [step.notes, step.source].filter(Boolean).join(" · "), " ", toField(step)),
    h("ul", { class: "steps" }, step.children.map(child)),
    step.left_out > 0 && h("p", { class: "quiet" }, `${step.left_out} more are listed by railcalc explain.`),
    step.sensitivities.length > 0 && [
      h("h3", {}, "Change of the utilisation in %, if an input rises by 1 %"),
      h("ul", { class: "slopes" }, step.sensitivities.map(sensitivity)),
    ],
  ];
}

registerRequest(
  "trace",
  () =>
    breadcrumbs.length > 0 && {
      subject: breadcrumbs.at(-1)?.subject,
      full: isFull,
      ...(isOfPinned && state.pinned && { draft: draft(state.pinned) }),
    },
);
subscribe("case opened", () => {
  breadcrumbs = [];
});
subscribe("panel shown", () => {
  const heading = document.getElementById("step");
  if (!takesFocus || !heading) return;
  takesFocus = false;
  heading.focus({ preventScroll: true });
});
