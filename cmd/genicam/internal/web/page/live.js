// Keeps what is on screen current, with one request at a time.
//
// Each round asks for everything on screen, and the engine's cache decides what
// goes over the wire. So a round costs only the polled and uncached registers,
// and finds whatever a write affected, from this page or from another.

import { call } from "./api.js";

const shortestPause = 1000, longestPause = 10_000; // ms between rounds
const idleFactor = 3; // the line rests three times as long as a round took
const smallest = 8, mostUnread = 24, largest = 256; // names in one request

const watchers = new Set(); // on screen: { name, urgent, round, show(state, afterWrite) }
let round = 1;
let writtenIn = 0; // the round that the last write started; answers from before it are dropped
let size = smallest;
let dropCache = false;
let reading = false, enabled = false;
let spent = 0, timer;
let afterRound = async () => {};

export function watch(watcher) {
  watchers.add(watcher);
  queueMicrotask(pump);
}

export const unwatch = (watcher) => watchers.delete(watcher);

// onRound names work to be done in turn with the reads, once the screen is current.
// It is given a number that changes with each write.
export function onRound(work) {
  afterRound = work;
}

export function enable(on) {
  if (enabled === on) return;
  enabled = on;
  reread();
}

// reread starts a round at once. Call it after anything that may have changed the camera.
export function reread({ pastCache = false } = {}) {
  writtenIn = round + 1;
  dropCache ||= pastCache;
  if (pastCache) size = smallest;
  nextRound();
}

function nextRound() {
  round++;
  pump();
}

export async function pump() {
  if (reading || !enabled || document.hidden) return;
  reading = true;
  clearTimeout(timer);
  spent = 0;
  try {
    do {
      while (enabled && due().length > 0) await readSome();
      await afterRound(writtenIn);
    } while (enabled && due().length > 0);
  } catch {
    // The status shows what is wrong, and the next round tries again.
  }
  reading = false;
  timer = setTimeout(nextRound, Math.min(Math.max(shortestPause, idleFactor * spent), longestPause));
}

const due = () => [...watchers].filter((w) => w.round !== round);

// readSome sizes its requests so that on a slow line values appear as they
// arrive, and neither a write nor scrolling waits for a whole screenful.
async function readSome() {
  const waiting = due().sort((a, b) => (b.urgent ?? false) - (a.urgent ?? false));
  const unread = waiting.some((w) => w.round === undefined);
  const names = [...new Set(waiting.map((w) => w.name))].slice(0, unread ? Math.min(size, mostUnread) : size);
  const asked = { round, refresh: dropCache, at: performance.now() };
  dropCache = false;
  const reply = await call("read", { names, refresh: asked.refresh });
  const took = performance.now() - asked.at;
  spent += took;
  size = took > 250 ? smallest : Math.min(2 * size, largest);
  if (asked.round < writtenIn) return;
  const states = new Map(reply.features.map((state) => [state.name, state]));
  for (const watcher of waiting.filter((w) => states.has(w.name))) {
    const afterWrite = asked.round === writtenIn && watcher.round !== undefined;
    watcher.round = asked.round;
    watcher.show(states.get(watcher.name), afterWrite);
  }
}

document.addEventListener("visibilitychange", nextRound);
