// The dialog that reads and plots a table.

import { byId, download, el, setText, showDialog } from "./dom.js";
import { job } from "./jobs.js";
import { Plot } from "./plot.js";

let names = [];

export function offerTables({ tables, byName }) {
  names = (tables ?? []).map((table) => table.name);
  byId("tables").hidden = names.length === 0;
  for (const table of tables ?? []) {
    const feature = byName.get(table.feature);
    if (feature?.interface === "IRegister") feature.table = table.name;
  }
}

byId("tables").addEventListener("click", () => showTable());

// showTable reads the named table at once. Without a name it waits for a choice: a table can take minutes.
export function showTable(name) {
  const chart = el("div", { class: "chart", hidden: true }), problem = el("p", { class: "problem", role: "alert" }), place = el("div");
  const choice = el("select", { "aria-label": "Table", onchange: () => (repeat.checked = false) }, names.map((n) => el("option", { value: n, selected: n === name }, n)));
  const repeat = el("input", { type: "checkbox", onchange: () => repeat.checked && read() });
  const save = el("button", { disabled: true, onclick: () => download(`${shown.name}.csv`, shown.csv) }, "Download CSV");
  const dialog = showDialog("Tables",
    [el("div", { class: "choice" }, choice, el("button", { class: "primary", onclick: () => read() }, "Read")),
      chart, problem, place],
    el("label", { class: "option" }, repeat, "Keep reading"), save);
  const plot = new Plot(chart);
  const closed = new AbortController();
  dialog.addEventListener("close", () => closed.abort(), { once: true });
  let shown, reading = false;

  async function read() {
    if (reading || closed.signal.aborted) return;
    reading = true;
    const asked = choice.value;
    try {
      const { csv } = await job(`Reading ${asked}`, "table", { name: asked }, { place, signal: closed.signal });
      if (closed.signal.aborted) return;
      const rows = csv.trim().split("\n").slice(1).map((line) => line.split(",").map(Number));
      shown = { name: asked, csv };
      chart.hidden = save.disabled = false;
      plot.show(rows[0][0], rows.length > 1 ? rows[1][0] - rows[0][0] : 1, rows.map((row) => row[1]));
      setText(byId("dialog-title"), asked);
      setText(problem, "");
    } catch (error) {
      repeat.checked = false;
      setText(problem, error.message);
    }
    reading = false;
    setTimeout(() => repeat.checked && read(), 500);
  }
  choice.focus();
  if (name) read();
}
