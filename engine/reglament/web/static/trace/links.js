// The link to a step: a rule or an input by its name and key, then the way down from it.

import { href } from "../common/route.js";

const KEY = "key.";

export function stepHref({ run, table }, { name, key, at }) {
  const parts = Object.entries(key).map(([column, value]) => [KEY + column, String(value)]);
  return href("trace", { run, table, name, ...Object.fromEntries(parts), at: at.join(".") });
}

export function stepOf(query) {
  const parts = Object.entries(query).filter(([name]) => name.startsWith(KEY));
  const key = Object.fromEntries(parts.map(([name, value]) => [name.slice(KEY.length), value]));
  return query.name && { name: query.name, key, at: query.at?.split(".").map(Number) ?? [] };
}
