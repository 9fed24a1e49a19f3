// The line under the form that describes the field with the focus.

import { button, byId, h, render, symbol } from "../dom.js";
import { idOf, pathOf } from "../keys.js";
import { askLimit } from "../panels/limit.js";
import { varyField } from "../panels/optimise.js";
import { openTrace } from "../panels/trace.js";
import { state } from "../state.js";
import { choicesOf } from "./choices.js";
import { formDescription } from "./description.js";

/** @type {{path: string, field: Field} | null} */
let focused = null;

export function limitOfFocused() {
  if (focused?.field.kind === "number") askLimit(focused.path, focused.field.title);
}

/** @param {Field} field */
const canVary = (field) => field.kind === "number" || choicesOf(field).length > 1;

export function varyFocused() {
  if (focused && canVary(focused.field)) varyField(focused.path, focused.field);
}

export function explainForm() {
  focused = null;
  render(
    byId("help"),
    h(
      "p",
      {},
      "Click a field to see its help here. A number without a unit takes the unit beside it. You can paste cells from a spreadsheet into a list.",
    ),
  );
}

/** @param {Keys} keys @param {Field} field */
export function explainField(keys, field) {
  focused = { path: pathOf(state.data, keys), field };
  const byDefault = formDescription().defaults.get(idOf(keys));
  render(
    byId("help"),
    h("p", {}, h("b", {}, field.title), " ", field.symbol && symbol(field.symbol), h("br"), field.about.join(" ")),
    byDefault && button("Explain the default", () => openTrace(byDefault.subject)),
    field.kind === "number" && button("Find its limit", limitOfFocused, { title: "Alt+L" }),
    canVary(field) && button("Vary it", varyFocused, { title: "Let the optimiser change this field (Alt+O)" }),
  );
}
