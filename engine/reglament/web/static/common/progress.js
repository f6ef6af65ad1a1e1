// Work that takes time: what is shown while it goes on, and when it fails.

import { button, element, fill } from "./dom.js";
import { refusal } from "./notices.js";
import { ask } from "./server.js";
import { words } from "./words.js";

const GRID_DELAY_MS = 150;

// Starts a job on the server, shows its progress in `place`, and gives its result.
export async function perform(place, action, fields) {
  let cancel = false;
  const bar = element("progress");
  const stage = element("span", {}, words("working"));
  fill(
    place,
    element(
      "div",
      { class: "row progress" },
      bar,
      stage,
      button(words("cancel"), () => (cancel = true)),
    ),
  );
  const { job } = await ask(action, fields);
  for (;;) {
    const state = await ask("job", { job, cancel });
    if (state.result) return state.result;
    if (state.stage) {
      bar.value = state.share;
      stage.textContent = state.stage;
    }
  }
}

// Fills `place` with what the work gives, or with why it failed.
export async function attempt(place, work, explain = refusal) {
  try {
    fill(place, await work());
  } catch (fault) {
    fill(place, explain(fault));
  }
}

// A button that cannot be pressed again while its work goes on.
export function actionButton(text, place, work, { explain, ...attributes } = {}) {
  const node = button(
    text,
    async () => {
      node.disabled = true;
      await attempt(place, work, explain);
      node.disabled = false;
      // A grid takes its height a moment after it is put on the page.
      setTimeout(() => place.scrollIntoView({ block: "nearest" }), GRID_DELAY_MS);
    },
    attributes,
  );
  return node;
}
