// A question that waits for its answer.

import { button, byId, h } from "./dom.js";

/** `act` gets the form's values. The dialog stays open, and says why, if it throws. */
export function dialog(title, content, verb, act) {
  const box = byId("dialog");
  const refusal = h("p", { class: "fail", role: "alert" });
  const go = h("button", { class: "primary" }, verb);
  const submit = async (event, form) => {
    event.preventDefault();
    if (go.getAttribute("aria-disabled")) return;
    go.setAttribute("aria-disabled", "true");
    go.textContent = "Working…";
    try {
      await act(Object.fromEntries(new FormData(form)));
      if (form.isConnected) box.close();
    } catch (error) {
      refusal.textContent = error.message;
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
  box.querySelector("input[type=text]")?.select();
}
