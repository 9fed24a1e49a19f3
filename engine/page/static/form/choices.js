// The choices of a field, and their words.

/** @type {Record<string, string>} */
const ANSWERS = { true: "yes", false: "no" };

/** @type {(field: Field, choice: string) => string} */
export function inWords(field, choice) {
  const words = field.kind === "boolean" ? ANSWERS : (field.labels ?? {});
  return Object.hasOwn(words, choice) ? words[choice] : choice;
}

/** @param {Field} field */
export const choicesOf = (field) => (field.kind === "boolean" ? Object.keys(ANSWERS) : field.choices);
