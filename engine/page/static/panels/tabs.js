// The tabs under the drawing. Only the open one is kept up to date.

import { hasRequest, openTab } from "../answers.js";
import { formatFault } from "../api.js";
import { button, byId, h, render } from "../dom.js";
import { isCurrent, publish, state, subscribe } from "../state.js";
import { limitPanel, rangeForm } from "./limit.js";
import { choiceForm, comparePanel } from "./methods.js";
import { optimisePanel } from "./optimise.js";
import { diagramsPanel, tablesPanel } from "./tables.js";
import { tracePanel } from "./trace.js";
import { changesPanel } from "./variants.js";

/**
 * @template {Tab} T
 * @typedef {object} Panel
 * @property {string} title
 * @property {(answer: Answers[T], width: number) => Child} content
 * @property {(answer?: Reply<Answers[T]>) => Child} [head] What stands above the content, even if there is none.
 * @property {string} [idle] What it says while it has nothing to ask.
 */

/** @type {{[T in Tab]: Panel<T>}} */
const TABS = {
  tables: { title: "Results", content: tablesPanel },
  diagrams: { title: "Diagrams", content: diagramsPanel },
  trace: {
    title: "Trace",
    content: tracePanel,
    idle: "Click any underlined number, or one in a drawing, to see how it is calculated.",
  },
  compare: { title: "Methods", content: comparePanel, head: choiceForm },
  limit: {
    title: "Limit",
    content: limitPanel,
    head: rangeForm,
    idle: "Put the cursor in any number of the form, and press “Find its limit” or Alt+L.",
  },
  optimise: {
    title: "Optimiser",
    content: optimisePanel,
    idle: "Put the cursor in a number or a choice of the form, and press “Vary it” or Alt+O. Do this for each field that the optimiser may change.",
  },
  changes: {
    title: "Pinned",
    content: changesPanel,
    idle: "Press Pin to remember this variant. This tab then shows what your later edits change.",
  },
};

function showTabs() {
  const names = /** @type {Tab[]} */ (Object.keys(TABS));
  /** @param {KeyboardEvent} event */
  const keydown = (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    openTab(names[(names.indexOf(state.tab) + step + names.length) % names.length]);
    byId("tabs").querySelectorAll("button")[names.indexOf(state.tab)].focus();
  };
  /** @param {Tab} name */
  const tab = (name) => {
    const attributes = {
      role: "tab",
      "aria-selected": String(name === state.tab),
      tabindex: name === state.tab ? 0 : -1,
    };
    return button(TABS[name].title, undefined, { ...attributes, on: { click: () => openTab(name), keydown } });
  };
  render(byId("tabs"), names.map(tab));
}

/** @type {<T extends Tab>(tab: Panel<T>, answer?: Reply<Answers[T]>) => Child} */
function content(tab, answer) {
  /** @param {string | undefined} text */
  const quiet = (text) => h("p", { class: "quiet" }, text);
  if (!hasRequest(state.tab)) return quiet(tab.idle);
  if (!answer) return quiet("Calculating…");
  if (!answer.refused) return tab.content(answer, byId("panel").clientWidth - 32);
  const isOfTheForm = state.answers.verdict?.faults?.length && state.tab !== "trace";
  return isOfTheForm
    ? quiet("This appears once the case has a verdict.")
    : answer.refused.map((each) => h("p", { class: "fail" }, formatFault(each)));
}

function markIfOutdated() {
  byId("panel").setAttribute("aria-busy", String(hasRequest(state.tab) && !isCurrent(state.tab)));
}

/** @type {{tab?: object, answer?: object}} */
let shown = {};

function showPanel() {
  const [tab, answer] = [/** @type {Panel<Tab>} */ (TABS[state.tab]), state.answers[state.tab]];
  if (shown.tab !== tab) byId("panel").scrollTop = 0;
  shown = { tab, answer };
  showTabs();
  render(byId("panel"), h("div", { "data-key": state.tab }, tab.head?.(answer), content(tab, answer)));
  markIfOutdated();
  publish("panel shown");
}

subscribe(["panel", "selection", "case opened"], showPanel);
subscribe("answer", () => shown.answer !== state.answers[state.tab] && showPanel());
subscribe("outdated", markIfOutdated);
subscribe("selection", () => byId("panel").querySelector("tr.selected")?.scrollIntoView({ block: "nearest" }));
window.addEventListener("resize", () => state.data && showPanel());
