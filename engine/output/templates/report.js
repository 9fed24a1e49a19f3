// Open the step behind a number of the HTML report, and filter its tables.

/** @typedef {number[]} MathPieces Indices into `pieces`. */
/** @typedef {[title: string, equation: MathPieces, condition: MathPieces, origin: string, brief: MathPieces, children: number[]]} ReportStep */

/** @param {string} selector */
const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
/** @param {string} selector */
const one = (selector) => all(selector)[0];

/** @type {{steps: ReportStep[], pieces: string[]}} */
const { steps, pieces } = JSON.parse(one("#steps").textContent);
const panel = one("#trace");
const back = /** @type {HTMLButtonElement} */ (one("#back"));
const selects = /** @type {HTMLSelectElement[]} */ (all("select[data-axis]"));
/** @type {number[]} */
let path = [];

// The pieces are MathML whose text was escaped when the report was made; all other text is set as text.
/** @param {MathPieces} numbers */
const mathOf = (numbers) => numbers.map((number) => pieces[number]).join("<wbr>");

/** @param {number} number */
function entryFor(number) {
  const [title, , , , [symbol, ...value]] = steps[number];
  const button = document.createElement("button");
  const caption = document.createElement("small");
  button.dataset.step = String(number);
  button.innerHTML = mathOf([symbol]) + (value.length ? ` = ${mathOf(value)}` : "");
  caption.textContent = title;
  button.append(caption);
  const item = document.createElement("li");
  item.append(button);
  return item;
}

function show() {
  const [title, equation, condition, origin, , children] = steps[path[path.length - 1]];
  one("#trace h3").textContent = title;
  one("#trace .equation").innerHTML = mathOf(equation);
  one("#trace .condition").innerHTML = mathOf(condition);
  one("#trace .origin").textContent = origin;
  one("#trace h4").hidden = children.length === 0;
  one("#trace ul").replaceChildren(...children.map(entryFor));
  back.disabled = path.length < 2;
  panel.hidden = false;
  panel.scrollTop = 0;
}

/** @param {Event} event */
function openStep(event) {
  const target = event.target instanceof Element && event.target.closest("[data-step]");
  if (!target) return;
  path = [...(panel.contains(target) ? path : []), Number(target.getAttribute("data-step"))];
  show();
}

function filter() {
  for (const element of all("[data-at]")) {
    const at = JSON.parse(element.dataset.at ?? "{}");
    element.hidden = selects.some(({ value, dataset: { axis = "" } }) => value && axis in at && at[axis] !== value);
  }
}

document.addEventListener("click", openStep);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") panel.hidden = true;
  if (event.key === "Enter" && event.target instanceof Element && event.target.matches("div[data-step]"))
    openStep(event);
});
back.addEventListener("click", () => {
  path.pop();
  show();
});
one("#close").addEventListener("click", () => {
  panel.hidden = true;
});
for (const select of selects) select.addEventListener("change", filter);
