// One input of the form, and what its text does to the case.

import { h } from "../dom.js";
import { get, idOf } from "../keys.js";
import { edit, endTyping, publish, state } from "../state.js";
import { choicesOf, inWords } from "./choices.js";
import { formDescription, messagesAt } from "./description.js";
import { withText } from "./editing.js";
import { explainField } from "./help.js";
import { withoutUnit, withUnit } from "./units.js";

/** @param {Keys} keys */
function storedAt(keys) {
  const value = get(state.data, keys);
  return typeof value === "string" ? value : value == null ? "" : JSON.stringify(value);
}

/**
 * Whether the field's text names a unit of its own, or lacks one in the file.
 * @param {Keys} keys
 * @param {Field} field
 */
export function hasOwnUnit(keys, field) {
  const stored = storedAt(keys);
  return stored !== "" && withoutUnit(stored, field) === stored;
}

/** @param {Keys} keys @param {Field} field @param {Attributes} attributes @param {string} placeholder */
function choiceBox(keys, field, attributes, placeholder) {
  const stored = storedAt(keys);
  const choices = choicesOf(field);
  /** @param {string} choice */
  const words = (choice) => inWords(field, choice);
  const offered = stored === "" || choices.includes(stored) ? choices : [...choices, stored];
  /** @param {Event} _ @param {HTMLInputElement} node */
  const change = (_, node) => edit(withText(state.data, keys, node.value));
  return h(
    "select",
    { ...attributes, props: { value: stored }, on: { ...attributes.on, change } },
    h("option", { value: "" }, placeholder && `(${words(placeholder)})`),
    offered.map((choice) => h("option", { value: choice }, words(choice))),
  );
}

/** @param {Keys} keys @param {Field} field @param {Attributes} attributes @param {string} placeholder */
function textBox(keys, field, attributes, placeholder) {
  const stored = storedAt(keys);
  const list = field.choices.length ? `choices ${idOf(keys)}` : null;
  /** @param {Event} _ @param {HTMLInputElement} node */
  const input = (_, node) => {
    node.typed = withUnit(node.value, field);
    edit(withText(state.data, keys, node.typed), idOf(keys));
  };
  const change = () => {
    endTyping();
    publish("form");
  };
  const props = { value: withoutUnit(stored, field), stored };
  const on = { ...attributes.on, input, change };
  return [
    h("input", { ...attributes, list, placeholder, props, on, autocomplete: "off", spellcheck: "false" }),
    list &&
      h(
        "datalist",
        { id: list },
        field.choices.map((choice) => h("option", { value: choice }, inWords(field, choice))),
      ),
  ];
}

/** @param {Keys} keys @param {Field} field @param {string} label */
export function control(keys, field, label) {
  const { required, defaults } = formDescription();
  const id = idOf(keys);
  const kinds = messagesAt(keys).map((each) => each.kind);
  const isEmpty = storedAt(keys) === "";
  const attributes = {
    id,
    "data-key": id,
    "data-path": keys.join("."),
    "aria-label": label,
    "aria-invalid": kinds.includes("error") && "true",
    "aria-required": required.has(id) && "true",
    class: [field.kind, ...kinds, isEmpty && "empty", isEmpty && required.has(id) && "missing"],
    on: { focusin: () => explainField(keys, field) },
  };
  const placeholder = defaults.has(id) ? defaults.get(id)?.text || "computed" : "";
  const inItsUnit = placeholder && field.own_unit ? `${placeholder} ${field.own_unit}` : placeholder;
  const isChoice = field.kind === "boolean" || (field.choices.length && !field.is_open);
  return (isChoice ? choiceBox : textBox)(keys, field, attributes, inItsUnit);
}

/** @type {(title: string) => Field} */
export const plainField = (title) => ({ title, kind: "text", unit: "", choices: [], about: [] });
