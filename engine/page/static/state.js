// The draft, its history, and the answers that the engine gave about it.

import { outdatedBy, withoutConfirmations } from "./confirmations.js";

const MAX_UNDOS = 500;
const STORAGE_KEY = "railcalc draft";

/** @type {State} */
export const state = {
  data: null,
  source: { file: "", example: "", digest: "", text: "", saved: "" },
  pinned: null,
  revision: 0,
  answers: {},
  selected: null,
  tab: "tables",
  opened: new Set(),
  showsAll: false,
  conflict: null,
  note: "",
  languages: ["en"],
};

/** @type {{past: Json[], future: Json[], lastTyped: string}} */
const history = { past: [], future: [], lastTyped: "" };
/** @type {Map<Topic, (() => unknown)[]>} */
const listeners = new Map();

/** @param {Topic | Topic[]} topics @param {() => unknown} listener */
export function subscribe(topics, listener) {
  for (const topic of [topics].flat()) listeners.set(topic, [...(listeners.get(topic) ?? []), listener]);
}

/** @param {Topic[]} topics */
export function publish(...topics) {
  for (const listener of topics.flatMap((topic) => listeners.get(topic) ?? [])) listener();
}

/** @param {Json} data */
export const draft = (data = state.data) => ({ file: state.source.file, data });
/** @param {LiveQuestion} question */
export const isCurrent = (question) => state.answers[question]?.revision === state.revision;
export const isUnsaved = () => Boolean(state.data) && JSON.stringify(state.data) !== state.source.saved;
export const canUndo = () => history.past.length > 0;
export const canRedo = () => history.future.length > 0;
export const isTyping = () => Boolean(history.lastTyped);

/** Every answer so far is now out of date. */
export function invalidateAnswers() {
  state.revision += 1;
  storeDraft();
  publish("outdated");
}

/**
 * Keystrokes in one field, which `typedIn` names, are undone together.
 * @param {Json} data
 * @param {string} typedIn
 */
export function edit(data, typedIn = "") {
  const outdated = outdatedBy(state.data, data);
  replace(outdated.length ? withoutConfirmations(data, outdated) : data, typedIn);
  if (outdated.length)
    showNote(`The confirmation of ${outdated.join(", ")} was for what stood there before, and is withdrawn.`);
}

/** @param {string} note */
export function showNote(note) {
  state.note = note;
  publish("alerts");
}

/**
 * Replace the draft with another variant, which keeps its own confirmations.
 * @param {Json} data
 * @param {string} typedIn
 */
export function replace(data, typedIn = "") {
  if (!typedIn || typedIn !== history.lastTyped) history.past = [...history.past.slice(-MAX_UNDOS), state.data];
  if (!typedIn || typedIn !== history.lastTyped) state.note = "";
  Object.assign(history, { future: [], lastTyped: typedIn });
  state.data = data;
  invalidateAnswers();
  if (!typedIn) publish("form");
}

export function endTyping() {
  history.lastTyped = "";
}

/** @param {Json[]} from @param {Json[]} to */
function moveInHistory(from, to) {
  if (!from.length) return;
  to.push(state.data);
  state.data = from.pop();
  endTyping();
  invalidateAnswers();
  publish("form");
}

export const undo = () => moveInHistory(history.past, history.future);
export const redo = () => moveInHistory(history.future, history.past);

/** @param {OpenedCase} opened @param {Json} pinned */
export function startCase(
  { data, file, example, digest, text, expected, saved = JSON.stringify(data) },
  pinned = null,
) {
  Object.assign(history, { past: [], future: [], lastTyped: "" });
  Object.assign(state, {
    data,
    source: { file, example, digest, text, expected, saved },
    pinned,
    answers: {},
    selected: null,
  });
  Object.assign(state, { tab: "tables", opened: new Set(), conflict: null, note: "" });
  publish("case opened");
  invalidateAnswers();
}

/** Store the draft for a reload of the page. If the browser refuses, it still warns about unsaved edits. */
export function storeDraft() {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...state.source, data: state.data, pinned: state.pinned }));
  } catch {
    sessionStorage.removeItem(STORAGE_KEY);
  }
}

export const storedDraft = () => JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null");
