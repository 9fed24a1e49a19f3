// Build elements, and bring the page up to date without disturbing the focus. Text is only ever set as text.

/** @type {(keyof Handlers)[]} */
const EVENTS = ["click", "input", "change", "keydown", "focusin", "submit"];

let isRearranging = false;

/** @param {Child[]} children */
function nodesOf(children) {
  const flat = /** @type {unknown[]} */ (children).flat(Infinity);
  return flat
    .filter((child) => child || child === 0)
    .map((child) => (child instanceof Node ? child : new Text(String(child))));
}

/** @type {<E extends Element>(node: E, attributes: Attributes, children: Child[]) => E} */
function fill(node, { on, props, ...attributes }, children) {
  Object.assign(node, { on, props });
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "class") node.setAttribute(name, [value].flat().filter(Boolean).join(" "));
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : String(value));
  }
  node.append(...nodesOf(children));
  if (props) applyProps(node, props);
  return node;
}

/**
 * An HTML element. Among its attributes, `on` maps events to handlers, and `props` holds the state of a control.
 * @type {(tag: keyof HTMLElementTagNameMap, attributes?: Attributes, ...children: Child[]) => HTMLElement}
 */
export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @type {(tag: keyof SVGElementTagNameMap, attributes?: Attributes, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @type {(text: Child, click: Handlers["click"], attributes?: Attributes) => HTMLElement} */
export const button = (text, click, attributes = {}) =>
  h("button", { type: "button", on: { click }, ...attributes }, text);

/**
 * The one way in for markup: MathML that the engine typeset, with all of its text escaped there.
 * @param {string} markup
 */
export function mathematics(markup) {
  const node = h("span", { class: "math" });
  node.innerHTML = markup;
  return node;
}

/** @param {MathSymbol} [name] */
export const symbol = (name) =>
  name && h("i", { class: "symbol" }, name.text, name.subscript && h("sub", {}, name.subscript));

/** @param {Element} element @param {Props} props */
function applyProps(element, props) {
  const node = /** @type {HTMLInputElement} */ (element);
  // "12 " is stored as "12 mm" and shown as "12", which must not take the space from under the cursor.
  const isBeingTyped = node === document.activeElement && props.stored !== undefined && node.typed === props.stored;
  if (props.value !== undefined && node.value !== props.value && !isBeingTyped) node.value = props.value;
  if (props.checked !== undefined) node.checked = props.checked;
}

/** @param {Node} old @param {Node} fresh */
function update(old, fresh) {
  if (!(old instanceof Element && fresh instanceof Element)) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  old.on = fresh.on;
  render(old, [...fresh.childNodes]);
  if (fresh.props) applyProps(old, fresh.props);
}

/** @param {Node} node */
const identity = (node) => `${node.nodeName} ${(node instanceof Element && node.getAttribute("data-key")) || ""}`;

/**
 * Make these the children of `parent`, keeping each element that has the same tag and `data-key`.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function render(parent, ...children) {
  const unmatched = Map.groupBy(parent.childNodes, identity);
  const nodes = nodesOf(children).map((fresh) => {
    const old = unmatched.get(identity(fresh))?.shift();
    if (old) update(old, fresh);
    return old ?? fresh;
  });
  // Removing the element that has the focus fires its events, which must not draw the page again in the middle of this.
  isRearranging = true;
  for (const node of [...unmatched.values()].flat()) node.remove();
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
  isRearranging = false;
}

/**
 * An element that index.html always has.
 * @param {string} id
 */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
export const focusedElement = () => /** @type {HTMLElement | null} */ (document.activeElement);
/** @param {Event} event */
export const targetOf = (event) => /** @type {HTMLElement} */ (event.target);

for (const type of EVENTS) {
  document.addEventListener(type, (event) => {
    if (isRearranging) return;
    for (const node of event.composedPath()) {
      // The type checker cannot tell that each handler gets the event and the element that it was written for.
      if (node instanceof Element) node.on?.[type]?.(/** @type {never} */ (event), /** @type {never} */ (node));
    }
  });
}
