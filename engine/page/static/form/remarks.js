// What stands under a field: an error with its hint, or a doubt that a reason can lift.

import { confirmations, withoutConfirmations } from "../confirmations.js";
import { button, h } from "../dom.js";
import { get, idOf, withValue } from "../keys.js";
import { edit, state } from "../state.js";
import { without } from "./controls.js";
import { described, remarksAt } from "./described.js";
import { goTo } from "./going.js";

function confirming(remark) {
  const submit = (event, node) => {
    event.preventDefault();
    const reason = node.querySelector("input").value.trim();
    edit(withValue(state.data, ["confirm", remark.path], reason));
    goTo(remark.keys);
  };
  const box = h("input", {
    required: true,
    placeholder: "Why this value is right",
    "aria-label": `Reason for ${remark.path}`,
  });
  return h("form", { on: { submit } }, box, h("button", {}, "Confirm"));
}

function withdrawing({ path }) {
  const withdraw = () => edit(withoutConfirmations(state.data, [path]));
  const reason = confirmations(state.data).get(path);
  return reason && [h("b", {}, ` Confirmed: ${reason} `), button("Withdraw", withdraw)];
}

function remarkLine(remark, subject) {
  const isBlank = get(state.data, remark.keys) === null;
  if (remark.kind === "missing" && (!isBlank || described().required.has(idOf(remark.keys)))) return null;
  // One reason answers every doubt about a key.
  const isLast = remark === remarksAt(remark.keys).findLast((each) => each.kind === remark.kind);
  return h(
    "div",
    { class: ["remark", remark.kind], "data-key": `${remark.kind} ${remark.path}` },
    subject && h("b", {}, `${subject}: `),
    remark.where && `${remark.where}: `,
    remark.kind === "missing" ? "It stands in the file without a value. " : `${remark.message.replace(/\.$/, "")}. `,
    remark.kind !== "missing" && remark.hint,
    isLast && remark.kind === "doubt" && remark.can_confirm && confirming(remark),
    isLast && remark.kind === "confirmed" && withdrawing(remark),
    isBlank && button("Remove the key", () => edit(without(state.data, remark.keys))),
  );
}

/** An empty field that is needed is only outlined, so that a blank form is no wall of errors. */
export const remarkLines = (keys, subject = "") =>
  remarksAt(keys)
    .map((each) => remarkLine(each, subject))
    .filter(Boolean);

/** A reason that is typed but not yet entered belongs in what is saved. */
export function enterReasons() {
  for (const box of document.querySelectorAll(".remark form input")) {
    if (box.value.trim()) box.form.requestSubmit();
  }
}
