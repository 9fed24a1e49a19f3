// Build elements, and bring the page up to date without disturbing the focus. Text is only ever set as text.

const EVENTS = ["click", "input", "change", "keydown", "focusin", "submit"];

let isRearranging = false;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "on" || name === "own") node[name] = value;
    else if (name === "class") node.setAttribute(name, [value].flat().filter(Boolean).join(" "));
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

/** `on` maps events to handlers. `own` holds a control's `value`, its `checked`, and the `stored` text that it shows. */
export function h(tag, attributes = {}, ...children) {
  const node = fill(document.createElement(tag), attributes, children);
  if (node.own) takeState(node, node.own);
  return node;
}

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (text, click, attributes = {}) =>
  h("button", { type: "button", on: { click }, ...attributes }, text);

/** The one way in for markup: MathML that the engine typeset, with all of its text escaped there. */
export function mathematics(markup) {
  const node = h("span", { class: "math" });
  node.innerHTML = markup;
  return node;
}

export const symbol = ({ text, subscript }) => h("i", { class: "symbol" }, text, subscript && h("sub", {}, subscript));

function takeState(node, own) {
  // "12 " is stored as "12 mm" and shown as "12", which must not take the space from under the cursor.
  const isBeingTyped = node === document.activeElement && own.stored !== undefined && node.typed === own.stored;
  if (own.value !== undefined && node.value !== own.value && !isBeingTyped) node.value = own.value;
  if (own.checked !== undefined) node.checked = own.checked;
}

function update(old, fresh) {
  if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  old.on = fresh.on;
  show(old, [...fresh.childNodes]);
  if (fresh.own) takeState(old, fresh.own);
}

const identity = (node) => `${node.nodeName} ${node.getAttribute?.("data-key") ?? ""}`;

/** Make these the children of `parent`, keeping each element that has the same tag and `data-key`. */
export function show(parent, ...children) {
  const spare = new Map();
  for (const node of parent.childNodes) {
    if (!spare.has(identity(node))) spare.set(identity(node), []);
    spare.get(identity(node)).push(node);
  }
  const nodes = children
    .flat(Infinity)
    .filter(Boolean)
    .map((child) => {
      const fresh = typeof child === "string" ? new Text(child) : child;
      const old = spare.get(identity(fresh))?.shift();
      if (old) update(old, fresh);
      return old ?? fresh;
    });
  // Removing the element that has the focus fires its events, which must not draw the page again in the middle of this.
  isRearranging = true;
  for (const node of [...spare.values()].flat()) node.remove();
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
  isRearranging = false;
}

export const byId = (id) => document.getElementById(id);

for (const type of EVENTS) {
  document.addEventListener(type, (event) => {
    if (isRearranging) return;
    for (const node of event.composedPath()) node.on?.[type]?.(event, node);
  });
}
