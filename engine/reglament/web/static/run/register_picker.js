// Choosing a register: the edition's example, one in the folder, or files dropped in.

import { button, element, field, fill, muted, select } from "../common/dom.js";
import { attempt } from "../common/progress.js";
import { ask, upload } from "../common/server.js";
import { words } from "../common/words.js";

export const EXAMPLE = "*example";

// It keeps the choice in `choices.register`, and calls `changed` after each new one.
export function registerPicker(choices, hasExample, changed) {
  const list = element("div");
  const status = element("div");

  function choose(name) {
    choices.register = name;
    changed();
  }

  async function drawList() {
    const { registers } = await ask("registers");
    const known = [
      ...(hasExample ? [[EXAMPLE, words("example")]] : []),
      ...registers.map((name) => [name, name]),
    ];
    if (!known.some(([name]) => name === choices.register)) choices.register = "";
    const picked = (name) => {
      fill(status);
      choose(name);
    };
    const control = select([["", words("not_chosen")], ...known], choices.register, picked, {
      name: "register",
    });
    fill(list, field(words("register_in_folder"), control));
  }

  async function send(files) {
    let stored = { into: "" };
    // Whatever happens to the upload, the register chosen before must not be run in its place.
    choose("");
    await drawList();
    for (const file of files) {
      fill(status, muted(words("uploading", { name: file.name })));
      stored = await upload(file, stored.into, file === files.at(-1));
    }
    choose(stored.register);
    await drawList();
    return muted(words("uploaded", { names: files.map((file) => file.name).join(", ") }));
  }

  function take(files) {
    if (files.length) attempt(status, () => send(files));
  }

  const chooser = element("input", { type: "file", multiple: true, hidden: true });
  chooser.addEventListener("change", () => {
    take([...chooser.files]);
    chooser.value = "";
  });
  const browse = button(words("choose_files"), () => chooser.click());
  const zone = element("div", { class: "drop" }, words("drop_here"), browse, chooser);
  for (const name of ["dragover", "dragleave", "drop"]) {
    zone.addEventListener(name, (event) => {
      zone.classList.toggle("over", name === "dragover");
      if (name === "drop") take([...event.dataTransfer.files]);
    });
  }
  attempt(status, drawList);
  return [zone, status, list];
}
