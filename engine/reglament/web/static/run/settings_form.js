// The parameters and readings of a run.

import { checkbox, disclosure, element, field, fill, input, muted, select } from "../common/dom.js";
import { perform } from "../common/progress.js";
import { words } from "../common/words.js";
import { mappingPicker } from "./mapping_picker.js";
import { EXAMPLE, registerPicker } from "./register_picker.js";

const KINDS = ["parameters", "readings"];

export function newChoices() {
  return { register: "", mapping: "", parameters: {}, readings: {}, skip_invalid: false };
}

// The register and the settings, as two blocks that write into `choices`, and `perform`, for a job on them.
// `outcome` never shows what other choices gave: they are held during the job, and a change empties it.
export function runChoices(settings, choices, outcome) {
  // The edition may have been edited since the choices were made.
  for (const kind of KINDS) {
    for (const name of Object.keys(choices[kind])) {
      if (!settings[kind].some((own) => own.name === name)) delete choices[kind][name];
    }
  }
  const changed = () => fill(outcome);
  const form = element("div", { oninput: changed });
  const draw = () =>
    fill(
      form,
      settingFields(settings, choices),
      checkbox(words("skip_invalid"), choices.skip_invalid, (checked) => (choices.skip_invalid = checked)),
    );
  let onExample = choices.register === EXAMPLE;

  // The example's settings are invented too, so they come and go with it.
  function registerChanged() {
    for (const kind of KINDS) {
      for (const [name, value] of Object.entries(settings.example?.[kind] ?? {})) {
        if (choices.register === EXAMPLE) choices[kind][name] ||= value;
        else if (onExample && choices[kind][name] === value) delete choices[kind][name];
      }
    }
    if (onExample !== (choices.register === EXAMPLE)) draw();
    onExample = choices.register === EXAMPLE;
    changed();
  }

  async function performHeld(action, fields) {
    form.inert = register.inert = true;
    try {
      return await perform(outcome, action, { ...fields, ...choices });
    } finally {
      form.inert = register.inert = false;
    }
  }

  draw();
  const mappings = mappingPicker(choices, changed);
  const picker = registerPicker(choices, Boolean(settings.example), registerChanged);
  const register = element("div", {}, picker, mappings.node);
  return { register, settings: form, perform: performHeld, mappingsChanged: mappings.redraw };
}

export function settingFields({ parameters, readings }, choices) {
  const fields = (list) =>
    element(
      "div",
      { class: "fields" },
      list.map((own) => parameterField(own, choices.parameters)),
    );
  const others = parameters.filter(({ required }) => !required);
  const anySet = (list, given) => list.some(({ name }) => given[name]);
  const readingFields = () => readings.map((reading) => readingField(reading, choices.readings));
  return [
    fields(parameters.filter(({ required }) => required)),
    others.length > 0 &&
      disclosure(
        words("other_parameters", { count: others.length }),
        () => fields(others),
        anySet(others, choices.parameters),
      ),
    readings.length > 0 &&
      disclosure(
        words("readings", { count: readings.length }),
        readingFields,
        anySet(readings, choices.readings),
      ),
  ];
}

function parameterField({ name, label, unit, clause, note, value, required, choices }, given) {
  const set = (text) => (given[name] = text);
  const usual = choices.find(([choice]) => choice === value)?.[1] ?? value;
  const control = choices.length
    ? select([["", usual && words("by_default", { value: usual })], ...choices], given[name], set, { name })
    : input(given[name], set, { name, required, placeholder: usual, title: note });
  return field([label, unit].filter(Boolean).join(", ") + (required ? " *" : ""), control, clause);
}

// Options are whole sentences, which a drop-down list would cut short.
function readingField({ name, question, clause, reason, choices, ...reading }, given) {
  const option = ([value, label]) => {
    const checked = value === (given[name] ?? reading.default);
    const radio = element("input", {
      type: "radio",
      name,
      value,
      checked,
      onchange: () => (given[name] = value),
    });
    const mark = value === reading.default && muted(` (${words("default")})`);
    return element("label", { class: "check" }, radio, element("span", {}, label, mark));
  };
  const legend = element("legend", {}, question, " ", muted(clause));
  return element("fieldset", {}, legend, choices.map(option), element("small", {}, reason));
}
