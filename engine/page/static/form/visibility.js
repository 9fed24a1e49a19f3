// Which fields the form shows.

import { get, idOf } from "../keys.js";
import { isTyping, state } from "../state.js";

let shownBefore = new Set();
let shownNow = new Set();

export function startShowing() {
  shownBefore = shownNow;
  shownNow = new Set();
}

/** @param {Keys} keys */
export const isGiven = (keys) => get(state.data, keys) !== undefined;

/**
 * Half a number can break a calculation, so nothing goes away while one is being typed.
 * @param {string} id
 * @param {boolean} isWanted
 */
export function isShown(id, isWanted) {
  const shown = isWanted || (isTyping() && shownBefore.has(id)) || document.activeElement?.id === id;
  if (shown) shownNow.add(id);
  return shown;
}

/** @param {{need: Need}} item */
export const isOffered = (item) => item.need !== "none" || state.showsAll;
/** @param {Keys} keys */
export const isOpened = (keys) => state.showsAll || state.opened.has(idOf(keys));
