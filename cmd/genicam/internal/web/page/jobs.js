// Work that may take long: it gets a progress bar and a way to stop.

import { call } from "./api.js";
import { byId, el, setText } from "./dom.js";
import { reread } from "./live.js";

const jobs = new Set();

export const busy = () => jobs.size > 0;

// job is call, with progress shown in place once it has proved to be slow.
export async function job(title, route, body, { stop = "Cancel", place = byId("jobs"), controller = new AbortController() } = {}) {
  const entry = { started: Date.now(), bar: el("progress", { "aria-label": title }), detail: el("span", { class: "muted", "aria-hidden": "true" }) };
  const card = el("div", { class: "job" }, el("strong", {}, title), entry.bar, entry.detail,
    el("button", { onclick: () => controller.abort() }, stop));
  const reveal = setTimeout(() => place.append(card), 400);
  jobs.add(entry);
  try {
    return await call(route, body, controller.signal);
  } finally {
    clearTimeout(reveal);
    card.remove();
    jobs.delete(entry);
    reread();
  }
}

export function showProgress(progress) {
  for (const { started, bar, detail } of jobs) {
    let text = `${Math.floor((Date.now() - started) / 1000)} s`;
    if (progress?.total > 0) {
      bar.value = progress.done / progress.total;
      text = `${Math.floor(100 * bar.value)}% · ${text}`;
    } else {
      bar.removeAttribute("value");
    }
    setText(detail, text);
  }
}

addEventListener("beforeunload", (event) => busy() && event.preventDefault());
