// A derivation as a tree that opens step by step. Deeper steps are fetched as the reader reaches them.

import { citation, remarks } from "../common/citation.js";
import { badge, button, disclosure, element, fill, math, row } from "../common/dom.js";
import { attempt } from "../common/progress.js";
import { href } from "../common/route.js";
import { ask } from "../common/server.js";
import { words } from "../common/words.js";
import { calculationView, workbookButtons } from "./calculation.js";
import { stepHref } from "./links.js";
import { outlookView } from "./outlook.js";
import { whatIfForm } from "./what_if.js";

// Parts of a rule's own formula, which open with it.
const PARTS = ["function", "aggregate", "table", "scale", "parameter", "reading"];

export function derivationPanel(where, root) {
  const tree = element("div", { class: "tree" }, element("p", { class: "waiting" }, words("loading")));
  attempt(tree, async () => {
    const step = await ask("explain", { run: where.run, name: root.name, key: root.key });
    const outlook = disclosure(words("outlook"), () => outlookView(where, step.link));
    // A link to an inner step is a link into the tree.
    const steps = () => calculationView(where, step.link);
    const calculation = disclosure(words("calculation_steps"), steps, !root.at?.length);
    return [
      element("div", { class: "calculation" }, workbookButtons(where, step.link), calculation),
      stepView({ where, root: step.link }, step, root.at, true),
      element("div", { class: "outlook" }, outlook),
    ];
  });
  const close = element("a", { class: "button", href: href("trace", where) }, words("close"));
  return [row(element("h2", {}, words("derivation")), close), tree];
}

// `way` leads from this step to the one that the link names; it is null off that way.
function stepView(context, step, way, open) {
  const body = element("div", { class: "body" });
  const node = element("details", { class: `step ${step.kind}`, open }, summaryOf(step), body);
  const draw = () => attempt(body, async () => bodyOf(context, await unfolded(context, step), way));
  if (open) draw();
  else node.addEventListener("toggle", draw, { once: true });
  if (way?.length === 0 && step.link.at.length) {
    node.classList.add("named");
    requestAnimationFrame(() => node.scrollIntoView({ block: "nearest" }));
  }
  return node;
}

async function unfolded({ where }, step) {
  if (!step.folded) return step;
  const { name, key, at } = step.link;
  return at.reduce(
    (above, index) => above.inputs[index],
    await ask("explain", { run: where.run, name, key }),
  );
}

function summaryOf({ kind, name, label, key, symbol, value, clause }) {
  const tag =
    ["input", "parameter", "reading", "table", "scale", "method"].includes(kind) && words(`kind_${kind}`);
  return element(
    "summary",
    { title: name },
    element(
      "span",
      { class: "about" },
      element("span", { class: "label" }, label),
      " ",
      badge(tag),
      " ",
      remarks(citation(clause), key),
    ),
    element("span", { class: "value" }, symbol && [math(symbol), " = "], element("b", {}, value)),
  );
}

function bodyOf(context, step, way) {
  const change = element("div");
  const inner = (input, index) => {
    const onWay = way?.[0] === index;
    // An aggregate that is the whole formula would only repeat it.
    const own =
      input.kind === "aggregate" && input.source === step.source ? { ...input, formulas: [] } : input;
    return stepView(
      context,
      own,
      onWay ? way.slice(1) : null,
      onWay || (PARTS.includes(input.kind) && !input.folded),
    );
  };
  return [
    linkTo(context.where, step.link),
    step.formulas.map((formula) => element("div", { class: "formula" }, math(formula))),
    step.notes.map((note) => element("p", { class: "muted" }, note)),
    (step.cell || step.change) &&
      row(
        step.cell && element("span", { class: "cell" }, step.cell),
        step.change && button(words("what_if"), () => fill(change, whatIfForm(context, step))),
      ),
    change,
    step.inputs.map(inner),
  ];
}

// A real link, so that the browser's own menu works on it too.
function linkTo(where, link) {
  const node = element(
    "a",
    { class: "step-link", href: stepHref(where, link), title: words("copy_link") },
    words("link"),
  );
  node.addEventListener("click", async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(node.href);
      node.textContent = words("link_copied");
    } catch {
      location.href = node.href;
    }
  });
  return node;
}
