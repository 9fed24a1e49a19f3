// The engine's last description of the form, indexed by place.

import { idOf, leaves } from "../keys.js";
import { state } from "../state.js";

const NOTHING = { blocks: [], document_keys: [], required: [], defaults: [], remarks: [] };
let last = { answer: undefined, index: indexed(NOTHING) };

function indexed(form) {
  const remarks = Map.groupBy(form.remarks, (remark) => idOf(remark.keys));
  return {
    ...form,
    remarksById: remarks,
    required: new Set(form.required.map(idOf)),
    defaults: new Map(form.defaults.map((each) => [idOf(each.keys), each])),
    switches: new Set(form.blocks.filter((block) => block.is_switch).map((block) => idOf(block.keys))),
    /** The keys of the case's confirmations of this place. A path may be written whole, or as nested blocks. */
    confirmationsOf(keys) {
      const paths = [pathOf(form, keys), ...(remarks.get(idOf(keys)) ?? []).map((remark) => remark.path)];
      const written = state.data.confirm ? [...leaves(state.data.confirm)] : [];
      return written.filter(([inner]) => paths.includes(inner.join("."))).map(([inner]) => ["confirm", ...inner]);
    },
  };
}

/** As messages and confirmations write it: with a row's name. */
function pathOf(form, keys) {
  const lists = form.blocks.flatMap((block) => block.lists);
  let node = state.data;
  const names = keys.map((key, depth) => {
    node = node?.[key];
    const list = typeof key === "number" && lists.find((each) => idOf(each.keys) === idOf(keys.slice(0, depth)));
    return list ? node?.[list.columns[0].keys[0]] : key;
  });
  return names.join(".");
}

export function described() {
  const answer = state.answers.form;
  if (answer !== last.answer && !answer?.refused) {
    last = { answer, index: indexed(answer ? { ...answer, blocks: answer.blocks ?? last.index.blocks } : NOTHING) };
  }
  return last.index;
}

export const remarksAt = (keys) => described().remarksById.get(idOf(keys)) ?? [];
