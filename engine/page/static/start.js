// The first screen: a file, an example, or a blank case.

import { attempt, sentence } from "./api.js";
import { dialog } from "./dialog.js";
import { button, byId, h, show } from "./dom.js";
import { begin, isUnsaved, say, state, tell } from "./state.js";

export function showScreen(id) {
  for (const each of ["start", "work"]) byId(each).hidden = each !== id;
  tell("bar");
}

export async function open(source) {
  byId("start").setAttribute("aria-busy", "true");
  const opened = await attempt("open", source);
  byId("start").removeAttribute("aria-busy");
  if (opened.refused) {
    state.note = opened.refused.map(sentence).join("\n");
  } else {
    showScreen("work");
    begin(opened);
  }
  tell("alerts");
  return !opened.refused;
}

function choose(source) {
  if (!isUnsaved()) return open(source);
  dialog("Discard your edits?", h("p", {}, "The case in the form has edits that are not saved."), "Discard them", () =>
    open(source),
  );
}

function blankForm(standards) {
  const submit = (event, form) => {
    event.preventDefault();
    const chosen = new FormData(form).getAll("standard");
    if (chosen.length) return choose({ standards: chosen });
    say("Tick at least one standard.");
  };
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
  const { folder = "", files = [], examples = [] } = await attempt("choices");
  const file = (name) => button(name, () => choose({ file: name }));
  const example = ({ name, title, standards }) =>
    button([title, h("small", {}, `${name} · ${standards.join(", ")}`)], () => choose({ example: name }));
  const showWith = (standards) =>
    show(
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
  showWith((await attempt("standards", { file: "" })).standards ?? []);
}
