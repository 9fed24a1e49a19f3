// The engine's last description of the form, indexed by place.

import { idOf } from "../keys.js";
import { state } from "../state.js";

/** @type {FormAnswer & {blocks: Block[]}} */
const EMPTY_FORM = { blocks: [], document_keys: [], required: [], defaults: [], messages: [] };
/** @type {{answer?: object, index: ReturnType<typeof indexed>}} */
let last = { answer: undefined, index: indexed(EMPTY_FORM) };

/** @param {FormAnswer & {blocks: Block[]}} form */
function indexed(form) {
  return {
    ...form,
    messagesById: Map.groupBy(form.messages, (each) => idOf(each.keys)),
    required: new Set(form.required.map(idOf)),
    defaults: new Map(form.defaults.map((each) => [idOf(each.keys), each])),
    switches: new Set(form.blocks.filter((block) => block.is_switch).map((block) => idOf(block.keys))),
  };
}

export function formDescription() {
  const answer = state.answers.form;
  if (answer !== last.answer && !answer?.refused) {
    last = { answer, index: indexed(answer ? { ...answer, blocks: answer.blocks ?? last.index.blocks } : EMPTY_FORM) };
  }
  return last.index;
}

/** @param {Keys} keys */
export const messagesAt = (keys) => formDescription().messagesById.get(idOf(keys)) ?? [];
