// The entries of a mapping, as docs/mappings.md has them. An empty value takes its entry away.

function put(holder, section, key, value) {
  const entries = { ...(holder[section] || {}), [key]: value };
  if (!value) delete entries[key];
  set(holder, section, Object.keys(entries).length > 0 && entries);
}

function set(holder, key, value) {
  if (value) holder[key] = value;
  else delete holder[key];
}

function own(holder, key) {
  return holder && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export class MappingDocument {
  constructor(content) {
    this.content = content;
  }

  // The settings of one sheet.
  sheet({ entry }) {
    const found = own(this.content.tables, entry) ?? {};
    return typeof found === "string" ? { table: found } : found;
  }

  changeSheet(sheet, change) {
    const settings = { ...this.sheet(sheet) };
    change(settings);
    const keys = Object.keys(settings);
    put(this.content, "tables", sheet.entry, keys.some((key) => key !== "table") ? settings : settings.table);
  }

  setting(sheet, name) {
    return this.sheet(sheet)[name] ?? this.content[name];
  }

  // Next year's export may have more sheets, so all but a sheet's table and its wide block hold for every one.
  setSetting(sheet, name, value) {
    if (name === "table" || name === "wide" || name in this.sheet(sheet)) {
      this.changeSheet(sheet, (settings) => set(settings, name, value));
    } else set(this.content, name, value);
  }

  column(sheet, { entry }) {
    const found = own(this.sheet(sheet).columns, entry) ?? own(this.content.columns, entry) ?? {};
    return typeof found === "string" ? { input: found } : found;
  }

  setColumn(sheet, { entry }, rule) {
    if (!rule.unit) delete rule.unit;
    const value = rule.input && (Object.keys(rule).length > 1 ? rule : rule.input);
    if (entry.startsWith("$") || own(this.sheet(sheet).columns, entry)) {
      this.changeSheet(sheet, (settings) => put(settings, "columns", entry, value));
    } else put(this.content, "columns", entry, value);
  }

  constants() {
    return this.content.constants || {};
  }

  setConstant(input, value) {
    put(this.content, "constants", input, value);
  }

  values() {
    return Object.entries(this.content.values || {}).flatMap(([input, entries]) =>
      Object.entries(entries || {}).map(([value, meant]) => ({ input, value, meant })),
    );
  }

  setValue({ input, value }, meant) {
    const values = { ...(this.content.values || {}) };
    put(values, input, value, meant);
    set(this.content, "values", Object.keys(values).length > 0 && values);
  }
}
