// Keep the answers up to date with the draft: the verdict first, then the form, then the open tab.

import { tryAsk } from "./api.js";
import { draft, isCurrent, publish, state, subscribe } from "./state.js";

const running = new Set();
/**
 * What each question sends besides the draft. It is false or null while there is nothing to ask.
 * @type {Partial<Record<LiveQuestion, () => object | false | null>>}
 */
const requests = { form: () => ({ expected: state.source.expected }) };

/** @param {Tab} tab @param {() => object | false | null} request */
export function registerRequest(tab, request) {
  requests[tab] = request;
}

/** @param {LiveQuestion} question */
const requestFor = (question) => (requests[question] ? requests[question]() : {});
/** @param {Tab} tab */
export const hasRequest = (tab) => Boolean(requestFor(tab));

/**
 * One request of each kind at a time, so that fast typing queues nothing up.
 * @param {LiveQuestion} question
 */
async function refresh(question) {
  const more = requestFor(question);
  running.add(question);
  const { revision, source } = state;
  const answer = await tryAsk(question, { draft: draft(), ...more });
  running.delete(question);
  const isStillAsked = JSON.stringify(more) === JSON.stringify(requestFor(question));
  if (source === state.source && isStillAsked) {
    Object.assign(state.answers, { [question]: { ...answer, revision } });
    publish(`answer ${question}`, "answer");
  }
}

/** @returns {Promise<void>} */
const painted = () => new Promise((done) => (document.hidden ? done() : requestAnimationFrame(() => setTimeout(done))));

/** While a model is being solved, the drawing goes ahead of the verdict. */
async function updateDrawingEarly() {
  if (!state.answers.verdict?.is_slow || running.has("drawing") || isCurrent("drawing") || isCurrent("verdict")) return;
  await refresh("drawing");
  updateDrawingEarly();
}

export async function updateAnswers() {
  if (!state.data || running.has("verdict")) return;
  if (!isCurrent("verdict")) {
    await refresh("verdict");
    if (isCurrent("verdict")) await painted();
  } else if (running.has("form")) {
    return;
  } else if (!isCurrent("form")) {
    await refresh("form");
  } else {
    const { tab } = state;
    if (isCurrent(tab) || running.has(tab) || !hasRequest(tab)) return;
    await refresh(tab);
  }
  updateAnswers();
}

/** @param {Tab} tab @param {{afresh?: boolean}} options */
export function openTab(tab, { afresh = false } = {}) {
  if (afresh) delete state.answers[tab];
  state.tab = tab;
  publish("panel");
  updateAnswers();
}

subscribe("outdated", updateDrawingEarly);
subscribe("outdated", updateAnswers);
