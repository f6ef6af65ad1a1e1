// The manual that comes with the package.

import { element, math } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";

export async function screen(query) {
  const { page, contents, html, in_other_language } = await ask("manual", { page: query.page ?? "" });
  const link = ([name, title]) =>
    element("a", { href: href("manual", { page: name }), "aria-current": name === page && "true" }, title);
  const [general, rulesets] = contents.map((group) => group.map(link));
  const list = element(
    "div",
    { class: "list" },
    general,
    element("h3", {}, words("manual_rulesets")),
    rulesets,
  );
  // The server has escaped every text in it, as in a formula.
  const text = element(
    "article",
    { class: "manual" },
    in_other_language && notice("note", words("manual_untranslated")),
    ...math(html).childNodes,
  );
  const node = element(
    "div",
    { class: "wide" },
    element("div", { class: "split" }, element("aside", { class: "outline" }, list), text),
  );

  function follow({ page: wanted = "", at }) {
    if (wanted !== (query.page ?? "")) return false;
    if (at) text.querySelector(`#${CSS.escape(at)}`)?.scrollIntoView();
    return true;
  }

  return { node, follow };
}
