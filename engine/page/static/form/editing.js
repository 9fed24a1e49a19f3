// Write a field's text into the case, or take a key out of it.

import { get, idOf, isBlock, withValue } from "../keys.js";
import { formDescription } from "./description.js";

/**
 * A block that is left empty goes too, unless being there is what switches a part of the standard on.
 * @param {Json} data
 * @param {Keys} keys
 * @returns {Json}
 */
export function withoutKey(data, keys) {
  if (get(data, keys) === undefined) return data;
  const parent = keys.slice(0, -1);
  const smaller = withValue(data, keys, undefined);
  const block = get(smaller, parent);
  const stays = !parent.length || typeof parent.at(-1) === "number" || formDescription().switches.has(idOf(parent));
  return isBlock(block) && !Object.keys(block).length && !stays ? withoutKey(smaller, parent) : smaller;
}

/** @param {Json} data @param {Keys} keys @param {string} text */
export const withText = (data, keys, text) => (text === "" ? withoutKey(data, keys) : withValue(data, keys, text));
