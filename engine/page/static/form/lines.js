// A field with its title, symbol and unit.

import { button, h, symbol } from "../dom.js";
import { get, idOf } from "../keys.js";
import { publish, state } from "../state.js";
import { control, hasOwnUnit } from "./controls.js";
import { messageLines } from "./messages.js";
import { inUnitOf } from "./units.js";

/** @param {Keys} keys @param {Field} declared @param {{isWide?: boolean, after?: Child}} options */
export function fieldLine(keys, declared, { isWide = false, after = null } = {}) {
  const field = inUnitOf([get(state.data, keys)], declared, idOf(keys));
  const unit = field.unit && !hasOwnUnit(keys, field) ? field.shown_unit : "";
  const usual = field.own_unit ? field.usual : field.usual?.replace(field.shown_unit ?? "", "").trim();
  return h(
    "div",
    { "data-key": `line ${idOf(keys)}` },
    h(
      "div",
      { class: ["line", isWide && "wide"] },
      h("label", { for: idOf(keys) }, field.title, " ", field.kind === "number" && symbol(field.symbol)),
      control(keys, field, field.title),
      after,
      field.kind === "number" && [
        h("span", { class: "unit" }, unit),
        h("span", { class: "usual", title: usual && `Usually ${field.usual}` }, usual),
      ],
    ),
    messageLines(keys),
  );
}

/**
 * Opens or closes the optional keys of a block.
 * @param {Keys} keys
 * @param {number} hidden
 * @param {string} text
 */
export function moreButton(keys, hidden, text = `${hidden} more`) {
  const toggle = () => {
    if (!state.opened.delete(idOf(keys))) state.opened.add(idOf(keys));
    publish("form");
  };
  const isOpen = state.opened.has(idOf(keys));
  return (
    (hidden > 0 || isOpen) &&
    button(isOpen ? "Fewer" : text, toggle, { class: "link", "data-key": "more", "aria-expanded": String(isOpen) })
  );
}
