// Ask the engine. The token is part of the page's address, so relative addresses carry it.

export class RequestError extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults.map(formatFault).join("\n"));
    this.faults = faults;
  }
}

/** @param {Fault} fault */
export function formatFault({ where, path, message, hint }) {
  const head = [where, path, message].filter(Boolean).join(": ");
  return `${head.replace(/\.$/, "")}. ${hint ?? ""}`.trim();
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

const OFFLINE = {
  code: "offline",
  message: "railcalc does not answer",
  hint: "Your edits are still here. If it was stopped, keep them with “Download the case”.",
};

/** @param {string} question @param {object} request */
export async function post(question, request) {
  let response;
  try {
    const headers = { "Content-Type": "application/json" };
    response = await fetch(`ask/${question}`, { method: "POST", headers, body: JSON.stringify(request) });
  } catch {
    throw new RequestError([OFFLINE]);
  }
  if (response.ok) return response;
  if (response.headers.get("Content-Type") !== "application/json") {
    throw new RequestError([response.status === 403 ? OFFLINE : { message: await response.text() }]);
  }
  throw new RequestError((await response.json()).refused);
}

/** @type {<Q extends keyof Answers>(question: Q, request?: object) => Promise<Answers[Q]>} */
export const ask = async (question, request = {}) => (await post(question, request)).json();

/**
 * The answer, or the reasons why there is none.
 * @template {keyof Answers} Q
 * @param {Q} question
 * @param {object} [request]
 * @returns {Promise<Reply<Answers[Q]>>}
 */
export async function tryAsk(question, request) {
  try {
    return await ask(question, request);
  } catch (error) {
    const refused = error instanceof RequestError ? error.faults : [{ message: String(error) }];
    return /** @type {Reply<Answers[Q]>} */ ({ refused });
  }
}
