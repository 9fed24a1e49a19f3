// The draft, its history, and the answers that the engine gave about it.

import { outdatedBy, withoutConfirmations } from "./confirmations.js";

const MOST_UNDOS = 500;
const KEPT = "railcalc draft";

export const state = {
  data: null, // never changed in place
  source: null, // file, example, digest, the text as it was opened, the paths expected of a blank, and the data as it was saved
  pinned: null,
  revision: 0, // rises with every change to what a result rests on
  answers: {}, // by question, each with the revision that it is for
  selected: null, // the keys of a row
  tab: "tables",
  opened: new Set(), // the parts of the form that show their optional keys
  showsAll: false,
  conflict: null, // what has happened to the file on disk
  note: "",
  languages: ["en"],
};

const history = { past: [], future: [], lastTyped: "" };
const listeners = new Map();

export function listen(topic, listener) {
  listeners.set(topic, [...(listeners.get(topic) ?? []), listener]);
}

export function tell(...topics) {
  for (const topic of topics) listeners.get(topic)?.forEach((listener) => listener());
}

export const draft = (data = state.data) => ({ file: state.source.file, data });
export const isCurrent = (question) => state.answers[question]?.revision === state.revision;
export const isUnsaved = () => Boolean(state.data) && JSON.stringify(state.data) !== state.source.saved;
export const canUndo = () => history.past.length > 0;
export const canRedo = () => history.future.length > 0;
export const isTyping = () => Boolean(history.lastTyped);

/** Every answer so far is now out of date. */
export function outdate() {
  state.revision += 1;
  keep();
  tell("outdated");
}

/** Keystrokes in one field, which `typedIn` names, are undone together. */
export function edit(data, typedIn = "") {
  const outdated = outdatedBy(state.data, data);
  replace(outdated.length ? withoutConfirmations(data, outdated) : data, typedIn);
  if (outdated.length)
    say(`The confirmation of ${outdated.join(", ")} was for what stood there before, and is withdrawn.`);
}

export function say(note) {
  state.note = note;
  tell("alerts");
}

/** Another whole variant, whose confirmations are its own. */
export function replace(data, typedIn = "") {
  if (!typedIn || typedIn !== history.lastTyped) history.past = [...history.past.slice(-MOST_UNDOS), state.data];
  if (!typedIn || typedIn !== history.lastTyped) state.note = "";
  Object.assign(history, { future: [], lastTyped: typedIn });
  state.data = data;
  outdate();
  if (!typedIn) tell("form");
}

export function endTyping() {
  history.lastTyped = "";
}

function travel(from, to) {
  if (!from.length) return;
  to.push(state.data);
  state.data = from.pop();
  endTyping();
  outdate();
  tell("form");
}

export const undo = () => travel(history.past, history.future);
export const redo = () => travel(history.future, history.past);

export function begin({ data, file, example, digest, text, expected, saved = JSON.stringify(data) }, pinned = null) {
  Object.assign(history, { past: [], future: [], lastTyped: "" });
  Object.assign(state, {
    data,
    source: { file, example, digest, text, expected, saved },
    pinned,
    answers: {},
    selected: null,
  });
  Object.assign(state, { tab: "tables", opened: new Set(), conflict: null, note: "" });
  tell("begun");
  outdate();
}

/** For a reload of the page. Where the browser refuses, its warning about unsaved edits still stands. */
export function keep() {
  try {
    sessionStorage.setItem(KEPT, JSON.stringify({ ...state.source, data: state.data, pinned: state.pinned }));
  } catch {
    sessionStorage.removeItem(KEPT);
  }
}

export const kept = () => JSON.parse(sessionStorage.getItem(KEPT));
