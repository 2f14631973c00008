// The category list and the rows beside it.

import { byId, el, plural, setChildren } from "./dom.js";
import { unwatch, watch } from "./live.js";
import { labelOf, nest, search, sectionsOf } from "./outline.js";
import { select } from "./panel.js";
import { Row } from "./row.js";

const grid = byId("grid"), nav = byId("categories");
const rows = new Map(); // by element, in the grid's order

const onScreen = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (rows.has(target)) (isIntersecting ? watch : unwatch)(rows.get(target));
  }
}, { root: grid });

// showGrid lists what view = { level, category, query } asks for. Change is given the parts of a new view.
export function showGrid(catalogue, view, change) {
  const all = sectionsOf(catalogue, view.level);
  const within = (section) => section.path.some((category) => category.name === view.category);
  const chosen = !view.query && all.some(within) ? view.category : "";
  const sections = view.query ? search(all, view.query) : chosen ? all.filter(within) : all;
  showCategories(all, view.query ? undefined : chosen, change);

  onScreen.disconnect();
  rows.forEach(unwatch);
  rows.clear();
  const listed = sections.filter((section) => section.features.length > 0);
  setChildren(grid, listed.map((section) => newSection(catalogue, section)), view.query ? searchNote(catalogue, view, listed, change)
    : listed.length === 0 && el("p", { class: "note" }, `The description has no features for the level ${view.level}.`));
  grid.scrollTop = 0;
  for (const element of rows.keys()) onScreen.observe(element);
}

function newSection(catalogue, { path, features }) {
  const title = path.length > 0 ? path.map(labelOf).join(" › ") : "Features";
  return el("section", {}, el("h2", {}, title), el("div", { class: "rows" }, nest(catalogue, features).map(([feature, depth]) => {
    const row = new Row(feature, depth, catalogue.readOnly);
    rows.set(row.element, row);
    return row.element;
  })));
}

function searchNote(catalogue, view, listed, change) {
  const count = (sections) => new Set(sections.flatMap((section) => section.features)).size;
  const more = count(search(sectionsOf(catalogue, "Guru"), view.query)) - count(listed);
  return el("p", { class: "note", role: "status" }, `${plural(count(listed), "feature")} found.`,
    more > 0 && el("button", { onclick: () => change({ level: "Guru" }) }, `Show ${more} more at the level Guru`));
}

// The list is one stop for Tab; arrow keys move within it.
function showCategories(sections, chosen, change) {
  const focused = nav.contains(document.activeElement);
  const link = (name, label, depth) => {
    const current = name === chosen;
    const button = el("button", {
      "aria-current": current && "true", tabindex: name === (chosen ?? "") ? 0 : -1, title: label,
      onclick: () => change({ category: name, query: "" }),
    }, label);
    button.style.setProperty("--depth", Math.min(depth, 4));
    return button;
  };
  setChildren(nav, link("", "All features", 0),
    sections.filter(({ path }) => path.length > 0).map(({ path }) => link(path.at(-1).name, labelOf(path.at(-1)), path.length - 1)));
  if (focused) nav.querySelector("[tabindex='0']").focus();
}

nav.addEventListener("keydown", (event) => {
  const { previousElementSibling: before, nextElementSibling: after } = event.target;
  const next = { ArrowUp: before, ArrowLeft: before, ArrowDown: after, ArrowRight: after, Home: nav.firstChild, End: nav.lastChild }[event.key];
  if (next === undefined || event.altKey) return;
  event.preventDefault();
  next?.click();
});

const rowOf = (event) => rows.get(event.target.closest(".row"));

grid.addEventListener("focusin", (event) => {
  const row = rowOf(event);
  if (!row) return;
  grid.querySelector(".selected")?.classList.remove("selected");
  row.element.classList.add("selected");
  select(row);
});

// A label would pass its click on, and so flip a switch or run a command.
grid.addEventListener("click", (event) => {
  if (!event.target.closest("label")) return;
  event.preventDefault();
  rowOf(event).focus();
});

export function focusRow(name) {
  const listed = [...rows.values()].filter((row) => row.state?.access !== "NI");
  const row = listed.find((r) => r.name.toLowerCase() === name.toLowerCase()) ?? listed[0];
  row?.focus();
}
