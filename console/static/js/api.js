// The selector's routes.

const TOKEN = "sourcewise-token";
const PATIENCE_MS = 10_000;

export class ApiError extends Error {
  /** `status` is 0 when the selector could not be reached; `place` is where bad input went wrong. */
  constructor(status, { error, ...place }) {
    super(error);
    this.status = status;
    this.place = place;
  }
}

export const hasToken = () => sessionStorage.getItem(TOKEN) !== null;
export const setToken = (token) => sessionStorage.setItem(TOKEN, token);

async function call(path, options, read = (response) => response.json()) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  let response;
  try {
    response = await fetch(`api/${path}`, { ...options, headers });
    if (response.ok) return await read(response);
  } catch {
    throw new ApiError(0, { error: "The selector does not answer." });
  }
  throw new ApiError(response.status, await response.json().catch(() => ({ error: response.statusText })));
}

const get = (path) => call(path, { signal: AbortSignal.timeout(PATIENCE_MS) });
const post = (path, body) => call(path, { method: "POST", body: JSON.stringify(body) });

export const society = () => get("society");
export const source = (name) => get(`source?${new URLSearchParams({ name })}`);
export const examples = () => get("examples");
export const decisions = () => get("decisions");
export const decision = (id) => get(`decisions/${encodeURIComponent(id)}`);
export const explain = (question) => post("explain", question);
export const ask = (question) => post("ask", question);
export const download = (id, format) =>
  call(`answers/${encodeURIComponent(id)}/${encodeURIComponent(format)}`, {}, (response) => response.blob());
