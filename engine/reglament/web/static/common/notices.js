// Diagnostics and other messages.

import { element } from "./dom.js";
import { Refusal } from "./server.js";
import { words } from "./words.js";

const LISTED = 50;

export function notice(level, ...content) {
  return element("div", { class: `notice ${level}`, role: level === "error" ? "alert" : "status" }, content);
}

export function diagnosticList(diagnostics) {
  const one = ({ level, message, place, related = [] }) =>
    notice(
      level,
      message,
      [place.text, ...related].map((line) => line && element("small", {}, line)),
    );
  const rest = diagnostics.length - LISTED;
  return [
    diagnostics.slice(0, LISTED).map(one),
    rest > 0 && notice("note", words("and_more", { count: rest })),
  ];
}

export function refusal(fault) {
  if (fault instanceof Refusal) return diagnosticList(fault.diagnostics);
  reportError(fault);
  return notice("error", String(fault));
}
