// Tabulator with this page's words. Its headings take markup, so they are given as elements.

import { Tabulator } from "../vendor/tabulator.min.js";
import { element } from "./dom.js";
import { words } from "./words.js";

const ruler = document.createElement("canvas").getContext("2d");
// The cell's padding, and the sorting arrow.
const AROUND_TEXT = 40;

// The width of a column in which no word of these texts has to be broken.
export function widthFor(texts) {
  ruler.font = `600 13px ${getComputedStyle(document.body).fontFamily}`;
  const widths = texts.flatMap((text) => text.split(/[ \n]/)).map((word) => ruler.measureText(word).width);
  return Math.ceil(Math.max(0, ...widths)) + AROUND_TEXT;
}

export function heading(...content) {
  const title = () => element("span", {}, content);
  return { title: "", titleFormatter: title, minWidth: widthFor([title().textContent]) };
}

// Tabulator takes the signs ! " # $ % & ' ( for the arrow and paging keys with the same codes.
const KEYS_OFF = "navUp navDown navLeft navRight scrollPageUp scrollPageDown scrollToStart scrollToEnd";

// It can measure itself only once it is on the page.
export function grid(node, options, events = {}) {
  const pages = { first: "«", prev: "‹", next: "›", last: "»" };
  const titles = Object.fromEntries(
    Object.keys(pages).map((name) => [`${name}_title`, words(`page_${name}`)]),
  );
  const pagination = { ...pages, ...titles, page_title: words("page") };
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      if (!node.offsetWidth) return;
      observer.disconnect();
      const made = new Tabulator(node, {
        locale: "own",
        langs: { own: { pagination, data: { loading: words("loading"), error: "" } } },
        keybindings: Object.fromEntries(KEYS_OFF.split(" ").map((action) => [action, false])),
        placeholder: words("no_rows"),
        ...options,
      });
      for (const [name, listener] of Object.entries(events)) made.on(name, listener);
      made.on("tableBuilt", () => resolve(made));
    });
    observer.observe(node);
  });
}
