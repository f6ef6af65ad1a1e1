// An edition with this tab's unsaved texts. Changes go to the server one at a time, in their order.

import { ask } from "../common/server.js";

const PAUSE_MS = 350;
const drafts = new Map();

addEventListener("beforeunload", (event) => {
  if ([...drafts.values()].some((draft) => draft.dirty || draft.pending)) event.preventDefault();
});

// Unsaved changes outlive a visit to another screen.
export async function openDraft(edition) {
  const draft = drafts.get(edition) ?? new Draft(edition);
  drafts.set(edition, draft);
  await draft.settled();
  if (draft.dirty) await draft.request("inspect").catch(() => {});
  else await draft.reload();
  return draft;
}

class Draft {
  state = { unsaved: {} };
  // The change that waits for a pause in typing.
  pending = null;
  onchange = () => {};
  #queue = Promise.resolve();
  #timer = 0;

  constructor(edition) {
    this.edition = edition;
  }

  get dirty() {
    return Object.keys(this.state.unsaved).length > 0;
  }

  get errors() {
    return this.state.diagnostics.filter(({ level }) => level === "error");
  }

  // What every request about the draft carries.
  get fields() {
    return { edition: this.edition, version: this.state.version, unsaved: this.state.unsaved };
  }

  textOf(file) {
    return this.state.unsaved[file] ?? this.state.files[file];
  }

  reload() {
    return this.#inTurn(async () => (this.state = await ask("open", { edition: this.edition })));
  }

  request(action, fields = {}) {
    return this.#inTurn(async () => {
      const { entry, ...state } = await ask(action, { ...this.fields, ...fields });
      Object.assign(this.state, state);
      return entry;
    });
  }

  setText(file, text) {
    this.#inTurn(() => {
      if (text === this.state.files[file]) delete this.state.unsaved[file];
      else this.state.unsaved[file] = text;
    });
    return this.request("inspect");
  }

  soon(change) {
    clearTimeout(this.#timer);
    this.pending = change;
    this.#timer = setTimeout(() => this.settled(), PAUSE_MS);
  }

  settled() {
    const change = this.pending;
    this.pending = null;
    change?.();
    return this.#queue;
  }

  #inTurn(work) {
    const done = this.#queue.then(work);
    this.#queue = done
      .then(
        () => this.onchange(),
        () => {},
      )
      .catch(reportError);
    return done;
  }
}
