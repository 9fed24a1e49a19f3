// The bar at the top, and the messages under it.

import { formatFault } from "./api.js";
import { button, byId, h, render } from "./dom.js";
import { download, downloadCase, loadFromDisk, save, saveAs } from "./files.js";
import { pin } from "./panels/variants.js";
import { showScreen, showStart } from "./start.js";
import { canRedo, canUndo, isCurrent, isUnsaved, redo, showNote, state, subscribe, undo } from "./state.js";

function showBar() {
  const brand = h("b", { class: "brand" }, "railcalc");
  if (byId("work").hidden || !state.data) {
    render(
      byId("bar"),
      brand,
      h("span", { class: "file" }),
      state.data && button("Back to the case", () => showScreen("work")),
    );
    return;
  }
  const { file, example } = state.source;
  const name = file || (example ? `Example ${example}` : "New case");
  const saveStatus = isUnsaved() ? "unsaved edits" : file && !state.conflict ? "saved" : "not saved";
  document.title = `${isUnsaved() ? "• " : ""}${name} – railcalc`;
  render(
    byId("bar"),
    brand,
    button("Open…", showStart),
    h("span", { class: "file" }, name, h("small", { id: "standing" }, saveStatus)),
    button("Undo", undo, { title: "Ctrl+Z", disabled: !canUndo() }),
    button("Redo", redo, { title: "Ctrl+Y", disabled: !canRedo() }),
    button(state.pinned ? "Pin again" : "Pin", pin, {
      title: "Remember this variant, to compare later edits with it",
      disabled: !state.answers.verdict?.summary,
    }),
    button("Download…", download),
    button("Save as…", saveAs),
    button("Save", save, { title: "Ctrl+S", class: "primary" }),
  );
}

/** @param {Conflict} conflict */
function conflictLine({ isGone, refused }) {
  const { file } = state.source;
  if (isGone) return h("p", {}, `${file} is no longer on disk. Save writes it again.`);
  const why = refused
    ? `and cannot be read: ${refused.map(formatFault).join(" ")}`
    : "and you have edits of your own. Save will not overwrite it.";
  return h(
    "p",
    {},
    `${file} has changed on disk, ${why} `,
    !refused && button("Load the file", loadFromDisk),
    button("Save mine as…", saveAs),
  );
}

function showAlerts() {
  const isOffline = isCurrent("verdict") && state.answers.verdict?.refused?.[0].code === "offline";
  render(
    byId("alerts"),
    state.conflict && conflictLine(state.conflict),
    isOffline &&
      h(
        "p",
        {},
        "railcalc has stopped, so nothing can be computed or saved. ",
        button("Download the case", downloadCase),
      ),
    state.note &&
      h(
        "p",
        {},
        state.note,
        " ",
        button("Dismiss", () => showNote("")),
      ),
  );
}

subscribe(["bar", "outdated", "answer verdict"], showBar);
subscribe(["alerts", "outdated", "answer verdict"], showAlerts);
