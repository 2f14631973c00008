// One feature in the grid: its label, its control, and the engine's last word on it.

import { call } from "./api.js";
import { newControl } from "./controls.js";
import { el, newId, setChildren, setText } from "./dom.js";
import { job } from "./jobs.js";
import { reread } from "./live.js";
import { labelOf } from "./outline.js";

// Writes go out in the order in which they were made: a value, then its selector.
let lastWrite = Promise.resolve();

export class Row {
  constructor(feature, depth, readOnly) {
    Object.assign(this, { feature, readOnly, name: feature.name, id: newId(), writing: 0, settling: 0 });
    this.describedBy = ["unit", "limits", "tag", "message"].map((part) => `${this.id}-${part}`).join(" ");
    this.cell = el("div", { class: "cell" });
    this.element = el("div", { class: "row unread", "data-name": feature.name, tabindex: 0 },
      el("label", { for: this.id, title: feature.toolTip }, labelOf(feature)), this.cell);
    this.element.style.setProperty("--depth", Math.min(depth, 4));
    this.element.classList.toggle("nested", depth > 0);
  }

  // The control is built on first sight, which keeps thousands of rows cheap.
  build() {
    this.control = newControl(this);
    this.tag = el("span", { class: "tag", id: `${this.id}-tag` });
    this.message = el("div", { class: "message", id: `${this.id}-message`, "aria-live": "assertive" });
    this.cell.append(this.control.element, this.tag);
    this.element.append(this.message);
    this.element.classList.remove("unread");
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.message.firstChild) return;
      event.stopPropagation();
      this.dismiss();
    });
  }

  show(state, afterWrite) {
    const first = !this.control;
    if (first) this.build();
    const before = this.state;
    this.state = state;
    this.urgent = false;
    const mine = this.settling > 0;
    this.writing -= this.settling;
    this.settling = 0;
    const writable = ["RW", "WO"].includes(state.access);
    this.element.dataset.access = state.access ?? "NA";
    this.element.classList.toggle("writing", this.writing > 0);
    // The refusal is of a state that has passed.
    if (before && before.value !== state.value && this.refused && !mine) this.dismiss();
    this.control.show(state, writable && !this.readOnly);
    setText(this.tag, state.problem ?? (state.access === "NA" ? "not available" : ""));
    this.element.classList.toggle("blank", state.access === "NA" || (Boolean(state.problem) && !writable && state.value === undefined));
    this.tag.classList.toggle("problem", Boolean(state.problem));
    if (first) {
      const focused = document.activeElement === this.element;
      this.element.tabIndex = -1;
      if (focused) this.focus();
    } else if (afterWrite && ["value", "access", "min", "max"].some((part) => before[part] !== state[part])) {
      this.flash();
    }
  }

  focus() {
    (document.getElementById(this.id) ?? this.element).focus();
  }

  flash() {
    const color = getComputedStyle(this.element).getPropertyValue("--changed");
    this.element.animate([{ backgroundColor: color, offset: 0 }], { duration: 900, easing: "ease-in" });
  }

  // write sets the feature, or runs it if value is undefined. It resolves to whether that happened.
  async write(value) {
    this.writing++;
    this.element.classList.add("writing");
    this.say();
    let reply;
    try {
      reply = await this.send(value);
      this.written = value;
      if (reply.warning) this.say("warning", reply.warning);
      else if (value === undefined) this.say("done", "Done");
    } catch (error) {
      if (error.cancelled) this.say("warning", "No longer waiting. The camera may still be running the command.");
      else this.say("refusal", error.message, error.reply.nearest);
    }
    // The control keeps what was sent until the camera's value has come.
    this.settling++;
    this.urgent = true;
    reread();
    return Boolean(reply);
  }

  send(value) {
    const request = { name: this.name, value };
    if (value === undefined) return lastWrite.then(() => job(labelOf(this.feature), "write", request, { stop: "Stop waiting" }));
    const sent = lastWrite.then(() => call("write", request));
    lastWrite = sent.catch(() => {});
    return sent;
  }

  say(kind, text, nearest = []) {
    clearTimeout(this.fading);
    this.refused = kind === "refusal";
    this.message.className = `message ${kind ?? ""}`;
    const shorten = (value) => (this.feature.interface === "IFloat" ? value.replace(/(\.0*\d{4})\d+$/, "$1…") : value);
    const use = (value) => {
      this.dismiss();
      this.focus();
      this.write(value);
    };
    setChildren(this.message, text && el("span", {}, text), nearest.map((value) => el("button", { onclick: () => use(value) }, `Use ${shorten(value)}`)));
    if (kind === "done") this.fading = setTimeout(() => this.say(), 2500);
  }

  // dismiss drops the message, and with it whatever was typed.
  dismiss() {
    this.say();
    this.control.revert();
  }
}
