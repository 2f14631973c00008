// The plot of a table or a line profile.

import { el, setChildren, setText, svg } from "./dom.js";

const height = 340;
const margin = { left: 56, right: 24, top: 12, bottom: 28 };

// ticks returns about count round whole numbers from low to high.
function ticks(low, high, count) {
  const rough = Math.max((high - low) / count, 1), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const list = [];
  for (let n = Math.ceil(low / step); n * step <= high && list.length <= 2 * count; n++) list.push(n * step);
  return list;
}

// Plot shows the values from index from to index to, which dragging or the keys + and - narrow and widen.
export class Plot {
  constructor(element) {
    this.picture = svg("svg", { height, tabindex: 0, role: "img" });
    this.summary = el("span");
    this.readout = el("output");
    this.values = [];
    setChildren(element, el("p", {}, this.summary, this.readout), this.picture,
      el("p", { class: "muted" }, "Drag or press + to zoom in; double-click or press − to zoom out; ← and → move the cursor."));
    new ResizeObserver(() => this.draw()).observe(element);
    const on = (kind, handle) => this.picture.addEventListener(kind, (event) => this.values.length > 0 && handle(event));
    on("pointermove", (event) => this.point(this.indexAt(event)));
    on("pointerdown", (event) => {
      this.picture.setPointerCapture(event.pointerId);
      this.anchor = this.indexAt(event);
    });
    on("pointerup", (event) => {
      const ends = [this.anchor ?? this.indexAt(event), this.indexAt(event)].sort((a, b) => a - b);
      this.anchor = undefined;
      if (this.x(ends[1]) - this.x(ends[0]) > 6) this.zoom(...ends);
    });
    on("dblclick", () => this.zoom(0, Infinity));
    on("keydown", (event) => this.press(event));
  }

  show(first, step, values) {
    const resized = values.length !== this.values.length;
    Object.assign(this, { first, step, values });
    if (resized) this.zoom(0, Infinity);
    else this.draw();
  }

  zoom(from, to) {
    this.from = Math.max(0, Math.floor(from));
    this.to = Math.min(this.values.length - 1, Math.ceil(to));
    this.draw();
  }

  press(event) {
    const at = this.cursor ?? Math.round((this.from + this.to) / 2), span = this.to - this.from;
    const stride = event.shiftKey ? Math.ceil(span / 50) : 1;
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") this.point(at + (event.key === "ArrowLeft" ? -stride : stride));
    else if (event.key === "+" || event.key === "=") this.zoom(at - Math.max(span / 4, 2), at + Math.max(span / 4, 2));
    else if (event.key === "-") this.zoom(at - span, at + span);
    else return;
    event.preventDefault();
  }

  x(index) {
    return margin.left + ((index - this.from) / (this.to - this.from || 1)) * this.span;
  }

  indexAt(event) {
    const share = (event.clientX - this.picture.getBoundingClientRect().left - margin.left) / this.span;
    return this.from + Math.round(Math.max(0, Math.min(share, 1)) * (this.to - this.from));
  }

  point(index) {
    this.cursor = Math.max(this.from, Math.min(index, this.to));
    const [left, right] = [this.anchor ?? this.cursor, this.cursor].map((i) => this.x(i)).sort((a, b) => a - b);
    this.band.setAttribute("x", left - 0.5);
    this.band.setAttribute("width", right - left + 1);
    setText(this.readout, `[${this.first + this.step * this.cursor}] = ${this.values[this.cursor]}`);
  }

  draw() {
    const width = this.picture.getBoundingClientRect().width;
    if (this.values.length === 0 || width === 0) return;
    this.span = width - margin.left - margin.right;
    const values = this.values.slice(this.from, this.to + 1);
    const low = values.reduce((a, b) => Math.min(a, b)), high = values.reduce((a, b) => Math.max(a, b));
    const mean = values.reduce((a, b) => a + b) / values.length;
    const room = Math.max((high - low) / 20, 1), bottom = height - margin.bottom;
    const y = (value) => bottom - ((value - low + room) / (high - low + 2 * room)) * (bottom - margin.top);
    this.band = svg("rect", { class: "band", y: margin.top, height: bottom - margin.top, width: 0 });
    setChildren(this.picture,
      ticks(low - room, high + room, 6).map((value) => [
        svg("line", { x1: margin.left, x2: width - margin.right, y1: y(value), y2: y(value) }),
        svg("text", { x: margin.left - 8, y: y(value) + 4, "text-anchor": "end" }, `${value}`)]),
      ticks(this.first + this.step * this.from, this.first + this.step * this.to, Math.max(2, this.span / 90)).map((n) =>
        svg("text", { x: this.x((n - this.first) / this.step), y: height - 8, "text-anchor": "middle" }, `${n}`)),
      svg("path", { d: this.trace(values, y) }), this.band);
    this.picture.ariaLabel = `${values.length} values, min ${low}, max ${high}, mean ${mean.toFixed(1)}`;
    setText(this.summary, this.picture.ariaLabel);
    if (this.cursor !== undefined) this.point(this.cursor);
  }

  // trace draws each column over the whole span of its values, so that one dead pixel in 16384 shows.
  trace(values, y) {
    const each = Math.ceil(values.length / this.span);
    const points = [];
    for (let i = 0; i < values.length; i += each) {
      const column = values.slice(i, i + each), x = this.x(this.from + i).toFixed(1);
      const ends = [column.reduce((a, b) => Math.min(a, b)), column.reduce((a, b) => Math.max(a, b))];
      if (column[0] > column.at(-1)) ends.reverse();
      points.push(...ends.map((value) => `${x} ${y(value).toFixed(1)}`));
    }
    return `M${points.join("L")}`;
  }
}
