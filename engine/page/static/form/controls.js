// One input of the form, and what its text does to the case.

import { h } from "../dom.js";
import { get, idOf, isBlock, withValue } from "../keys.js";
import { edit, endTyping, state, tell } from "../state.js";
import { described, remarksAt } from "./described.js";
import { explainField } from "./help.js";
import { withoutUnit, withUnit } from "./units.js";

const ANSWERS = { true: "yes", false: "no" };

function storedAt(keys) {
  const value = get(state.data, keys);
  return typeof value === "string" ? value : value == null ? "" : JSON.stringify(value);
}

/** Whether the field's text names a unit of its own, or lacks one in the file. */
export function hasOwnUnit(keys, field) {
  const stored = storedAt(keys);
  return stored !== "" && withoutUnit(stored, field) === stored;
}

/** A block that is left empty goes too, unless being there is what switches a part of the standard on. */
export function without(data, keys) {
  if (get(data, keys) === undefined) return data;
  const parent = keys.slice(0, -1);
  const smaller = withValue(data, keys, undefined);
  const block = get(smaller, parent);
  const stays = !parent.length || typeof parent.at(-1) === "number" || described().switches.has(idOf(parent));
  return isBlock(block) && !Object.keys(block).length && !stays ? without(smaller, parent) : smaller;
}

export const withText = (data, keys, text) => (text === "" ? without(data, keys) : withValue(data, keys, text));

function choiceBox(keys, field, attributes, placeholder) {
  const stored = storedAt(keys);
  const choices = field.kind === "boolean" ? Object.keys(ANSWERS) : field.choices;
  const words = (choice) => (field.kind === "boolean" && ANSWERS[choice]) || choice.replaceAll("_", " ");
  const offered = stored === "" || choices.includes(stored) ? choices : [...choices, stored];
  const change = (_, node) => edit(withText(state.data, keys, node.value));
  return h(
    "select",
    { ...attributes, own: { value: stored }, on: { ...attributes.on, change } },
    h("option", { value: "" }, placeholder && `(${words(placeholder)})`),
    offered.map((choice) => h("option", { value: choice }, words(choice))),
  );
}

function textBox(keys, field, attributes, placeholder) {
  const stored = storedAt(keys);
  const list = field.choices.length ? `choices ${idOf(keys)}` : null;
  const input = (_, node) => {
    node.typed = withUnit(node.value, field);
    edit(withText(state.data, keys, node.typed), idOf(keys));
  };
  const change = () => {
    endTyping();
    tell("form");
  };
  const own = { value: withoutUnit(stored, field), stored };
  const on = { ...attributes.on, input, change };
  return [
    h("input", { ...attributes, list, placeholder, own, on, autocomplete: "off", spellcheck: "false" }),
    list &&
      h(
        "datalist",
        { id: list },
        field.choices.map((choice) => h("option", { value: choice })),
      ),
  ];
}

export function control(keys, field, label) {
  const { required, defaults } = described();
  const id = idOf(keys);
  const kinds = remarksAt(keys).map((remark) => remark.kind);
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
  const placeholder = defaults.has(id) ? defaults.get(id).text || "computed" : "";
  const inItsUnit = placeholder && field.own_unit ? `${placeholder} ${field.own_unit}` : placeholder;
  const isChoice = field.kind === "boolean" || (field.choices.length && !field.is_open);
  return (isChoice ? choiceBox : textBox)(keys, field, attributes, inItsUnit);
}

export const plainField = (title) => ({ title, kind: "text", unit: "", choices: [], about: [] });
