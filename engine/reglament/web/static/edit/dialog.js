// A modal form. It closes once its work has succeeded, and otherwise shows why not.

import { button, element, row } from "../common/dom.js";
import { actionButton } from "../common/progress.js";
import { words } from "../common/words.js";

export function openDialog(title, content, action, work) {
  const outcome = element("div");
  const confirm = actionButton(
    action,
    outcome,
    async () => {
      await work();
      node.close();
    },
    { class: "primary" },
  );
  const node = element(
    "dialog",
    { onclose: () => node.remove() },
    element("h2", {}, title),
    content,
    outcome,
    row(
      confirm,
      button(words("cancel"), () => node.close()),
    ),
  );
  node.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && event.target.matches("input") && confirm.click(),
  );
  document.body.append(node);
  node.showModal();
}
