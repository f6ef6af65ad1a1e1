// One edition in the editor: its state, and the tabs that work on it.

import { badge, button, element, fill, muted, row } from "../common/dom.js";
import { notice } from "../common/notices.js";
import { attempt } from "../common/progress.js";
import { href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { openDialog } from "./dialog.js";
import { openDraft } from "./draft.js";
import { entriesTab } from "./entries_tab.js";
import { filesTab } from "./files_tab.js";
import { askNewEdition } from "./new_edition.js";
import { reviewTab } from "./review_tab.js";
import { testsTab } from "./tests_tab.js";

// Each gives `{node}`, and may give `update`, for a change of the draft, and `follow`, for one of the address.
const TABS = { entries: entriesTab, files: filesTab, tests: testsTab, review: reviewTab };

export async function screen({ edition }) {
  const draft = await openDraft(edition);
  const [head, tabs, body] = [
    element("div"),
    element("nav", { class: "tabs" }),
    element("div", { class: "tab" }),
  ];
  let [shown, tab, lastQuery] = ["", {}, {}];

  function drawHead() {
    fill(head, headOf(draft, redraw));
  }

  function redraw() {
    shown = "";
    follow(lastQuery);
  }

  function follow(query) {
    if (query.edition !== edition) return false;
    lastQuery = query;
    const name = Object.hasOwn(TABS, query.tab)
      ? query.tab
      : draft.state.outline.length
        ? "entries"
        : "files";
    const link = (own) =>
      element(
        "a",
        { href: href("edit", { ...query, tab: own }), "aria-current": own === name && "page" },
        words(`tab_${own}`),
      );
    fill(tabs, Object.keys(TABS).map(link));
    draft.settled().then(() => {
      if (name !== shown) attempt(body, () => (tab = TABS[(shown = name)](draft)).node);
      tab.follow?.(query);
    });
    return true;
  }

  draft.onchange = () => {
    drawHead();
    tab.update?.();
  };
  drawHead();
  const node = element("div", { class: "wide" }, head, tabs, body);
  return { node, follow, mayLeave: () => draft.mayLeave() };
}

function headOf(draft, redraw) {
  const { title, reference = draft.edition, base, locked } = draft.state;
  const [errors, changed] = [draft.errors.length, draft.dirty || draft.refused];
  const confirmed = (name, work) => () =>
    openDialog(
      words(name),
      element("p", {}, words(`${name}_about`, { name: reference })),
      words(name),
      async () => {
        await draft.settled();
        await work();
        await draft.reload();
        redraw();
      },
    );
  const pin = confirmed("pin", () => ask("pin", draft.fields));
  return [
    element(
      "div",
      { class: "head" },
      element(
        "div",
        {},
        element("h1", {}, title || reference),
        row(
          muted([reference, base && words("extends", { name: base })].filter(Boolean).join(" · ")),
          draft.dirty && badge(words("unsaved"), "warning"),
          draft.refused && badge(words("refused"), "error"),
          errors > 0 && badge(words("errors", { count: errors }), "error"),
          !errors && !draft.refused && badge(words("no_errors"), "success"),
        ),
      ),
      row(
        !locked &&
          button(
            words("discard"),
            confirmed("discard", () => {}),
          ),
        !locked && button(words("pin"), pin, { disabled: changed || errors > 0, title: words("pin_hint") }),
        button(words("new_from"), () => askNewEdition(draft.edition, reference, title), {
          class: locked && "primary",
        }),
        !changed &&
          element("a", { class: "button", href: href("run", { edition: draft.edition }) }, words("run_with")),
      ),
    ),
    locked && notice("note", locked),
  ];
}
