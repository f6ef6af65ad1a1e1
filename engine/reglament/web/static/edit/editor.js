// One edition in the editor: its state, and the tabs that work on it.

import { badge, button, element, fill, row } from "../common/dom.js";
import { notice, refusal } from "../common/notices.js";
import { actionButton, attempt } from "../common/progress.js";
import { href } from "../common/route.js";
import { ask } from "../common/server.js";
import { moment, words } from "../common/words.js";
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
  const [head, notices, outcome] = [
    element("div", { class: "head" }),
    element("div"),
    element("div", { class: "saving" }),
  ];
  const [tabs, body] = [element("nav", { class: "tabs" }), element("div", { class: "tab" })];
  let [shown, tab, lastQuery] = ["", {}, {}];
  // The button outlives each drawing of the head, which may come between its press and its release.
  const save = actionButton(words("save"), outcome, saved, {
    class: "primary",
    explain: (fault) => !draft.conflict && refusal(fault),
  });

  async function saved() {
    await draft.save();
    redraw();
    return notice("success", words("saved"));
  }

  function drawHead() {
    const { locked } = draft.state;
    fill(head, headOf(draft, redraw));
    fill(notices, locked && notice("note", locked), draft.conflict && conflictView(draft, outcome, redraw));
    save.hidden = Boolean(locked);
    if (draft.dirty && (outcome.querySelector(".success") || !draft.errors.length)) fill(outcome);
  }

  function redraw() {
    fill(outcome);
    shown = "";
    follow(lastQuery);
  }

  function follow(query) {
    if (query.edition !== edition) return false;
    lastQuery = query;
    // Only the screen in view is given the address, so only it hears of changes.
    draft.onchange = () => {
      drawHead();
      tab.update?.();
    };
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

  drawHead();
  const node = element(
    "div",
    { class: "wide" },
    element("div", { class: "top" }, head, save),
    notices,
    outcome,
    tabs,
    body,
  );
  return { node, follow, mayLeave: () => draft.mayLeave() };
}

function headOf(draft, redraw) {
  const { title, reference = draft.edition, base, locked, pinned } = draft.state;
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
  const unpin = confirmed("unpin", () => ask("unpin", draft.fields));
  const about = element(
    "div",
    {},
    element("h1", {}, title || reference),
    row(
      element(
        "span",
        { class: "muted identifier" },
        [reference, base && words("extends", { name: base })].filter(Boolean).join(" · "),
      ),
      draft.dirty && badge(words("unsaved"), "warning"),
      draft.restored &&
        element("span", { class: "badge accent", title: moment(draft.restored) }, words("restored")),
      draft.refused && badge(words("refused"), "error"),
      errors > 0 && badge(words("errors", { count: errors }), "error"),
      !errors && !draft.refused && badge(words("no_errors"), "success"),
    ),
  );
  const textScreen = href("edit", { edition: draft.edition, screen: "text" });
  const tools = row(
    element("a", { class: "button", href: textScreen }, words("text_title")),
    !locked &&
      button(
        words(changed ? "discard" : "read_again"),
        confirmed("discard", () => {}),
      ),
    !locked && button(words("pin"), pin, { disabled: changed || errors > 0, title: words("pin_hint") }),
    pinned && button(words("unpin"), unpin),
    !changed &&
      button(words("new_from"), () => askNewEdition(draft.edition, reference, title), {
        class: locked && "primary",
      }),
    !changed &&
      element("a", { class: "button", href: href("run", { edition: draft.edition }) }, words("run_with")),
  );
  return [about, tools];
}

function conflictView(draft, outcome, redraw) {
  const side = (prefer) =>
    actionButton(words(`prefer_${prefer}`), outcome, async () => {
      await draft.request("inspect", { prefer });
      draft.forgetRefusal();
      redraw();
    });
  return notice("error", draft.conflict, row(side("mine"), side("theirs")));
}
