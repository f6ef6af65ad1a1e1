// CodeMirror, set up for a formula or for YAML.

import * as cm from "../vendor/codemirror.min.js";

const WORD = /[\p{L}_][\p{L}\p{N}_.]*/u;

// `mark` takes problems as `{level, message}` with an `offset`, and with a `line` where that counts from one.
function editor(text, label, readOnly, onchange, extensions) {
  const view = new cm.EditorView({
    doc: text,
    extensions: [
      cm.history(),
      cm.bracketMatching(),
      cm.keymap.of([...cm.defaultKeymap, ...cm.historyKeymap]),
      cm.EditorState.readOnly.of(readOnly),
      cm.EditorView.lineWrapping,
      cm.EditorView.contentAttributes.of({ "aria-label": label }),
      cm.EditorView.updateListener.of((update) => update.docChanged && onchange(update.state.doc.toString())),
      extensions,
    ],
  });

  function mark(problems) {
    const { doc } = view.state;
    const marks = problems.map(({ line, offset, level, message }) => {
      const start = line ? doc.line(Math.min(line, doc.lines)).from + offset - 1 : offset;
      const from = Math.max(Math.min(start, doc.length - 1), 0);
      const to = Math.min(Math.max(view.state.wordAt(from)?.to ?? 0, from + 1), doc.length);
      return { from, to, message, severity: level === "note" ? "info" : level };
    });
    view.dispatch(cm.setDiagnostics(view.state, marks));
  }

  return { node: view.dom, mark };
}

// `completions` gives the names that may be used, as they are at the time.
export function formulaEditor(text, label, readOnly, onchange, completions) {
  const source = (context) => {
    const word = context.matchBefore(WORD);
    return word || context.explicit ? { from: word?.from ?? context.pos, options: completions() } : null;
  };
  return editor(text, label, readOnly, onchange, cm.autocompletion({ override: [source], icons: false }));
}

export function yamlEditor(text, label, readOnly, onchange) {
  const extensions = [cm.yaml(), cm.lineNumbers(), cm.syntaxHighlighting(cm.defaultHighlightStyle)];
  return editor(text, label, readOnly, onchange, extensions);
}
