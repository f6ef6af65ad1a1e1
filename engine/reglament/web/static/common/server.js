// Requests to the server. Whatever goes wrong comes back as a Refusal with diagnostics.

import { language, words } from "./words.js";

const KEEP_DOWNLOAD_MS = 60_000;

export class Refusal extends Error {
  constructor(diagnostics) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
  }
}

export function refusalSaying(name) {
  return new Refusal([{ level: "error", message: words(name), place: {} }]);
}

function address(path, query) {
  return `${path}?${new URLSearchParams({ ...query, lang: language() })}`;
}

async function send(path, query, request, read = (response) => response.json()) {
  const response = await fetch(address(path, query), request).catch(() => {
    throw refusalSaying("no_server");
  });
  if (response.ok) return read(response);
  if (response.status === 422) throw new Refusal((await response.json()).diagnostics);
  throw refusalSaying(response.status === 401 ? "no_token" : "no_server");
}

export function ask(action, fields = {}) {
  return send(`/api/${action}`, {}, { method: "POST", body: JSON.stringify(fields) });
}

export function put(action, query, file) {
  return send(`/api/${action}`, query, { method: "PUT", body: file });
}

export function upload(file, into, last) {
  return put("upload", { name: file.name, into, last: last ? "1" : "" }, file);
}

// For a file that may be refused: a plain link would open the refusal as a page.
export async function download(kind, query, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await send(`/files/${kind}`, query, {}, (response) => response.blob()));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DOWNLOAD_MS);
}

export function fileAddress(kind, query) {
  return address(`/files/${kind}`, query);
}
