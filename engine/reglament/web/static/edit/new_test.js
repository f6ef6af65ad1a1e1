// A new test: an empty one, or a row of a register with the value that is expected of it.

import { element, field, fill, input, select } from "../common/dom.js";
import { attempt } from "../common/progress.js";
import { words } from "../common/words.js";
import { openDialog } from "./dialog.js";
import { askRegister, rowPicker, tryDraft } from "./row_picker.js";

function textOf(given, key, hint) {
  return field(
    words(`test_${key}`),
    input(given[key], (text) => (given[key] = text), { name: key }),
    hint,
  );
}

function openTestDialog(draft, given, content, added, fields = () => ({})) {
  const texts = [textOf(given, "name"), textOf(given, "source", words("source_hint"))];
  openDialog(words("new_test"), [content, texts], words("create"), async () =>
    added(await draft.request("add-test", { ...fields(), ...given })),
  );
}

export function askEmptyTest(draft, added) {
  openTestDialog(draft, {}, null, added);
}

// The computed value is never offered: a test that expects it would show nothing.
export function askTestFromRow(draft, added) {
  const [given, content] = [{}, element("div")];
  const start = () => tryDraft(draft, "test-start", { result: given.result ?? "" });
  const again = () => attempt(content, async () => controls(await start()));

  function controls(found) {
    const { results, result, choices, unit, cells } = found;
    Object.assign(given, { result, cell: cells[0]?.[0] ?? {}, expected: "" });
    const points = cells.map(([, label], index) => [String(index), label]);
    const expected = choices.length
      ? select([["", ""], ...choices], "", (value) => (given.expected = value), { name: "expected" })
      : input("", (text) => (given.expected = text), { name: "expected" });
    return [
      field(words("test_row"), rowPicker(draft, found, again)),
      field(
        words("test_result"),
        select(results, result, (name) => again((given.result = name)), { name: "result" }),
      ),
      cells.length > 1 &&
        field(
          words("test_cell"),
          select(points, "0", (index) => (given.cell = cells[index][0]), { name: "cell" }),
        ),
      element(
        "div",
        { class: "fields" },
        field([words("test_expected"), unit].filter(Boolean).join(", "), expected),
        textOf(given, "places", words("places_hint")),
      ),
    ];
  }

  return askRegister(draft, async () => {
    fill(content, controls(await start()));
    openTestDialog(draft, given, content, added, () => draft.choices);
  });
}
