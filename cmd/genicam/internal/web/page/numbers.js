// Ranges, steps and slider positions. Integers are BigInt throughout.

const positions = 1000;
const int64Max = 2n ** 63n - 1n;

// tidy drops the digits that binary arithmetic adds to a decimal number.
const tidy = (x, digits = 12) => Number(x.toPrecision(digits));

// inward shortens a limit toward the inside of its range, so that typing what is shown works.
function inward(limit, direction) {
  const short = tidy(limit, 7);
  if ((short - limit) * direction >= 0) return short;
  return tidy(short + direction * 10 ** (Math.floor(Math.log10(Math.abs(limit))) - 6));
}

// rangeOf returns what a writable number's limits allow, or nothing.
export function rangeOf(feature, state) {
  if (state.min === undefined || state.max === undefined) return undefined;
  const range = feature.interface === "IInteger" ? integerRange(state) : floatRange(state);
  const isAddress = ["IPV4Address", "MACAddress"].includes(state.representation);
  if (isAddress) return { text: "" };
  if (state.validValues) return listedRange(state.validValues);
  if (["PureNumber", "HexNumber", "Boolean"].includes(state.representation)) range.positions = 0;
  return range;
}

function describe(min, max, step) {
  const span = min && max ? `${min} … ${max}` : min ? `≥ ${min}` : max ? `≤ ${max}` : "";
  return min && min === max ? `only ${min}` : [span, step && `step ${step}`].filter(Boolean).join(", ");
}

// scale maps between values and 0 to 1. A range over several decades, as of an
// exposure time, is unusable unless it is logarithmic.
function scale(min, max, logarithmic) {
  if (logarithmic && min > 0) {
    return { share: (x) => Math.log(x / min) / Math.log(max / min), at: (share) => min * (max / min) ** share };
  }
  return { share: (x) => (x - min) / (max - min), at: (share) => min + share * (max - min) };
}

function integerRange(state) {
  const min = BigInt(state.min), max = BigInt(state.max);
  const inc = BigInt(state.inc ?? 1) > 0n ? BigInt(state.inc ?? 1) : 1n;
  const steps = (max - min) / inc;
  const format = (n) => (state.representation === "HexNumber" && n >= 0n ? `0x${n.toString(16).toUpperCase()}` : `${n}`);
  const nth = (n) => format(min + inc * (n < 0n ? 0n : n > steps ? steps : n));
  const { share, at } = scale(Number(min), Number(max), state.representation === "Logarithmic" || (steps > 100_000n && max / 1000n > min));
  const count = steps < 1n || steps >= 2n ** 31n - 1n ? 0 : Math.min(Number(steps), positions);
  return {
    text: describe(min > -int64Max && format(min), max < int64Max && format(max), inc > 1n && format(inc)),
    positions: count,
    position: (value) => count * share(Number(value)),
    valueAt: (position) => nth(BigInt(Math.round((at(position / count) - Number(min)) / Number(inc)))),
    step: (text, by) => (/^(-?\d+|0x[\da-f]+)$/i.test(text) ? nth((BigInt(text) - min) / inc + BigInt(by)) : text),
  };
}

function floatRange(state) {
  const min = Number(state.min), max = Number(state.max), inc = Number(state.inc) || 0;
  const bounded = (x) => Math.abs(x) < 1e30;
  const snap = (x) => (inc > 0 && bounded(min) ? tidy(min + inc * Math.round((x - min) / inc)) : x);
  const clamp = (x) => (x <= min ? state.min : x >= max ? state.max : `${x}`);
  const logarithmic = min > 0 && (state.representation === "Logarithmic" || max / min > 1000);
  const { share, at } = scale(min, max, logarithmic);
  const grain = (span) => 10 ** Math.floor(Math.log10(span || 100) - 2);
  const round = (x) => (logarithmic ? tidy(x, 3) : tidy(Math.round(x / grain(max - min)) * grain(max - min)));
  const steps = inc > 0 && !logarithmic ? Math.round((max - min) / inc) : positions;
  const count = bounded(min) && bounded(max) && max > min ? Math.min(steps, positions) : 0;
  return {
    text: describe(bounded(min) && `${min < max ? inward(min, 1) : tidy(min, 7)}`, bounded(max) && `${min < max ? inward(max, -1) : tidy(max, 7)}`, inc > 0 && `${tidy(inc, 6)}`),
    positions: count,
    position: (value) => count * share(Number(value)),
    valueAt(position) {
      if (position <= 0 || position >= count) return position <= 0 ? state.min : state.max;
      const x = at(position / count);
      return clamp(snap(count < positions ? x : round(x)));
    },
    step(text, by) {
      const x = Number(text);
      return text && Number.isFinite(x) ? clamp(snap(tidy(x + by * (inc || grain(count > 0 && !logarithmic ? max - min : Math.abs(x)))))) : text;
    },
  };
}

function listedRange(values) {
  const at = (i) => values[Math.max(0, Math.min(i, values.length - 1))];
  return {
    text: `one of ${values.slice(0, 12).join(", ")}${values.length > 12 ? " …" : ""}`,
    positions: values.length - 1,
    position: (value) => values.indexOf(value),
    valueAt: at,
    step: (text, by) => at(values.indexOf(text) + by),
  };
}
