// Drawings are described as plain trees and patched into the page. A string is always text, never
// markup, and a frame touches only what changed.

/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */
/** @typedef {{tag: string, attributes: Attributes, children: (Tree | string)[]}} Tree */
/** @typedef {Tree | string | false | null | undefined | ContentList} Content */
/** @typedef {{readonly [index: number]: Content, length: number}} ContentList */

/** @type {Record<string, string>} */
const NAMESPACES = {
  svg: "http://www.w3.org/2000/svg",
  math: "http://www.w3.org/1998/Math/MathML",
};

/** @type {WeakMap<Element, (Tree | string)[]>} */
const drawn = new WeakMap();

/** @type {(content: Content, found?: (Tree | string)[]) => (Tree | string)[]} */
export function flatten(content, found = []) {
  if (!content) return found;
  if (typeof content === "string" || "tag" in content) found.push(content);
  else for (let k = 0; k < content.length; k++) flatten(content[k], found);
  return found;
}

/** @type {(tag: string, attributes?: Attributes, ...children: Content[]) => Tree} */
export const tree = (tag, attributes = {}, ...children) => ({
  tag,
  attributes,
  children: flatten(children),
});

/** @type {(node: Element, attributes: Attributes, before?: Attributes) => void} */
export function setAttributes(node, attributes, before = {}) {
  for (const name in before) {
    if (!(name in attributes)) node.removeAttribute(name);
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value === before[name]) continue;
    if (value === undefined || value === false) node.removeAttribute(name);
    else node.setAttribute(name, String(value));
  }
}

/**
 * Sets the properties that differ. Setting one to the value that it has can still cost a layout.
 * @type {<T extends Element>(node: T, properties: Partial<T>) => void}
 */
export function assign(node, properties) {
  for (const [name, value] of Object.entries(properties)) {
    if (Reflect.get(node, name) !== value) Reflect.set(node, name, value);
  }
}

/** @type {(parent: Element, wanted: Tree | string) => ChildNode} */
function create(parent, wanted) {
  if (typeof wanted === "string") return new Text(wanted);
  const node = document.createElementNS(NAMESPACES[wanted.tag] ?? parent.namespaceURI, wanted.tag);
  setAttributes(node, wanted.attributes);
  node.append(...wanted.children.map((child) => create(node, child)));
  return node;
}

/** @type {(parent: Element, node: ChildNode, wanted: Tree | string, old: Tree | string) => void} */
function update(parent, node, wanted, old) {
  if (wanted === old) return;
  const bothTrees = typeof wanted !== "string" && typeof old !== "string";
  if (typeof wanted === "string" && node instanceof Text) {
    node.data = wanted;
  } else if (bothTrees && wanted.tag === old.tag && node instanceof Element) {
    setAttributes(node, wanted.attributes, old.attributes);
    updateChildren(node, wanted.children, old.children);
  } else {
    node.replaceWith(create(parent, wanted));
  }
}

/** @type {(parent: Element, wanted: (Tree | string)[], before: (Tree | string)[]) => void} */
function updateChildren(parent, wanted, before) {
  let node = parent.firstChild;
  for (let k = 0; k < Math.max(wanted.length, before.length); k++) {
    const next = node?.nextSibling ?? null;
    if (k >= wanted.length) node?.remove();
    else if (node) update(parent, node, wanted[k], before[k]);
    else parent.append(create(parent, wanted[k]));
    node = next;
  }
}

/** @type {(parent: Element, content: Content) => void} For an element that nothing else fills. */
export function patch(parent, content) {
  const wanted = flatten(content);
  updateChildren(parent, wanted, drawn.get(parent) ?? []);
  drawn.set(parent, wanted);
}

/**
 * A lasting HTML element, for what holds focus or listeners.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Node | string)} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  setAttributes(node, attributes);
  node.append(...children);
  return node;
}
