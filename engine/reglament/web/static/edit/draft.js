// An edition with this tab's unsaved texts. Changes go to the server one at a time, in their order.

import { ask, refusalSaying } from "../common/server.js";
import { words } from "../common/words.js";
import { newChoices } from "../run/settings_form.js";

const PAUSE_MS = 250;
const drafts = new Map();

// The server keeps each tab's draft on the disk. A tab holds a lock while it lives, so that no other takes it over.
const TAB = crypto.randomUUID();
const formerTab = sessionStorage.getItem("tab") ?? "";
sessionStorage.setItem("tab", TAB);
navigator.locks.request(TAB, () => new Promise(() => {}));

addEventListener("beforeunload", (event) => {
  if ([...drafts.values()].some((draft) => draft.atStake)) event.preventDefault();
});

export async function openDraft(edition) {
  const draft = drafts.get(edition) ?? new Draft(edition);
  drafts.set(edition, draft);
  await draft.settled();
  if (!draft.dirty) await draft.reload(true);
  if (draft.dirty) await draft.request("inspect").catch(() => {});
  return draft;
}

// So that the next screen finds on the server what was typed a moment ago.
export function draftsSettled() {
  return Promise.all([...drafts.values()].map((draft) => draft.settled()));
}

class Draft {
  state = { unsaved: {}, origin: {} };
  // When the draft that was found on the disk was last changed.
  restored = "";
  // Why the draft cannot be merged with what was saved elsewhere.
  conflict = null;
  // The register and settings that the draft is tried on.
  choices;
  // Whether the open form shows a change that the server did not take, and that only the form holds.
  refused = false;
  onchange = () => {};
  // The change that waits for a pause in typing.
  #pending = null;
  #queue = Promise.resolve();
  #timer = 0;
  #underWay = 0;

  constructor(edition) {
    this.edition = edition;
    this.choices = JSON.parse(sessionStorage.getItem(`choices ${edition}`)) ?? newChoices();
    addEventListener("pagehide", () =>
      sessionStorage.setItem(`choices ${edition}`, JSON.stringify(this.choices)),
    );
  }

  get dirty() {
    return Object.keys(this.state.unsaved).length > 0;
  }

  // Whether something is not yet safe on the server.
  get atStake() {
    return this.refused || this.#pending !== null || this.#underWay > 0;
  }

  get errors() {
    return this.state.diagnostics.filter(({ level }) => level === "error");
  }

  // What every request about the draft carries.
  get fields() {
    const { version, unsaved, origin } = this.state;
    return structuredClone({ edition: this.edition, tab: TAB, version, unsaved, origin });
  }

  textOf(file) {
    return this.state.unsaved[file] ?? this.state.files[file];
  }

  // Without `restore`, the draft is dropped.
  reload(restore = false) {
    return this.#inTurn(async () => {
      const live = (await navigator.locks.query()).held.map(({ name }) => name);
      const fields = { edition: this.edition, tab: TAB, former_tab: formerTab, live, restore };
      const { kept, ...state } = await ask("open", fields);
      const { restored = "", ...draft } = kept ?? {};
      Object.assign(this, { state: { ...state, ...draft }, restored, refused: false, conflict: null });
    });
  }

  async save() {
    await this.settled();
    if (this.refused) throw refusalSaying("mend_refused");
    await this.request("save");
    await this.reload();
  }

  request(action, fields = {}) {
    return this.#inTurn(() => this.#ask(action, fields));
  }

  change(action, fields) {
    return this.#inTurn(async () => {
      this.refused = true;
      const entry = await this.#ask(action, fields);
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
      this.state.origin[file] ??= this.state.files[file] ?? "";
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
    try {
      const { entry, ...state } = await ask(action, { ...this.fields, ...fields });
      Object.assign(this.state, state);
      this.conflict = null;
      return entry;
    } catch (fault) {
      if (fault.diagnostics?.[0].code === "editor.conflict") this.conflict = fault.message;
      throw fault;
    }
  }

  #inTurn(work) {
    const done = this.#queue.then(work);
    const after = () => {
      this.#underWay--;
      this.onchange();
    };
    this.#underWay++;
    this.#queue = done.then(after, after).catch(reportError);
    return done;
  }
}
