// The fields of an entry, as the server lays them out. Each control writes into `entry.fields`.

import { button, checkbox, disclosure, element, field, fill, input, row, select } from "../common/dom.js";
import { words } from "../common/words.js";
import { formulasForm } from "./formulas_form.js";
import { textField } from "./text_field.js";

const HINTED = ["message", "aliases", "args", "values"];
let unfolded = false;
const whole = (...content) => element("div", { class: "whole" }, content);

// `reshape` draws the form anew, after a change that decides which fields it has.
export function fieldsForm(section, entry, readOnly, changed, reshape) {
  const { fields, layout } = entry;
  const formulas = formulasForm(section, fields, readOnly, changed);
  const lists = new Map();
  const set = (key, value) => changed((fields[key] = value || undefined));
  const caption = (key) => words(key === "default" ? `default_of_${section}` : `field_${key}`);
  const hint = (key) => HINTED.includes(key) && words(key === "message" ? "message_hint" : "list_hint");
  const reshaping = (work) => (value) => {
    work(value);
    changed();
    reshape();
  };
  const remover = (work) =>
    !readOnly && button("×", reshaping(work), { title: words("remove"), "aria-label": words("remove") });
  const adder = (text, choices, work) =>
    !readOnly && select([["", words(text)], ...choices], "", reshaping(work), { "aria-label": words(text) });

  function choice({ key, choices, reshapes }) {
    const value = String(fields[key] ?? "");
    const known = choices.some(([name]) => name === value) ? choices : [[value, value], ...choices];
    const pick = (name) => {
      set(key, name);
      if (reshapes) reshape();
    };
    return select(known, value, pick, { name: key, disabled: readOnly });
  }

  const controls = {
    formulas: () => whole(formulas.draw()),
    formula: ({ key }) => whole(formulas.formula(fields, key, "", caption(key), true)),
    text: ({ key }) => textField(fields, key, readOnly, changed),
    plain: ({ key }) => textField(fields, key, readOnly, changed, { caption: caption(key) }),
    long: ({ key }) =>
      whole(textField(fields, key, readOnly, changed, { tag: "textarea", rows: 2, hint: hint(key) })),
    choice(own) {
      lists.set(own.key, field(caption(own.key), choice(own)));
      return lists.get(own.key);
    },
    flag({ key }) {
      const usual = key === "output";
      const node = checkbox(caption(key), (fields[key] ?? String(usual)) === "true", (checked) =>
        set(key, checked !== usual && String(checked)),
      );
      node.firstChild.disabled = readOnly;
      return whole(node);
    },
    list({ key }) {
      const typed = (text) =>
        set(
          key,
          text.trim() &&
            text
              .split(";")
              .map((item) => item.trim())
              .filter(Boolean),
        );
      return whole(
        field(
          caption(key),
          input(fields[key]?.join("; "), typed, { name: key, readonly: readOnly }),
          hint(key),
        ),
      );
    },
    round() {
      const details = fields.round instanceof Object ? fields.round : { digits: fields.round };
      const typed = (text) => {
        details.digits = text.trim();
        set("round", details.digits && (Object.keys(details).length > 1 ? details : details.digits));
      };
      return [
        field(caption("round"), input(details.digits, typed, { name: "round", readonly: readOnly })),
        "when" in details && whole(formulas.formula(details, "when", "round/", words("round_when"), true)),
      ];
    },
    key({ choices }) {
      const key = fields.key ?? [];
      const part = (name) =>
        row(
          new Map(choices).get(name),
          remover(() => (fields.key = key.filter((own) => own !== name))),
        );
      const others = choices.filter(([name]) => !key.includes(name));
      return whole(
        element(
          "fieldset",
          {},
          element("legend", {}, caption("key")),
          key.map(part),
          adder("add_key", others, (name) => (fields.key = [...key, name])),
        ),
      );
    },
    links({ choices, keys }) {
      const links = fields.links ?? {};
      const link = ([name, own]) => {
        const optional = (checked) =>
          changed(
            (links[name] = {
              ...(Array.isArray(own) ? { by: own } : own),
              optional: checked ? "true" : undefined,
            }),
          );
        const box = checkbox(words("link_optional"), own.optional === "true", optional);
        box.firstChild.disabled = readOnly;
        return row(
          element("b", {}, new Map(choices).get(own.to ?? name)),
          box,
          remover(() => delete links[name]),
        );
      };
      const others = choices.filter(([name]) => !(name in links) && keys[name]);
      const add = (name) => (fields.links = { ...links, [name]: keys[name] });
      return whole(
        element(
          "fieldset",
          {},
          element("legend", {}, caption("links")),
          Object.entries(links).map(link),
          adder("add_link", others, add),
        ),
      );
    },
    columns({ choices }) {
      const { columns } = fields;
      const column = ([name, own]) =>
        row(
          ["label", "unit"].map((key) =>
            textField(
              own,
              key,
              readOnly,
              changed,
              { placeholder: words(`field_${key}`), name: `column_${key}` },
              false,
            ),
          ),
          select(
            choices,
            own.type ?? "number",
            reshaping((type) => (own.type = type)),
            { disabled: readOnly, "aria-label": words("field_type") },
          ),
          Object.keys(columns).length > 1 && remover(() => delete columns[name]),
        );
      const label = input("", () => {}, {
        placeholder: words("field_label"),
        "aria-label": words("add_column"),
      });
      const add = button(
        words("add_column"),
        reshaping(() => (columns["*"] = { label: label.value })),
      );
      return whole(
        element(
          "fieldset",
          {},
          element("legend", {}, caption("columns")),
          Object.entries(columns).map(column),
          !readOnly && row(label, add),
        ),
      );
    },
  };

  function show(answer) {
    formulas.show(answer);
    // A reading's options are being edited beside the choice of its default.
    const options = section === "readings" && answer.layout?.find(({ key }) => key === "default");
    if (options) fill(lists.get("default"), element("span", {}, caption("default")), choice(options));
  }

  const group = (folded) => {
    const own = layout.filter((one) => one.folded === folded);
    return (
      own.length > 0 &&
      element(
        "div",
        { class: "fields" },
        own.map((one) => controls[one.kind](one)),
      )
    );
  };
  const [usual, rare] = [group(false), group(true)];
  formulas.show(entry);
  // It stays open while the form is drawn anew.
  const folded = rare && disclosure(words(usual ? "more_fields" : "properties"), () => rare, unfolded);
  if (folded) folded.addEventListener("toggle", () => (unfolded = folded.open));
  return { usual, folded, show };
}
