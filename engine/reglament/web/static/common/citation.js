// A citation, which opens its clause once the regulation's text is attached.

import { element, fill } from "./dom.js";
import { currentRoute } from "./route.js";
import { ask, fileAddress } from "./server.js";

const attached = new Map();

export function forgetTexts() {
  attached.clear();
}

// It belongs to the run or the edition on the screen.
export function citation(clause) {
  if (!clause) return null;
  const { run, edition } = currentRoute().query;
  const owner = run ? { run } : { edition };
  const key = JSON.stringify(owner);
  if (!attached.has(key)) attached.set(key, ask("has-text", owner).catch(() => ({})));
  const node = element("span", {}, clause);
  const href = `${fileAddress("ruleset", owner)}#cite:${encodeURIComponent(clause.replaceAll(" ", "_"))}`;
  attached.get(key).then((own) => own.attached && fill(node, element("a", { href, target: "_blank" }, clause)));
  return node;
}

// Remarks in a row, of which one is a citation.
export function remarks(...parts) {
  const listed = parts.filter(Boolean).map((part, index) => [index > 0 && " · ", part]);
  return listed.length > 0 && element("span", { class: "muted" }, listed);
}
