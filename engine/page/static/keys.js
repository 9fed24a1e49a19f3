// A place in the case is a list of keys, with a number for the row of a list.

/** @param {Keys | null} keys */
export const idOf = (keys) => JSON.stringify(keys);
/** @param {Json} node */
export const isBlock = (node) => node !== null && typeof node === "object" && !Array.isArray(node);
/** @param {Keys} keys @param {Keys} start */
export const startsWith = (keys, start) => start.every((key, depth) => key === keys[depth]);

/** @param {Json} node @param {Keys} keys */
export function get(node, keys) {
  for (const key of keys) {
    if (node === null || typeof node !== "object" || !Object.hasOwn(node, key)) return undefined;
    node = node[key];
  }
  return node;
}

/**
 * A copy with the value at these keys, or without them if it is undefined. The rest is shared, for undoing.
 * @param {Json} node
 * @param {Keys} keys
 * @param {Json} value
 * @returns {Json}
 */
export function withValue(node, [key, ...rest], value) {
  const inner = rest.length ? withValue(get(node, [key]), rest, value) : value;
  if (typeof key === "number") return inner === undefined ? node.toSpliced(key, 1) : node.with(key, inner);
  const block = { ...(isBlock(node) ? node : {}), [key]: inner };
  if (inner === undefined) delete block[key];
  return block;
}

/**
 * Each single value and each empty block or list, with its keys.
 * @param {Json} node
 * @param {Keys} keys
 * @returns {Generator<[Keys, Json]>}
 */
export function* leaves(node, keys = []) {
  const entries = Array.isArray(node) ? [...node.entries()] : isBlock(node) ? Object.entries(node) : [];
  if (!entries.length) yield [keys, node];
  for (const [key, value] of entries) yield* leaves(value, [...keys, key]);
}

/**
 * A row's name is its `name`, or else its first value; but where those repeat, its number.
 * @param {Json[]} rows
 */
function namesOf(rows) {
  const names = rows.map((row) => String((isBlock(row) && (row.name ?? Object.values(row)[0])) || "").trim());
  return new Set(names).size === names.length
    ? names
    : names.map((name, place) => (rows[place]?.name ? name : String(place + 1)));
}

/**
 * As messages and confirmations write a place. A row without a `name` answers to its number too.
 * @param {Json} data
 * @param {Keys} keys
 */
export const pathOf = (data, keys) =>
  keys
    .map((key, depth) =>
      typeof key === "number" ? (get(data, [...keys.slice(0, depth + 1), "name"]) ?? key + 1) : key,
    )
    .join(".");

/**
 * The keys that a path names, or null. Names may hold dots themselves, so the longest that fits is taken.
 * @param {Json} node
 * @param {string} path
 * @returns {Keys | null}
 */
export function keysOf(node, path) {
  if (!path) return [];
  /** @type {{name: string, key: string | number}[]} */
  const names = Array.isArray(node)
    ? [
        ...namesOf(node).map((name, key) => ({ name, key })),
        ...node.flatMap((row, key) => (row?.name ? [] : [{ name: String(key + 1), key }])),
      ]
    : Object.keys(isBlock(node) ? node : {}).map((key) => ({ name: key, key }));
  const [best] = names
    .filter(({ name }) => `${path}.`.startsWith(`${name}.`))
    .sort((a, b) => b.name.length - a.name.length);
  if (!best) return null;
  const rest = keysOf(node[best.key], path.slice(best.name.length + 1));
  return rest && [best.key, ...rest];
}
