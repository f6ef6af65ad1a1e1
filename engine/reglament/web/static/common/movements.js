// The results that moved: the main ones open, the others by name.

import { badge, disclosure, element, muted, table } from "./dom.js";
import { notice } from "./notices.js";
import { words } from "./words.js";

export function movementList(movements) {
  if (!movements.length) return notice("note", words("nothing_moves"));
  return element("div", { class: "movements" }, movements.map(movementView));
}

function movementView({ label, entity, unit, main, moved, compared, rows }, index) {
  const title = [
    element("b", {}, [label, unit].filter(Boolean).join(", ")),
    main && badge(words("main_result"), "accent"),
    muted(`${entity} · ${words("moved", { moved, compared })}`),
  ];
  const blamed = rows.some(({ causes }) => causes.length);
  const headings = ["column_line", "before", "after", "shift", "share", ...(blamed ? ["because"] : [])];
  const cells = ({ key, old, shift, share, causes, ...rest }) => [
    key,
    old,
    rest.new,
    shift,
    share,
    ...(blamed ? [causes.join(", ")] : []),
  ];
  const content = () => [
    table(
      headings.map((name) => words(name)),
      rows.map(cells),
      1,
    ),
    moved > rows.length && muted(words("largest_shown", { count: rows.length })),
  ];
  return disclosure(title, content, index === 0);
}
