"use strict";
const { steps, pieces } = JSON.parse(document.getElementById("steps").textContent);
const panel = document.getElementById("trace");
const back = document.getElementById("back");
const selects = [...document.querySelectorAll("select[data-axis]")];
let path = [];

// The pieces are MathML whose text was escaped when the report was made; all other text is set as text.
const mathOf = (numbers) => numbers.map((number) => pieces[number]).join("<wbr>");

function entryFor(number) {
  const [title, , , , [symbol, ...value]] = steps[number];
  const button = document.createElement("button");
  const caption = document.createElement("small");
  button.dataset.step = number;
  button.innerHTML = mathOf([symbol]) + (value.length ? " = " + mathOf(value) : "");
  caption.textContent = title;
  button.append(caption);
  const item = document.createElement("li");
  item.append(button);
  return item;
}

function show() {
  const [title, equation, condition, origin, , children] = steps[path.at(-1)];
  panel.querySelector("h3").textContent = title;
  panel.querySelector(".equation").innerHTML = mathOf(equation);
  panel.querySelector(".condition").innerHTML = mathOf(condition);
  panel.querySelector(".origin").textContent = origin;
  panel.querySelector("h4").hidden = children.length === 0;
  panel.querySelector("ul").replaceChildren(...children.map(entryFor));
  back.disabled = path.length < 2;
  panel.hidden = false;
  panel.scrollTop = 0;
}

function open(event) {
  const target = event.target.closest("[data-step]");
  if (!target) return;
  path = [...(panel.contains(target) ? path : []), Number(target.dataset.step)];
  show();
}

function filter() {
  for (const element of document.querySelectorAll("[data-at]")) {
    const at = JSON.parse(element.dataset.at);
    element.hidden = selects.some(({ value, dataset }) => value && dataset.axis in at && at[dataset.axis] !== value);
  }
}

document.addEventListener("click", open);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") panel.hidden = true;
  if (event.key === "Enter" && event.target.matches("div[data-step]")) open(event);
});
back.addEventListener("click", () => { path.pop(); show(); });
document.getElementById("close").addEventListener("click", () => { panel.hidden = true; });
selects.forEach((select) => select.addEventListener("change", filter));
