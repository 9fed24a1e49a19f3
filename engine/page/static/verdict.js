// The verdict and the drawing. Whatever is not of the present draft is marked as out of date in the same instant.

import { sentence } from "./api.js";
import { button, byId, h, show } from "./dom.js";
import { goTo } from "./form/going.js";
import { openTab } from "./live.js";
import { traced } from "./panels/trace.js";
import { figure } from "./plots/frame.js";
import { isCurrent, listen, state } from "./state.js";

const MOST_LINES = 3;

function headline(result, isOneOfSeveral) {
  const name = isOneOfSeveral
    ? h("b", { class: result.verdict }, `${result.standard}: ${result.verdict} `)
    : `${result.standard}: `;
  return [
    h(
      "p",
      {},
      name,
      result.check,
      " ",
      result.subject && traced(result.inequality || "trace", result.subject),
      result.inequality && [
        ", utilisation ",
        traced(result.utilisation, result.subject, { class: "traced utilisation" }),
      ],
    ),
    result.reasons.slice(0, MOST_LINES).map((reason) => h("p", { class: "reason" }, reason)),
    result.reasons.length > MOST_LINES &&
      h("p", { class: "reason" }, `${result.reasons.length - MOST_LINES} more reasons stand under the results.`),
  ];
}

function showNotices() {
  openTab("tables");
  document.querySelector("#panel .notices")?.scrollIntoView();
}

function banner(kind, word, ...content) {
  return h("div", { class: ["banner", kind] }, h("strong", {}, word), h("div", {}, content));
}

function summaryBanner({ verdict, departures, results }) {
  const inBrief =
    departures && h("p", {}, button(departures, showNotices, { class: "departures", title: "Read them in full" }));
  return banner(
    verdict,
    verdict.toUpperCase(),
    inBrief,
    results.map((result) => headline(result, results.length > 1)),
  );
}

function faultsBanner({ faults, fault_count: count }) {
  const errors = faults.filter((fault) => fault.kind === "error");
  const missing = faults.filter((fault) => fault.kind === "missing");
  const link = (fault, text) => (fault.keys.length ? button(text, () => goTo(fault.keys), { class: "link" }) : text);
  const toNext = () => {
    const first = document.querySelector("#form :is(input, select).missing");
    goTo(first ? JSON.parse(first.id) : missing[0].keys);
  };
  const lacking = count - errors.length;
  return banner(
    errors.length ? "error" : "incomplete",
    errors.length ? "ERROR" : "NO VERDICT YET",
    errors.slice(0, MOST_LINES).map((fault) => h("p", {}, link(fault, sentence(fault)))),
    errors.length > MOST_LINES && h("p", {}, `${errors.length - MOST_LINES} more errors stand at their fields.`),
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
  if (!answer) show(byId("verdict"), banner("incomplete", "…"));
  else if (answer.refused)
    show(
      byId("verdict"),
      banner(
        "error",
        "NO VERDICT",
        answer.refused.map((each) => h("p", {}, sentence(each))),
      ),
    );
  else show(byId("verdict"), answer.summary ? summaryBanner(answer.summary) : faultsBanner(answer));
}

let width = 700;

function showDrawing() {
  const { verdict, drawing } = state.answers;
  const plot = (drawing?.revision > verdict?.revision ? drawing : verdict)?.drawing;
  show(byId("drawing"), plot && figure(plot, width, { isCover: true }));
}

function markAge() {
  byId("verdict").setAttribute("aria-busy", !isCurrent("verdict"));
  byId("drawing").setAttribute("aria-busy", !isCurrent("verdict") && !isCurrent("drawing"));
}

for (const topic of ["answer verdict", "answer drawing", "begun"]) {
  listen(topic, showVerdict);
  listen(topic, showDrawing);
  listen(topic, markAge);
}
listen("outdated", markAge);
listen("selection", showDrawing);
new ResizeObserver(([{ contentRect }]) => {
  if (!contentRect.width || Math.floor(contentRect.width) === width) return;
  width = Math.floor(contentRect.width);
  requestAnimationFrame(showDrawing);
}).observe(byId("drawing"));
