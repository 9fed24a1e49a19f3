// The messages under a field: an error with its hint, or a doubt that the user can confirm with a reason.

import { confirmations, withoutConfirmations } from "../confirmations.js";
import { button, h } from "../dom.js";
import { get, idOf, withValue } from "../keys.js";
import { edit, state } from "../state.js";
import { formDescription, messagesAt } from "./description.js";
import { withoutKey } from "./editing.js";
import { goTo } from "./navigation.js";

/** @param {FieldMessage} item */
function confirmationForm(item) {
  /** @param {Event} event @param {HTMLFormElement} node */
  const submit = (event, node) => {
    event.preventDefault();
    const reason = node.querySelector("input")?.value.trim();
    edit(withValue(state.data, ["confirm", item.path], reason));
    goTo(item.keys);
  };
  const box = h("input", {
    required: true,
    placeholder: "Why this value is right",
    "aria-label": `Reason for ${item.path}`,
  });
  return h("form", { on: { submit } }, box, h("button", {}, "Confirm"));
}

/** @param {FieldMessage} item */
function confirmedReason({ path }) {
  const withdraw = () => edit(withoutConfirmations(state.data, [path]));
  const reason = confirmations(state.data).get(path);
  return reason && [h("b", {}, ` Confirmed: ${reason} `), button("Withdraw", withdraw)];
}

/** @param {FieldMessage} item @param {string} subject */
function messageLine(item, subject) {
  const isBlank = get(state.data, item.keys) === null;
  if (item.kind === "missing" && (!isBlank || formDescription().required.has(idOf(item.keys)))) return null;
  // One reason answers every doubt about a key.
  const isLast = item === messagesAt(item.keys).findLast((each) => each.kind === item.kind);
  return h(
    "div",
    { class: ["message", item.kind], "data-key": `${item.kind} ${item.path}` },
    subject && h("b", {}, `${subject}: `),
    item.where && `${item.where}: `,
    item.kind === "missing" ? "This key is in the file, but has no value. " : `${item.message.replace(/\.$/, "")}. `,
    item.kind !== "missing" && item.hint,
    isLast && item.kind === "doubt" && item.can_confirm && confirmationForm(item),
    isLast && item.kind === "confirmed" && confirmedReason(item),
    isBlank && button("Remove the key", () => edit(withoutKey(state.data, item.keys))),
  );
}

/**
 * An empty field that is needed is only outlined, so that a blank form is not full of errors.
 * @param {Keys} keys
 * @param {string} subject
 */
export const messageLines = (keys, subject = "") =>
  messagesAt(keys)
    .map((each) => messageLine(each, subject))
    .filter(Boolean);

/** A reason that is typed but not yet entered belongs in what is saved. */
export function submitReasons() {
  for (const box of document.querySelectorAll(".message form input")) {
    if (box instanceof HTMLInputElement && box.value.trim()) box.form?.requestSubmit();
  }
}
