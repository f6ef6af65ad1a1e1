// What a value is most sensitive to, and the edges that it is nearest to.

import { element, muted, table } from "../common/dom.js";
import { attempt } from "../common/progress.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { stepHref } from "./links.js";

export function outlookView(where, { name, key }) {
  const node = element("div", {}, muted(words("loading")));
  const cells = ({ label, link, ...found }) => [
    [link ? element("a", { href: stepHref(where, link) }, label) : label, " ", muted(found.key)],
    ...found.cells,
  ];
  const listed = (found, headings, firstNumber) =>
    found.length > 0 &&
    table(
      headings.map((heading) => words(heading)),
      found.map(cells),
      firstNumber,
    );
  attempt(node, async () => {
    const { influences, edges, too_wide: tooWide } = await ask("outlook", { run: where.run, name, key });
    return [
      muted(tooWide || (!influences.length && !edges.length && words("no_outlook"))),
      listed(influences, ["influence", "value", "if_changed", "effect"], 1),
      listed(edges, ["near_edge", "condition", "value", "edge"], 2),
    ];
  });
  return node;
}
