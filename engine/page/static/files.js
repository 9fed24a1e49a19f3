// Save and download, and keep up with what happens to the files on disk.

import { ask, messageOf, post, tryAsk } from "./api.js";
import { dialog } from "./dialog.js";
import { h } from "./dom.js";
import { submitReasons } from "./form/messages.js";
import { draft, invalidateAnswers, isUnsaved, publish, replace, showNote, state, storeDraft } from "./state.js";

const WATCH_INTERVAL = 700; // milliseconds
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

/** @param {string} target */
async function saveTo(target) {
  submitReasons();
  const { data, source } = state;
  isSaving = true;
  try {
    const { file, digest } = await ask("save", { text: source.text, digest: source.digest, draft: draft(), target });
    Object.assign(state, {
      source: { ...source, file, digest, example: "", saved: JSON.stringify(data) },
      conflict: null,
      note: "",
    });
    invalidateAnswers();
    publish("alerts");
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
  /** @param {Record<string, string>} values */
  const act = ({ name }) => saveTo(/\.(ya?ml|json)$/i.test(name.trim()) ? name.trim() : `${name.trim()}.yaml`);
  dialog("Save as", h("label", {}, "File name, in the folder that railcalc was started in", name), "Save", act);
}

export async function save() {
  if (!state.source.file) return saveAs();
  if (isSaving) return;
  try {
    await saveTo(state.source.file);
  } catch (error) {
    showNote(`Not saved. ${messageOf(error)}`);
  }
}

/** @param {Blob} blob @param {string} name */
function downloadBlob(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name.split("/").at(-1) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** It needs no server, so it keeps the edits when that has been stopped. */
export const downloadCase = () => downloadBlob(new Blob([JSON.stringify(state.data, null, 2)]), `${stem()}.json`);

export function download() {
  const names = new Intl.DisplayNames(["en"], { type: "language" });
  /** @param {string} name @param {string} title @param {(string | undefined)[][]} options */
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
    downloadBlob(await (await post("download", { text: state.source.text, draft: draft(), ...options })).blob(), name);
  });
}

/** This counts as an edit, so that Undo brings back what stood in the form. */
export async function loadFromDisk() {
  const { source, data: before } = state;
  const opened = await tryAsk("open", { file: source.file });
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
  storeDraft();
  publish("alerts");
}

/** @type {number | null} */
let edition = null;

async function checkFile() {
  const { source } = state;
  const seen = await tryAsk("watch", { file: source.file });
  // An edition of null stands for no connection, so losing it and getting it back both outdate the results.
  if ((seen.edition ?? null) !== edition) {
    edition = seen.edition ?? null;
    invalidateAnswers();
  }
  if (seen.refused || isSaving || source !== state.source) return;
  if (seen.digest === source.digest) state.conflict = null;
  else if (!seen.digest) state.conflict = { isGone: true };
  else if (isUnsaved()) state.conflict = {};
  else await loadFromDisk();
  publish("alerts", "bar");
}

/** @param {number} firstEdition */
export async function watch(firstEdition) {
  edition = firstEdition;
  for (;;) {
    if (state.data) await checkFile();
    await new Promise((done) => setTimeout(done, WATCH_INTERVAL));
  }
}
