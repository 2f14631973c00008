// Work that may take long: it gets a progress bar and a way to stop.

import { call } from "./api.js";
import { byId, el, setText } from "./dom.js";
import { reread } from "./live.js";

const jobs = new Set();

export const busy = () => jobs.size > 0;

// job is call, with progress shown in place once it has proved to be slow. The
// signal cancels it as its button does; its error then has cancelled set.
export async function job(title, route, body, { stop = "Cancel", place = byId("jobs"), signal } = {}) {
  const name = Math.random().toString(36).slice(2);
  const entry = { started: Date.now(), bar: el("progress", { "aria-label": title }), detail: el("span", { class: "muted", "aria-hidden": "true" }) };
  let cancelled = false;
  const cancel = () => {
    cancelled = true;
    setText(button, "Stopping…");
    call("cancel", { job: name }).catch(() => {}); // without a server, the job fails too
  };
  const button = el("button", { onclick: cancel }, stop);
  const card = el("div", { class: "job" }, el("strong", {}, title), entry.bar, entry.detail, button);
  const reveal = setTimeout(() => place.append(card), 400);
  signal?.addEventListener("abort", cancel);
  jobs.add(entry);
  try {
    return await call(`${route}?job=${name}`, body);
  } catch (error) {
    throw Object.assign(error, { cancelled });
  } finally {
    signal?.removeEventListener("abort", cancel);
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
