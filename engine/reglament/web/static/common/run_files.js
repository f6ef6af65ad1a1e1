// Links to what a run wrote.

import { element } from "./dom.js";
import { fileAddress } from "./server.js";
import { words } from "./words.js";

export function runFiles({ name: run, outputs }) {
  const link = (text, query, attributes) =>
    element("a", { class: "button", href: fileAddress("run", { run, ...query }), ...attributes }, text);
  const download = (text, name) => link(text, { name, save: "1" }, { download: name });
  return [
    outputs.includes("report.html") && [
      link(words("open_report"), { name: "report.html" }, { target: "_blank" }),
      download(words("download_report"), "report.html"),
    ],
    outputs.includes("report.docx") && download(words("download_paper"), "report.docx"),
    outputs.includes("results.xlsx") && download(words("download_workbook"), "results.xlsx"),
  ];
}
