// Save and download, and keep up with what happens to the files on disk.

import { ask, attempt, fetched } from "./api.js";
import { dialog } from "./dialog.js";
import { h } from "./dom.js";
import { enterReasons } from "./form/remarks.js";
import { draft, isUnsaved, keep, outdate, replace, say, state, tell } from "./state.js";

const WATCH_EVERY = 700; // milliseconds
const FORMATS = {
  ".pdf": "Report (PDF)",
  ".xlsx": "Live workbook (XLSX)",
  ".html": "Report (HTML)",
  ".json": "Record (JSON)",
};
let isSaving = false;

function stem() {
  const { file, example } = state.source;
  const title = typeof state.data.title === "string" ? state.data.title : "";
  return (
    file.replace(/\.\w+$/, "") ||
    example ||
    title
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, "-")
      .replace(/^-|-$/g, "") ||
    "case"
  );
}

async function saveTo(target) {
  enterReasons();
  const { data, source } = state;
  isSaving = true;
  try {
    const { file, digest } = await ask("save", { text: source.text, digest: source.digest, draft: draft(), target });
    Object.assign(state, {
      source: { ...source, file, digest, example: "", saved: JSON.stringify(data) },
      conflict: null,
      note: "",
    });
    outdate();
    tell("alerts");
  } finally {
    isSaving = false;
  }
}

export function saveAs() {
  const name = h("input", {
    type: "text",
    name: "name",
    value: `${stem()}${state.source.file && "-2"}.yaml`,
    required: true,
  });
  const act = ({ name }) => saveTo(/\.(ya?ml|json)$/i.test(name.trim()) ? name.trim() : `${name.trim()}.yaml`);
  dialog("Save as", h("label", {}, "File name, in the folder that railcalc was started in", name), "Save", act);
}

export async function save() {
  if (!state.source.file) return saveAs();
  if (isSaving) return;
  try {
    await saveTo(state.source.file);
  } catch (error) {
    say(`Not saved. ${error.message}`);
  }
}

function handOver(blob, name) {
  const link = h("a", { href: URL.createObjectURL(blob), download: name.split("/").at(-1) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** It needs no server, so it keeps the edits when that has been stopped. */
export const downloadCase = () => handOver(new Blob([JSON.stringify(state.data, null, 2)]), `${stem()}.json`);

export function download() {
  const names = new Intl.DisplayNames(["en"], { type: "language" });
  const choice = (name, title, options) =>
    h(
      "label",
      {},
      title,
      h(
        "select",
        { name },
        options.map(([value, text]) => h("option", { value }, text)),
      ),
    );
  const content = [
    choice("suffix", "Format", Object.entries(FORMATS)),
    choice(
      "language",
      "Language",
      state.languages.map((code) => [code, names.of(code)]),
    ),
    h("label", {}, h("input", { type: "checkbox", name: "compare" }), "With every method that the case has inputs for"),
    isUnsaved() && h("p", { class: "quiet" }, "It is made from the form, with the edits that are not saved yet."),
  ];
  dialog("Download", content, "Download", async (options) => {
    const name = `${stem()}${options.suffix === ".json" ? "-record" : ""}${options.suffix}`;
    handOver(await (await fetched("download", { text: state.source.text, draft: draft(), ...options })).blob(), name);
  });
}

/** As an edit, so that what stood in the form can be had back with Undo. */
export async function loadFromDisk() {
  const { source, data: before } = state;
  const opened = await attempt("open", { file: source.file });
  if (source !== state.source || before !== state.data) return;
  if (opened.refused) {
    state.conflict = { refused: opened.refused };
  } else {
    Object.assign(state, {
      source: { ...source, digest: opened.digest, text: opened.text, saved: JSON.stringify(opened.data) },
      conflict: null,
    });
    replace(opened.data);
    state.note = `${source.file} changed on disk, and was loaded again.`;
  }
  keep();
  tell("alerts");
}

let edition = null;

async function look() {
  const { source } = state;
  const seen = await attempt("watch", { file: source.file });
  // An edition of null stands for no connection, so losing it and getting it back both outdate the results.
  if ((seen.edition ?? null) !== edition) {
    edition = seen.edition ?? null;
    outdate();
  }
  if (seen.refused || isSaving || source !== state.source) return;
  if (seen.digest === source.digest) state.conflict = null;
  else if (!seen.digest) state.conflict = { isGone: true };
  else if (isUnsaved()) state.conflict = {};
  else await loadFromDisk();
  tell("alerts", "bar");
}

export async function watch(firstEdition) {
  edition = firstEdition;
  for (;;) {
    if (state.data) await look();
    await new Promise((done) => setTimeout(done, WATCH_EVERY));
  }
}
