// Choosing a saved mapping for the register.

import { element, field, select } from "../common/dom.js";
import { attempt } from "../common/progress.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";

// It keeps the choice in `choices.mapping`. Nothing is shown until a mapping has been saved.
export function mappingPicker(choices, changed) {
  const node = element("div");
  const redraw = () =>
    attempt(node, async () => {
      const { mappings } = await ask("mappings");
      if (!mappings.some(([name]) => name === choices.mapping)) choices.mapping = "";
      const picked = (name) => {
        choices.mapping = name;
        changed();
      };
      const control = select([["", words("mapping_none")], ...mappings], choices.mapping, picked, {
        name: "mapping",
      });
      return mappings.length > 0 && field(words("mapping"), control);
    });
  redraw();
  return { node, redraw };
}
