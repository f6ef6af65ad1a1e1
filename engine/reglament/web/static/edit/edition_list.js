// The editions: the folder's own, and the shipped ones that a new edition can start from.

import { badge, button, card, element, muted, row, table } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { askNewEdition } from "./new_edition.js";

export async function screen() {
  const { editions, folder } = await ask("editions");
  const own = editions.filter(({ shipped }) => !shipped);
  const node = element(
    "div",
    { class: "page editions" },
    card(
      words("own_editions"),
      muted(folder),
      own.length ? listOf(own) : notice("note", words("no_editions")),
      row(button(words("new_blank"), () => askNewEdition())),
    ),
    card(words("shipped_editions"), listOf(editions.filter(({ shipped }) => shipped))),
  );
  return { node };
}

function listOf(editions) {
  const cells = ({ name, id, edition, title, status, pinned, has_draft }) => [
    element("a", { href: href("edit", { edition: name }) }, title || name),
    `${id}@${edition}`,
    [
      badge(status),
      " ",
      pinned && badge(words("pinned"), "accent"),
      " ",
      has_draft && badge(words("has_draft"), "warning"),
    ],
    button(words("new_from"), () => askNewEdition(name, `${id}@${edition}`, title)),
  ];
  return table(null, editions.map(cells), 3);
}
