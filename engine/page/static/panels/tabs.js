// The tabs under the drawing. Only the open one is kept up to date.

import { sentence } from "../api.js";
import { button, byId, h, show } from "../dom.js";
import { isAsking, openTab } from "../live.js";
import { isCurrent, listen, state, tell } from "../state.js";
import { limitPanel, rangeForm } from "./limit.js";
import { diagramsPanel, tablesPanel } from "./tables.js";
import { tracePanel } from "./trace.js";
import { changesPanel, comparePanel } from "./variants.js";

const TABS = {
  tables: { title: "Results", content: tablesPanel },
  diagrams: { title: "Diagrams", content: diagramsPanel },
  trace: {
    title: "Trace",
    content: tracePanel,
    idle: "Click any underlined number, or one in a drawing, to follow it to its inputs.",
  },
  compare: { title: "Methods", content: comparePanel },
  limit: {
    title: "Limit",
    content: limitPanel,
    head: rangeForm,
    idle: "Put the cursor in any number of the form, and press “Find its limit” or Alt+L.",
  },
  changes: {
    title: "Pinned",
    content: changesPanel,
    idle: "Press Pin to hold this variant, and see here what each later edit changes.",
  },
};

function showTabs() {
  const names = Object.keys(TABS);
  const keydown = (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    openTab(names.at((names.indexOf(state.tab) + step) % names.length));
    byId("tabs").querySelector("[aria-selected=true]").focus();
  };
  const tab = (name) => {
    const attributes = {
      role: "tab",
      "aria-selected": String(name === state.tab),
      tabindex: name === state.tab ? 0 : -1,
    };
    return button(TABS[name].title, null, { ...attributes, on: { click: () => openTab(name), keydown } });
  };
  show(byId("tabs"), names.map(tab));
}

function content(tab, answer) {
  const quiet = (text) => h("p", { class: "quiet" }, text);
  if (!isAsking(state.tab)) return quiet(tab.idle);
  if (!answer) return quiet("Calculating…");
  if (!answer.refused) return tab.content(answer, byId("panel").clientWidth - 32);
  const isOfTheForm = state.answers.verdict?.faults?.length && state.tab !== "trace";
  return isOfTheForm
    ? quiet("This appears once the case has a verdict.")
    : answer.refused.map((each) => h("p", { class: "fail" }, sentence(each)));
}

function markAge() {
  byId("panel").setAttribute("aria-busy", isAsking(state.tab) && !isCurrent(state.tab));
}

let shown = {};

function showPanel() {
  const [tab, answer] = [TABS[state.tab], state.answers[state.tab]];
  if (shown.tab !== tab) byId("panel").scrollTop = 0;
  shown = { tab, answer };
  showTabs();
  show(byId("panel"), h("div", { "data-key": state.tab }, tab.head?.(answer), content(tab, answer)));
  markAge();
  tell("panel shown");
}

for (const topic of ["panel", "selection", "begun"]) listen(topic, showPanel);
listen("answer", () => shown.answer !== state.answers[state.tab] && showPanel());
listen("outdated", markAge);
listen("selection", () => byId("panel").querySelector("tr.selected")?.scrollIntoView({ block: "nearest" }));
window.addEventListener("resize", () => state.data && showPanel());
