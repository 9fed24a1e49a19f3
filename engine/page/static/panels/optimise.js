// The search for the best design that passes. It runs only when asked, and outside the answers that follow the draft.

import { openTab, registerRequest } from "../answers.js";
import { formatFault, tryAsk } from "../api.js";
import { outdatedBy, withoutConfirmations } from "../confirmations.js";
import { button, byId, h } from "../dom.js";
import { withText } from "../form/editing.js";
import { draft, edit, isCurrent, publish, state, subscribe, undo } from "../state.js";
import { addVariable, requestedVariables, variables, variablesTable } from "./optimise-fields.js";
import { notices, table } from "./tables.js";
import { inFull } from "./variants.js";

const PROGRESS_EVERY = 400; // milliseconds

const goal = { selector: "", largest: false };
/** @type {{id: string, share: number} | null} */
let running = null;
/** @type {FinishedSearch | null} */
let finished = null;

const show = () => state.tab === "optimise" && publish("panel");
const task = () => ({ goal: goal.selector, largest: goal.largest, variables: requestedVariables() });

/** @param {string} path @param {Field} field */
export function varyField(path, field) {
  addVariable(path, field);
  openTab("optimise", { afresh: true });
}

/** @param {Json} data @param {{keys: Keys, text: string}[]} edits */
const edited = (data, edits) => edits.reduce((changed, { keys, text }) => withText(changed, keys, text), data);

/** @param {{id: string, share: number}} search */
async function followProgress(search) {
  await new Promise((done) => setTimeout(done, PROGRESS_EVERY));
  if (running !== search) return;
  search.share = (await tryAsk("progress", { id: search.id })).share ?? search.share;
  // Drawing the whole panel again would close a list that the user has opened.
  byId("panel").querySelector("progress")?.setAttribute("value", String(search.share));
  followProgress(search);
}

/** @param {OptimiserChoices} choices */
async function start({ fields }) {
  if (running || !isCurrent("optimise")) return;
  const [{ data, source }, asked, search] = [state, task(), { id: crypto.randomUUID(), share: 0 }];
  // Accepting a new value withdraws its confirmation, so the search must not count on it.
  const anyChange = fields.flatMap(({ keys }) => (keys ? [{ keys, text: search.id }] : []));
  const withdrawn = outdatedBy(data, edited(data, anyChange));
  const searched = draft(withdrawn.length ? withoutConfirmations(data, withdrawn) : data);
  [running, finished] = [search, null];
  show();
  followProgress(search);
  const answer = await tryAsk("optimum", { draft: draft(data), searched, id: search.id, ...asked });
  if (running !== search) return;
  [running, finished] = [null, { answer, data, file: source.file, task: JSON.stringify(asked), withdrawn }];
  show();
  byId("panel").querySelector(".optimum")?.scrollIntoView();
}

function stop() {
  if (running) tryAsk("progress", { id: running.id, stop: true });
  running = null;
  show();
}

/** Whether the search was made for this data, with the files and the task as they are now. */
const isFor = (/** @type {FinishedSearch} */ search, /** @type {Json} */ data) =>
  data === state.data &&
  search.file === state.source.file &&
  search.answer.edition === state.answers.optimise?.edition &&
  search.task === JSON.stringify(task());

/** @param {FinishedSearch} search @param {Optimum} optimum */
function accept(search, optimum) {
  if (!isCurrent("optimise") || !isFor(search, search.data)) return;
  edit(edited(state.data, optimum.edits));
  search.accepted = state.data;
  show();
}

/** @param {FinishedSearch} search @param {Optimum} optimum */
function decision(search, optimum) {
  if (isFor(search, search.accepted)) return h("p", {}, "This design is now in the form. ", button("Undo it", undo));
  if (!isFor(search, search.data))
    return h(
      "p",
      { class: "inconclusive" },
      h("b", {}, "This result is out of date. "),
      "The case, the goal or the ranges have changed since the search. Press Optimise again.",
    );
  if (!optimum.passes) return null;
  if (!optimum.edits.length) return h("p", {}, "The form already has this design.");
  return h(
    "p",
    {},
    button("Accept this design", () => accept(search, optimum), { class: "primary" }),
    " It changes the fields in the form. Undo reverses this.",
  );
}

/** @param {Headline} result */
const governing = ({ title, check, inequality, utilisation }) =>
  check &&
  h("p", {}, `${title}. Governing check: ${check}`, inequality && `: ${inequality}, utilisation ${utilisation}`);

/** @param {FinishedSearch} search */
function outcome(search) {
  const { answer, withdrawn } = search;
  if (answer.refused) return answer.refused.map((each) => h("p", { class: "fail" }, formatFault(each)));
  const isOutdated = !isFor(search, search.data) && !isFor(search, search.accepted);
  return [
    decision(search, answer),
    h(
      "div",
      { class: isOutdated && "outdated" },
      h("p", { class: !answer.passes && "fail" }, h("b", {}, answer.headline)),
      h("p", {}, answer.passes ? "Best design found: " : "Closest design: ", inFull(answer.summary)),
      answer.summary.results.map(governing),
      answer.warnings.map((each) => h("p", { class: "conditions" }, each)),
      table(answer.grid),
      notices(answer.notices),
      withdrawn.length > 0 &&
        h("p", {}, `The search did not use the confirmation of ${withdrawn.join(", ")}. A new value withdraws it.`),
      h("p", {}, answer.caution),
    ),
  ];
}

/** @param {OptimiserChoices["goals"]} goals */
function goalChoice(goals) {
  /** @type {(label: string, value: string, options: string[][], choose: (value: string) => unknown) => Child} */
  const select = (label, value, options, choose) => {
    /** @param {Event} _ @param {HTMLInputElement} node */
    const change = (_, node) => {
      choose(node.value);
      show();
    };
    return h(
      "select",
      { "aria-label": label, required: true, props: { value }, on: { change } },
      options.map(([key, text]) => h("option", { value: key }, text)),
    );
  };
  const directions = ["smallest", "largest"].map((each) => [each, each]);
  const results = [["", "(choose a result)"], ...goals.map((each) => [each.selector, each.title])];
  return [
    "Find the ",
    select("Smallest or largest", goal.largest ? "largest" : "smallest", directions, (value) =>
      Object.assign(goal, { largest: value === "largest" }),
    ),
    select("Goal", goal.selector, results, (selector) => Object.assign(goal, { selector })),
  ];
}

/** @param {OptimiserChoices} answer */
export function optimisePanel(answer) {
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    start(answer);
  };
  return [
    h(
      "form",
      { class: "optimiser", on: { submit } },
      variablesTable(answer.fields, show),
      h("p", {}, goalChoice(answer.goals), h("button", { disabled: Boolean(running) }, "Optimise")),
    ),
    running &&
      h(
        "p",
        {},
        "Searching… ",
        h("progress", { value: running.share, "aria-label": "Progress of the search" }),
        " ",
        button("Stop", stop),
      ),
    finished && h("div", { class: "optimum", "data-key": "optimum" }, outcome(finished)),
  ];
}

registerRequest(
  "optimise",
  () => variables.size > 0 && { fields: [...variables].map(([path, { field }]) => ({ path, unit: field.unit })) },
);
subscribe("case opened", () => {
  variables.clear();
  Object.assign(goal, { selector: "", largest: false });
  finished = null;
  stop();
});
