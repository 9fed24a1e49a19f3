// The line under the form that describes the field with the focus.

import { button, byId, h, show, symbol } from "../dom.js";
import { idOf, pathOf } from "../keys.js";
import { askLimit } from "../panels/limit.js";
import { follow } from "../panels/trace.js";
import { state } from "../state.js";
import { described } from "./described.js";

let focused = null;

export function limitOfFocused() {
  if (focused?.field.kind === "number") askLimit(focused.path, focused.field.title);
}

export function explainField(keys, field) {
  focused = keys && { path: pathOf(state.data, keys), field };
  if (!focused)
    return show(
      byId("help"),
      h("p", {}, "A bare number takes the unit beside it. Lists take cells pasted from a spreadsheet."),
    );
  const byDefault = described().defaults.get(idOf(keys));
  show(
    byId("help"),
    h("p", {}, h("b", {}, field.title), " ", field.symbol && symbol(field.symbol), h("br"), field.about.join(" · ")),
    byDefault && button("Trace the default", () => follow(byDefault.subject)),
    field.kind === "number" && button("Find its limit", limitOfFocused, { title: "Alt+L" }),
  );
}
