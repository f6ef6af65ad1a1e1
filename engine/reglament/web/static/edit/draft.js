// An edition with this tab's unsaved texts. Changes go to the server one at a time, in their order.

import { ask } from "../common/server.js";
import { words } from "../common/words.js";

const PAUSE_MS = 350;
const drafts = new Map();

addEventListener("beforeunload", (event) => {
  if ([...drafts.values()].some((draft) => draft.atStake)) event.preventDefault();
});

export function hasUnsaved(edition) {
  return Boolean(drafts.get(edition)?.dirty);
}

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
  // Whether the open form shows a change that the server did not take, and that only the form holds.
  refused = false;
  onchange = () => {};
  // The change that waits for a pause in typing.
  #pending = null;
  #queue = Promise.resolve();
  #timer = 0;

  constructor(edition) {
    this.edition = edition;
  }

  get dirty() {
    return Object.keys(this.state.unsaved).length > 0;
  }

  get atStake() {
    return this.dirty || this.refused || this.#pending !== null;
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
    return this.#inTurn(async () => {
      this.state = await ask("open", { edition: this.edition });
      this.refused = false;
    });
  }

  request(action, fields = {}) {
    return this.#inTurn(() => this.#ask(action, fields));
  }

  change(fields) {
    return this.#inTurn(async () => {
      this.refused = true;
      const entry = await this.#ask("entry", fields);
      this.refused = false;
      return entry;
    });
  }

  forgetRefusal() {
    this.refused = false;
    this.onchange();
  }

  // To be asked before the open form is replaced.
  async mayLeave() {
    await this.settled();
    if (this.refused && confirm(words("drop_refused"))) this.forgetRefusal();
    return !this.refused;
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
    this.#pending = change;
    this.#timer = setTimeout(() => this.settled(), PAUSE_MS);
  }

  settled() {
    const change = this.#pending;
    this.#pending = null;
    change?.();
    return this.#queue;
  }

  async #ask(action, fields) {
    const { entry, ...state } = await ask(action, { ...this.fields, ...fields });
    Object.assign(this.state, state);
    return entry;
  }

  #inTurn(work) {
    const done = this.#queue.then(work);
    const after = () => this.onchange();
    this.#queue = done.then(after, after).catch(reportError);
    return done;
  }
}
