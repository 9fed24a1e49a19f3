// The unit that stands beside a field or above a column, which a bare number takes.

import { isTyping } from "../state.js";

const BARE_NUMBER = /^[Øø⌀R]?\s*[-+−]?[\d.,\s'’]*\d[.,]?(e[-+]?\d+|\s*[·×x*]\s*10\^?[-+]?\d+|\^\d+)?$/i;
const lastShown = new Map();

/** @param {Json} stored */
function parts(stored) {
  const [, number, unit] = (typeof stored === "string" && stored.match(/^(.*\d[.,]?) (\D\S*)$/)) || [];
  return number && BARE_NUMBER.test(number) ? { number, unit } : {};
}

/**
 * The field in the unit that most of its texts have, so that 60 typed over 34 kN is 60 kN.
 * @type {<F extends Field>(texts: Json[], field: F, id: string) => F}
 */
export function inUnitOf(texts, field, id) {
  if (!field.unit) return field;
  if (!isTyping() || !lastShown.has(id)) {
    const groups = Map.groupBy(texts.map((text) => parts(text).unit).filter(Boolean), (unit) => unit);
    lastShown.set(id, [...groups.values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? field.unit);
  }
  const unit = lastShown.get(id);
  return unit === field.unit ? field : { ...field, unit, shown_unit: unit, own_unit: field.shown_unit };
}

/** @param {Json} stored @param {Field} field */
export const withoutUnit = (stored, field) => (parts(stored).unit === field.unit ? parts(stored).number : stored);

/** @param {string} typed @param {Field} field */
export function withUnit(typed, field) {
  const text = typed.trim();
  return field.unit && BARE_NUMBER.test(text) ? `${text} ${field.unit}` : text;
}
