// Keep the answers abreast of the draft: the verdict first, then the form, then the open tab.

import { attempt } from "./api.js";
import { draft, isCurrent, listen, state, tell } from "./state.js";

const running = new Set();
// By question: what it asks besides the draft, or nothing if it has nothing to ask yet.
const requests = { form: () => ({ expected: state.source.expected }) };

export function asks(tab, request) {
  requests[tab] = request;
}

export const isAsking = (tab) => !requests[tab] || Boolean(requests[tab]());

/** One request of each kind at a time, so that fast typing queues nothing up. */
async function refresh(question, more = {}) {
  running.add(question);
  const { revision, source } = state;
  const answer = await attempt(question, { draft: draft(), ...more });
  running.delete(question);
  const isStillAsked = JSON.stringify(more) === JSON.stringify(requests[question] ? requests[question]() : {});
  if (source === state.source && isStillAsked) {
    state.answers[question] = { ...answer, revision };
    tell(`answer ${question}`, "answer");
  }
}

const painted = () => new Promise((done) => (document.hidden ? done() : requestAnimationFrame(() => setTimeout(done))));

/** While a model is being solved, the drawing goes ahead of the verdict. */
async function drawAhead() {
  if (!state.answers.verdict?.is_slow || running.has("drawing") || isCurrent("drawing") || isCurrent("verdict")) return;
  await refresh("drawing");
  drawAhead();
}

export async function catchUp() {
  if (!state.data || running.has("verdict")) return;
  if (!isCurrent("verdict")) {
    await refresh("verdict");
    if (isCurrent("verdict")) await painted();
  } else if (running.has("form")) {
    return;
  } else if (!isCurrent("form")) {
    await refresh("form", requests.form());
  } else {
    const { tab } = state;
    const more = requests[tab] ? requests[tab]() : {};
    if (isCurrent(tab) || running.has(tab) || !more) return;
    await refresh(tab, more);
  }
  catchUp();
}

export function openTab(tab, { afresh = false } = {}) {
  if (afresh) delete state.answers[tab];
  state.tab = tab;
  tell("panel");
  catchUp();
}

listen("outdated", drawAhead);
listen("outdated", catchUp);
