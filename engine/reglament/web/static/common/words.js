// The page's own words, from messages/web_page.toml, in the language that this browser chose.

let entries = {};
let current = "ru";

export async function loadWords() {
  const catalogue = await (await fetch("/words/page")).json();
  entries = catalogue.entries;
  current = document.documentElement.lang = localStorage.getItem("language") ?? catalogue.language;
}

export function language() {
  return current;
}

export function setLanguage(code) {
  current = document.documentElement.lang = code;
  localStorage.setItem("language", code);
}

export function words(name, values = {}) {
  const shown = (value) => (typeof value === "number" ? value.toLocaleString(current) : value);
  return entries[name][current].replace(/\{(\w+)\}/g, (_, key) => shown(values[key]));
}

export function moment(text) {
  return new Date(text).toLocaleString(current === "en" ? "en-GB" : current, {
    dateStyle: "medium",
    timeStyle: "short",
  });
}
