// Building elements. A string is always text; `math` is the only way in for markup.

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value === true) node.setAttribute(name, "");
    else if (value || value === 0) node.setAttribute(name, value);
  }
  return fill(node, ...children);
}

// Children may be nested lists, and whatever is false or empty is left out.
export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

// For the MathML and the manual that the server typesets, in which it has escaped every text.
export function math(markup) {
  const node = element("span", { class: "math" });
  node.innerHTML = markup;
  return node;
}

export function button(text, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, text);
}

export function field(label, control, hint) {
  const note = hint && element("small", {}, hint);
  return element("label", { class: "field" }, element("span", {}, label), control, note);
}

// `choices` are pairs of a value and its label.
export function select(choices, value, onchange, attributes = {}) {
  const options = choices.map(([name, label]) =>
    Object.assign(element("option", { selected: name === value }, label), { value: name }),
  );
  return element("select", { onchange: (event) => onchange(event.target.value), ...attributes }, options);
}

export function input(value, oninput, attributes = {}) {
  return element("input", { value, oninput: (event) => oninput(event.target.value), ...attributes });
}

export function checkbox(label, checked, onchange) {
  const box = element("input", { type: "checkbox", checked, onchange: () => onchange(box.checked) });
  return element("label", { class: "check" }, box, label);
}

export function badge(text, tone = "") {
  return text && element("span", { class: `badge ${tone}` }, text);
}

export function muted(text) {
  return text && element("span", { class: "muted" }, text);
}

export function card(title, ...children) {
  return element("section", { class: "card" }, title && element("h2", {}, title), children);
}

export function row(...children) {
  return element("div", { class: "row" }, children);
}

// The content is made when it is first opened.
export function disclosure(summary, content, open = false) {
  const node = element("details", { open }, element("summary", {}, summary));
  const draw = () => node.append(element("div", {}, content()));
  if (open) draw();
  else node.addEventListener("toggle", draw, { once: true });
  return node;
}

// The columns from `firstNumber` on are aligned as numbers.
export function table(headings, rows, firstNumber = Infinity) {
  const line = (tag, cells) =>
    element(
      "tr",
      {},
      cells.map((cell, index) => element(tag, { class: index >= firstNumber && "number" }, cell)),
    );
  const head = headings && element("thead", {}, line("th", headings));
  return element(
    "table",
    {},
    head,
    element(
      "tbody",
      {},
      rows.map((cells) => line("td", cells)),
    ),
  );
}
