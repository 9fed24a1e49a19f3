// Start the page, and bind its keyboard shortcuts.

import { ask } from "./api.js";
import "./bar.js";
import { dialogBox } from "./dialog.js";
import { byId, focusedElement, targetOf } from "./dom.js";
import { save, watch } from "./files.js";
import "./form/form.js";
import { limitOfFocused, varyFocused } from "./form/help.js";
import "./panels/tabs.js";
import { open, showScreen, showStart } from "./start.js";
import { isUnsaved, redo, startCase, state, storedDraft, undo } from "./state.js";
import "./verdict.js";

/** @type {HTMLElement | null} */
let lastField = null;

function switchPane() {
  if (byId("form").contains(document.activeElement)) {
    lastField = focusedElement();
    byId("verdict").focus();
  } else {
    (lastField?.isConnected ? lastField : byId("form").querySelector("input"))?.focus();
  }
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (event.altKey && !event.ctrlKey) return { KeyL: limitOfFocused, KeyO: varyFocused, KeyR: switchPane }[event.code];
  if (event.altKey || !(event.ctrlKey || event.metaKey)) return null;
  // By the letter where the layout has Latin ones, since Z and Y change places on many.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
  const hasOwnUndo = targetOf(event).closest("form");
  return { s: save, ...(!hasOwnUndo && { z: event.shiftKey ? redo : undo, y: redo }) }[letter];
}

document.addEventListener("keydown", (event) => {
  const action = !byId("work").hidden && !dialogBox().open && shortcut(event);
  if (!action) return;
  event.preventDefault();
  action();
});

window.addEventListener("beforeunload", (event) => {
  if (isUnsaved()) event.preventDefault();
});

const { first, languages, edition } = await ask("hello");
const earlier = storedDraft();
state.languages = languages;
if (earlier?.data) {
  showScreen("work");
  startCase(earlier, earlier.pinned);
} else if (!first || !(await open(first))) {
  showStart();
}
watch(edition);
