// A confirmation holds for one value or one list. It is withdrawn when that changes.

import { get, keysOf, leaves, withValue } from "./keys.js";

/**
 * The reasons by path, which the case may write whole or as nested blocks.
 * @param {Json} data
 * @returns {Map<string, Json>}
 */
export function confirmations(data) {
  const written = data.confirm ? [...leaves(data.confirm)] : [];
  return new Map(written.filter(([keys]) => keys.length).map(([keys, reason]) => [keys.join("."), reason]));
}

/** @param {Json} data @param {string[]} paths */
export function withoutConfirmations(data, paths) {
  const kept = [...confirmations(data)].filter(([path]) => !paths.includes(path));
  return withValue(data, ["confirm"], kept.length ? Object.fromEntries(kept) : undefined);
}

// Where several doubts are about one path, the key of a confirmation names its doubt in brackets.
const NAMED_DOUBT = / \([A-Za-z]\w*( at .+)?\)$/;

/** @param {Json} data @param {string} key */
function confirmedValue(data, key) {
  const keys = keysOf(data, key.replace(NAMED_DOUBT, ""));
  return keys && JSON.stringify(get(data, keys));
}

/**
 * The paths of the confirmations whose value, row or list this edit changes, renames or removes.
 * @param {Json} before
 * @param {Json} after
 */
export const outdatedBy = (before, after) =>
  [...confirmations(after).keys()].filter(
    (path) => confirmations(before).has(path) && confirmedValue(before, path) !== confirmedValue(after, path),
  );
