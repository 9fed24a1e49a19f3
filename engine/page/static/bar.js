// The bar at the top, and the messages under it.

import { sentence } from "./api.js";
import { button, byId, h, show } from "./dom.js";
import { download, downloadCase, loadFromDisk, save, saveAs } from "./files.js";
import { pin } from "./panels/variants.js";
import { showScreen, showStart } from "./start.js";
import { canRedo, canUndo, isCurrent, isUnsaved, listen, redo, say, state, undo } from "./state.js";

function showBar() {
  const brand = h("b", { class: "brand" }, "railcalc");
  if (byId("work").hidden || !state.data) {
    show(
      byId("bar"),
      brand,
      h("span", { class: "file" }),
      state.data && button("Back to the case", () => showScreen("work")),
    );
    return;
  }
  const { file, example } = state.source;
  const name = file || (example ? `Example ${example}` : "New case");
  const standing = isUnsaved() ? "unsaved edits" : file && !state.conflict ? "saved" : "not saved";
  document.title = `${isUnsaved() ? "• " : ""}${name} – railcalc`;
  show(
    byId("bar"),
    brand,
    button("Open…", showStart),
    h("span", { class: "file" }, name, h("small", { id: "standing" }, standing)),
    button("Undo", undo, { title: "Ctrl+Z", disabled: !canUndo() }),
    button("Redo", redo, { title: "Ctrl+Y", disabled: !canRedo() }),
    button(state.pinned ? "Pin anew" : "Pin", pin, {
      title: "Hold this variant to compare with",
      disabled: !state.answers.verdict?.summary,
    }),
    button("Download…", download),
    button("Save as…", saveAs),
    button("Save", save, { title: "Ctrl+S", class: "primary" }),
  );
}

function conflictLine({ isGone, refused }) {
  const { file } = state.source;
  if (isGone) return h("p", {}, `${file} is no longer on disk. Save writes it again.`);
  const why = refused
    ? `and cannot be read: ${refused.map(sentence).join(" ")}`
    : "and you have edits of your own. Save will not write over it.";
  return h(
    "p",
    {},
    `${file} has changed on disk, ${why} `,
    !refused && button("Load the file", loadFromDisk),
    button("Save mine as…", saveAs),
  );
}

function showAlerts() {
  const isOffline = isCurrent("verdict") && state.answers.verdict.refused?.[0].code === "offline";
  show(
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
        button("Dismiss", () => say("")),
      ),
  );
}

for (const topic of ["bar", "outdated", "answer verdict"]) listen(topic, showBar);
for (const topic of ["alerts", "outdated", "answer verdict"]) listen(topic, showAlerts);
