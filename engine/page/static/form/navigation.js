// Move to a place in the form.

import { idOf } from "../keys.js";
import { publish, state } from "../state.js";

/** @param {Keys} rowKeys */
export function select(rowKeys) {
  if (idOf(rowKeys) === idOf(state.selected)) return;
  state.selected = rowKeys;
  publish("selection");
}

/** @param {Keys[]} rows */
export const isSelected = (rows) => Boolean(state.selected) && rows.some((row) => idOf(row) === idOf(state.selected));

/**
 * Focus the field at these keys, or else the first field of the nearest row, list or block that contains them.
 * @param {Keys} keys
 */
export function goTo(keys) {
  if (!document.getElementById(idOf(keys)) && keys.length) {
    for (const depth of keys.keys()) state.opened.add(idOf(keys.slice(0, depth)));
    publish("form");
  }
  for (let depth = keys.length; depth >= 0; depth -= 1) {
    const place = document.getElementById(idOf(keys.slice(0, depth)));
    if (!place) continue;
    const inside =
      place.querySelector("input.number") ?? place.querySelector("input, select") ?? place.querySelector("button");
    const target = place.matches("input, select") ? place : inside;
    place.scrollIntoView({ block: "nearest" });
    if (target instanceof HTMLElement) target.focus();
    if (target instanceof HTMLInputElement) target.select();
    return;
  }
}
