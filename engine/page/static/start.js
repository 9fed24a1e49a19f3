// The first screen: a file, an example, or a blank case.

import { formatFault, tryAsk } from "./api.js";
import { dialog } from "./dialog.js";
import { button, byId, h, render } from "./dom.js";
import { isUnsaved, publish, showNote, startCase, state } from "./state.js";

/** @param {string} id */
export function showScreen(id) {
  for (const each of ["start", "work"]) byId(each).hidden = each !== id;
  publish("bar");
}

/** @param {object} source */
export async function open(source) {
  byId("start").setAttribute("aria-busy", "true");
  const opened = await tryAsk("open", source);
  byId("start").removeAttribute("aria-busy");
  if (opened.refused) {
    state.note = opened.refused.map(formatFault).join("\n");
  } else {
    showScreen("work");
    startCase(opened);
  }
  publish("alerts");
  return !opened.refused;
}

/** @param {object} source */
function choose(source) {
  if (!isUnsaved()) return open(source);
  dialog("Discard your edits?", h("p", {}, "The case in the form has edits that are not saved."), "Discard them", () =>
    open(source),
  );
}

/** @param {StandardChoice[] | null} standards */
function blankForm(standards) {
  /** @param {Event} event @param {HTMLFormElement} form */
  const submit = (event, form) => {
    event.preventDefault();
    const chosen = new FormData(form).getAll("standard");
    if (chosen.length) return choose({ standards: chosen });
    showNote("Tick at least one standard.");
  };
  /** @param {StandardChoice} standard */
  const tick = ({ id, title }) =>
    h(
      "label",
      { "data-key": id },
      h("input", { type: "checkbox", name: "standard", value: id }),
      h("span", {}, title, h("small", {}, id)),
    );
  return h(
    "form",
    { on: { submit } },
    standards ? standards.map(tick) : h("p", { class: "quiet" }, "Reading the standards…"),
    h("button", { class: "primary" }, "Start a blank case"),
  );
}

export async function showStart() {
  showScreen("start");
  const { folder = "", files = [], examples = [] } = await tryAsk("choices");
  /** @param {string} name */
  const file = (name) => button(name, () => choose({ file: name }));
  /** @param {Example} example */
  const example = ({ name, title, standards }) =>
    button([title, h("small", {}, `${name} · ${standards.join(", ")}`)], () => choose({ example: name }));
  /** @param {StandardChoice[] | null} standards */
  const showWith = (standards) =>
    render(
      byId("start"),
      h("section", {}, h("h2", {}, "A new case"), blankForm(standards)),
      h(
        "section",
        {},
        h("h2", {}, `In ${folder}`),
        files.length ? files.map(file) : h("p", { class: "quiet" }, "This folder has no case files yet."),
      ),
      h("section", { class: "examples" }, h("h2", {}, "Examples"), examples.map(example)),
    );
  showWith(null);
  showWith((await tryAsk("standards", { file: "" })).standards ?? []);
}
