// Start the page, and give it its keys.

import { ask } from "./api.js";
import "./bar.js";
import { byId } from "./dom.js";
import { save, watch } from "./files.js";
import "./form/form.js";
import { limitOfFocused } from "./form/help.js";
import "./panels/tabs.js";
import { open, showScreen, showStart } from "./start.js";
import { begin, isUnsaved, kept, redo, state, undo } from "./state.js";
import "./verdict.js";

let lastField = null;

function toOtherSide() {
  if (byId("form").contains(document.activeElement)) {
    lastField = document.activeElement;
    byId("verdict").focus();
  } else {
    (lastField?.isConnected ? lastField : byId("form").querySelector("input")).focus();
  }
}

function shortcut(event) {
  if (event.altKey && !event.ctrlKey) return { KeyL: limitOfFocused, KeyR: toOtherSide }[event.code];
  if (event.altKey || !(event.ctrlKey || event.metaKey)) return null;
  // By the letter where the layout has Latin ones, since Z and Y change places on many.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
  const hasOwnUndo = event.target.closest("form");
  return { s: save, ...(!hasOwnUndo && { z: event.shiftKey ? redo : undo, y: redo }) }[letter];
}

document.addEventListener("keydown", (event) => {
  const action = !byId("work").hidden && !byId("dialog").open && shortcut(event);
  if (!action) return;
  event.preventDefault();
  action();
});

window.addEventListener("beforeunload", (event) => {
  if (isUnsaved()) event.preventDefault();
});

const { first, languages, edition } = await ask("hello");
const earlier = kept();
state.languages = languages;
if (earlier?.data) {
  showScreen("work");
  begin(earlier, earlier.pinned);
} else if (!first || !(await open(first))) {
  showStart();
}
watch(edition);
