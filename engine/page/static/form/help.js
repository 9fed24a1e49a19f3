// The line under the form that describes the field with the focus.

import { button, byId, h, render, symbol } from "../dom.js";
import { idOf, pathOf } from "../keys.js";
import { askLimit } from "../panels/limit.js";
import { openTrace } from "../panels/trace.js";
import { state } from "../state.js";
import { formDescription } from "./description.js";

/** @type {{path: string, field: Field} | null} */
let focused = null;

export function limitOfFocused() {
  if (focused?.field.kind === "number") askLimit(focused.path, focused.field.title);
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
  );
}
