// The verdict and the drawing. Whatever is not of the present draft is marked as out of date in the same instant.

import { openTab } from "./answers.js";
import { formatFault } from "./api.js";
import { button, byId, h, render } from "./dom.js";
import { goTo } from "./form/navigation.js";
import { inOneLine } from "./panels/tables.js";
import { traceButton } from "./panels/trace.js";
import { figure } from "./plots/frame.js";
import { isCurrent, state, subscribe } from "./state.js";

const MAX_LINES = 3;

/** @param {Headline} result @param {boolean} isOneOfSeveral */
function headline(result, isOneOfSeveral) {
  const name = isOneOfSeveral
    ? h("b", { class: result.verdict }, `${result.title}: ${result.verdict}. `)
    : `${result.title}. `;
  return [
    h(
      "p",
      {},
      name,
      result.check && `Governing check: ${result.check}: `,
      result.subject && traceButton(result.inequality || "trace", result.subject),
      result.inequality &&
        result.subject && [
          ", utilisation ",
          traceButton(result.utilisation, result.subject, { class: "traced utilisation" }),
        ],
    ),
    result.reasons.slice(0, MAX_LINES).map((reason) => h("p", { class: "reason" }, reason)),
    result.reasons.length > MAX_LINES &&
      h("p", { class: "reason" }, `${result.reasons.length - MAX_LINES} more reasons are listed under the results.`),
  ];
}

function showNotices() {
  openTab("tables");
  document.querySelector("#panel .notices")?.scrollIntoView();
}

/** @param {string} kind @param {string} word @param {Child[]} content */
function banner(kind, word, ...content) {
  return h("div", { class: ["banner", kind] }, h("strong", {}, word), h("div", {}, content));
}

/** @param {Summary} summary */
function summaryBanner({ verdict, conditions, results }) {
  /** @param {NoticeGroup} group */
  const condition = (group) =>
    button(inOneLine(group), showNotices, { class: "departures", title: `${inOneLine(group)} Click to read more.` });
  return [
    banner(
      verdict,
      verdict.toUpperCase(),
      results.map((result) => headline(result, results.length > 1)),
    ),
    conditions.length > 0 && h("div", { class: "banner-conditions" }, conditions.map(condition)),
  ];
}

/** @param {VerdictAnswer} answer */
function faultsBanner({ faults, fault_count: count }) {
  const errors = faults.filter((fault) => fault.kind === "error");
  const missing = faults.filter((fault) => fault.kind === "missing");
  /** @param {FieldMessage} fault @param {string} text */
  const link = (fault, text) => (fault.keys.length ? button(text, () => goTo(fault.keys), { class: "link" }) : text);
  const toNext = () => {
    const first = document.querySelector("#form :is(input, select).missing");
    goTo(first ? JSON.parse(first.id) : missing[0].keys);
  };
  const lacking = count - errors.length;
  return banner(
    errors.length ? "error" : "incomplete",
    errors.length ? "ERROR" : "NO VERDICT YET",
    errors.slice(0, MAX_LINES).map((fault) => h("p", {}, link(fault, formatFault(fault)))),
    errors.length > MAX_LINES && h("p", {}, `${errors.length - MAX_LINES} more errors stand at their fields.`),
    missing.length > 0 &&
      h(
        "p",
        {},
        `Still needed: ${lacking > 1 ? `${lacking} or more inputs, outlined in blue` : missing[0].path}. `,
        button("Go there", toNext, { class: "link" }),
      ),
  );
}

function showVerdict() {
  const answer = state.answers.verdict;
  if (!answer) render(byId("verdict"), banner("incomplete", "…"));
  else if (answer.refused)
    render(
      byId("verdict"),
      banner(
        "error",
        "NO VERDICT",
        answer.refused.map((each) => h("p", {}, formatFault(each))),
      ),
    );
  else render(byId("verdict"), answer.summary ? summaryBanner(answer.summary) : faultsBanner(answer));
}

let width = 700;

function showDrawing() {
  const { verdict, drawing } = state.answers;
  const plot = (drawing && verdict && drawing.revision > verdict.revision ? drawing : verdict)?.drawing;
  render(byId("drawing"), plot && figure(plot, width, { isCover: true }));
}

function markIfOutdated() {
  byId("verdict").setAttribute("aria-busy", String(!isCurrent("verdict")));
  byId("drawing").setAttribute("aria-busy", String(!isCurrent("verdict") && !isCurrent("drawing")));
}

for (const listener of [showVerdict, showDrawing, markIfOutdated]) {
  subscribe(["answer verdict", "answer drawing", "case opened"], listener);
}
subscribe("outdated", markIfOutdated);
subscribe("selection", showDrawing);
new ResizeObserver(([{ contentRect }]) => {
  if (!contentRect.width || Math.floor(contentRect.width) === width) return;
  width = Math.floor(contentRect.width);
  requestAnimationFrame(showDrawing);
}).observe(byId("drawing"));
