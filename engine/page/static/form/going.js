// Move to a place in the form.

import { byId } from "../dom.js";
import { idOf } from "../keys.js";
import { state, tell } from "../state.js";

export function select(rowKeys) {
  if (idOf(rowKeys) === idOf(state.selected)) return;
  state.selected = rowKeys;
  tell("selection");
}

export const isSelected = (rows) => Boolean(state.selected) && rows.some((row) => idOf(row) === idOf(state.selected));

/** The field at these keys; or else the first of the nearest row, list or block round them. */
export function goTo(keys) {
  if (!byId(idOf(keys)) && keys.length) {
    for (const depth of keys.keys()) state.opened.add(idOf(keys.slice(0, depth)));
    tell("form");
  }
  for (let depth = keys.length; depth >= 0; depth -= 1) {
    const place = byId(idOf(keys.slice(0, depth)));
    if (!place) continue;
    const inside =
      place.querySelector("input.number") ?? place.querySelector("input, select") ?? place.querySelector("button");
    const target = place.matches("input, select") ? place : inside;
    place.scrollIntoView({ block: "nearest" });
    target?.focus();
    target?.select?.();
    return;
  }
}
