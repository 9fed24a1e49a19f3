// Ask the engine. The token is part of the page's address, so relative addresses carry it.

export class Refusal extends Error {
  constructor(faults) {
    super(faults.map(sentence).join("\n"));
    this.faults = faults;
  }
}

export function sentence({ where, path, message, hint }) {
  const head = [where, path, message].filter(Boolean).join(": ");
  return `${head.replace(/\.$/, "")}. ${hint ?? ""}`.trim();
}

const OFFLINE = {
  code: "offline",
  message: "railcalc does not answer",
  hint: "Your edits are still here. If it was stopped, keep them with “Download the case”.",
};

export async function fetched(question, request) {
  let response;
  try {
    const headers = { "Content-Type": "application/json" };
    response = await fetch(`ask/${question}`, { method: "POST", headers, body: JSON.stringify(request) });
  } catch {
    throw new Refusal([OFFLINE]);
  }
  if (response.ok) return response;
  if (response.headers.get("Content-Type") !== "application/json") {
    throw new Refusal([response.status === 403 ? OFFLINE : { message: await response.text() }]);
  }
  throw new Refusal((await response.json()).refused);
}

export const ask = async (question, request = {}) => (await fetched(question, request)).json();

/** The answer, or `{refused}` with the reasons. */
export async function attempt(question, request) {
  try {
    return await ask(question, request);
  } catch (error) {
    return { refused: error.faults ?? [{ message: String(error) }] };
  }
}
