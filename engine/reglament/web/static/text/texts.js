// Attaching the regulation's text to an edition, and a newer text to compare with it.

import { forgetTexts } from "../common/citation.js";
import { button, card, element, fill, muted, row, table } from "../common/dom.js";
import { notice, refusal } from "../common/notices.js";
import { attempt } from "../common/progress.js";
import { ask, fileAddress, put } from "../common/server.js";
import { words } from "../common/words.js";

export async function screen({ edition }) {
  const node = element("div", { class: "page" });

  async function draw() {
    const { title, reference, slots, summary, not_found, diagnostics } = await ask("texts", { edition });
    fill(
      node,
      card(words("text_title"), element("p", {}, title, " ", muted(reference)), muted(words("text_about"))),
      element("div", { class: "pair" }, slotCard("text", slots.text), slots.text && slotCard("newer", slots.newer)),
      diagnostics && refusal({ diagnostics }),
      summary && findings(edition, summary, not_found, slots.newer),
    );
  }

  function slotCard(slot, file) {
    const status = element("div");
    const change = (work) =>
      attempt(status, async () => {
        await work();
        forgetTexts();
        await draw();
      });
    const take = ([one]) => one && change(() => put("text", { edition, slot, name: one.name }, one));
    const chooser = element("input", { type: "file", name: slot, accept: ".txt,.md,.docx", hidden: true });
    chooser.addEventListener("change", () => {
      take([...chooser.files]);
      chooser.value = "";
    });
    const browse = button(words("text_choose"), () => chooser.click());
    const ondrop = (event) => take([...event.dataTransfer.files]);
    const detach = () => change(() => ask("text-detach", { edition, slot }));
    return card(
      words(`text_slot_${slot}`),
      element("div", { class: "drop", ondrop }, words("text_drop"), browse, chooser),
      file &&
        row(
          element("b", {}, file.name),
          file.own ? button(words("text_detach"), detach) : muted(words("text_inherited")),
        ),
      status,
    );
  }

  await draw();
  return { node };
}

function findings(edition, summary, notFound, compared) {
  const open = (text, section, look = "button") =>
    element(
      "a",
      { class: look, target: "_blank", href: `${fileAddress("ruleset", { edition })}#${section}` },
      words(text),
    );
  return card(
    words("text_findings"),
    summary.map((line) => element("p", {}, line)),
    row(
      open("text_open", "text", "button primary"),
      open("text_open_uncited", "uncited"),
      compared && open("text_open_changes", "changes"),
    ),
    notFound.length > 0 && [notice("warning", words("text_not_found")), table(null, notFound)],
  );
}
