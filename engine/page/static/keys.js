// A place in the case is a list of keys, with a number for the row of a list.

export const idOf = (keys) => JSON.stringify(keys);
export const isBlock = (node) => node !== null && typeof node === "object" && !Array.isArray(node);
export const startsWith = (keys, start) => start.every((key, depth) => key === keys[depth]);

export function get(node, keys) {
  for (const key of keys) {
    if (node === null || typeof node !== "object" || !Object.hasOwn(node, key)) return undefined;
    node = node[key];
  }
  return node;
}

/** A copy with the value at these keys, or without them if it is undefined. The rest is shared, for undoing. */
export function withValue(node, [key, ...rest], value) {
  const inner = rest.length ? withValue(get(node, [key]), rest, value) : value;
  if (typeof key === "number") return inner === undefined ? node.toSpliced(key, 1) : node.with(key, inner);
  const block = { ...(isBlock(node) ? node : {}), [key]: inner };
  if (inner === undefined) delete block[key];
  return block;
}

/** Each single value and each empty block or list, with its keys. */
export function* leaves(node, keys = []) {
  const entries = Array.isArray(node) ? [...node.entries()] : isBlock(node) ? Object.entries(node) : [];
  if (!entries.length) yield [keys, node];
  for (const [key, value] of entries) yield* leaves(value, [...keys, key]);
}

/** A row's name is its `name`, or else its first value; but where those repeat, its number. */
function namesOf(rows) {
  const names = rows.map((row) => String((isBlock(row) && (row.name ?? Object.values(row)[0])) || "").trim());
  return new Set(names).size === names.length
    ? names
    : names.map((name, place) => (rows[place]?.name ? name : String(place + 1)));
}

/** As messages and confirmations write a place. A row without a `name` answers to its number too. */
export const pathOf = (data, keys) =>
  keys
    .map((key, depth) =>
      typeof key === "number" ? (get(data, [...keys.slice(0, depth + 1), "name"]) ?? key + 1) : key,
    )
    .join(".");

/** The keys that a path names, or null. Names may hold dots themselves, so the longest that fits is taken. */
export function keysOf(node, path) {
  if (!path) return [];
  const names = Array.isArray(node)
    ? [
        ...namesOf(node).map((name, place) => [name, place]),
        ...node.flatMap((row, place) => (row?.name ? [] : [[String(place + 1), place]])),
      ]
    : Object.keys(isBlock(node) ? node : {}).map((key) => [key, key]);
  const [name, key] =
    names.filter(([each]) => `${path}.`.startsWith(`${each}.`)).sort(([a], [b]) => b.length - a.length)[0] ?? [];
  const rest = name === undefined ? null : keysOf(node[key], path.slice(name.length + 1));
  return rest && [key, ...rest];
}
