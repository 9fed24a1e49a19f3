// A question that waits for its answer.

import { messageOf } from "./api.js";
import { button, byId, h } from "./dom.js";

export const dialogBox = () => /** @type {HTMLDialogElement} */ (byId("dialog"));

/**
 * `act` gets the form's values. The dialog stays open, and says why, if it throws.
 * @param {string} title
 * @param {Child} content
 * @param {string} verb
 * @param {(values: Record<string, string>) => unknown} act
 */
export function dialog(title, content, verb, act) {
  const box = dialogBox();
  const refusal = h("p", { class: "fail", role: "alert" });
  const go = h("button", { class: "primary" }, verb);
  /** @param {Event} event @param {HTMLFormElement} form */
  const submit = async (event, form) => {
    event.preventDefault();
    if (go.getAttribute("aria-disabled")) return;
    go.setAttribute("aria-disabled", "true");
    go.textContent = "Working…";
    try {
      await act(Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)])));
      if (form.isConnected) box.close();
    } catch (error) {
      refusal.textContent = messageOf(error);
    }
    go.removeAttribute("aria-disabled");
    go.textContent = verb;
  };
  const buttons = h(
    "div",
    { class: "tools" },
    go,
    button("Cancel", () => box.close()),
  );
  box.replaceChildren(h("form", { on: { submit } }, h("h2", {}, title), content, refusal, buttons));
  box.showModal();
  [...box.querySelectorAll("input")].find((input) => input.type === "text")?.select();
}
