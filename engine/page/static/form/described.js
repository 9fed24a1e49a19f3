// The engine's last description of the form, indexed by place.

import { idOf } from "../keys.js";
import { state } from "../state.js";

const NOTHING = { blocks: [], document_keys: [], required: [], defaults: [], remarks: [] };
let last = { answer: undefined, index: indexed(NOTHING) };

function indexed(form) {
  return {
    ...form,
    remarksById: Map.groupBy(form.remarks, (remark) => idOf(remark.keys)),
    required: new Set(form.required.map(idOf)),
    defaults: new Map(form.defaults.map((each) => [idOf(each.keys), each])),
    switches: new Set(form.blocks.filter((block) => block.is_switch).map((block) => idOf(block.keys))),
  };
}

export function described() {
  const answer = state.answers.form;
  if (answer !== last.answer && !answer?.refused) {
    last = { answer, index: indexed(answer ? { ...answer, blocks: answer.blocks ?? last.index.blocks } : NOTHING) };
  }
  return last.index;
}

export const remarksAt = (keys) => described().remarksById.get(idOf(keys)) ?? [];
