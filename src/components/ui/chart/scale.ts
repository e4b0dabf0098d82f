/** From data to positions. These are floats, and serve for drawing only. */
import { nice, ticks } from 'd3-array';

export interface Axis {
  /** Names the quantity and its unit. */
  label: string;
  /** Exact ends; marks beyond them are clipped. Without it, the axis fits the data. */
  domain?: [number, number];
  /** Values that a fitted axis always covers, such as 0. */
  cover?: number[];
  /** For positive values only. */
  log?: boolean;
  ticks?: number[];
  format?: (tick: number) => string;
}

export interface Scale {
  /** From 0 at the axis's low end to 1 at its high end. */
  share: (value: number) => number;
  valueAt: (share: number) => number;
  /** Equal for two scales that put every value in the same place. */
  fit: string;
  ticks: { value: number; text: string }[];
}

const TICK_COUNT = 4;
const GROUPED = new Intl.NumberFormat('en-US');
const SHORT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });

/** 2500000 shows as "2.5M", and a year such as 1990 as it is. */
export function tickText(tick: number): string {
  const size = Math.abs(tick);
  if (size >= 1e15 || (size > 0 && size < 1e-4))
    return tick.toExponential(1).replace('+', '').replace(/-/g, '−');
  return (size >= 1e4 ? SHORT.format(tick) : String(Number(tick.toPrecision(6)))).replace('-', '−');
}

export const percentTick = (tick: number): string => `${tickText(tick)}%`;
/** In full below a million, so that one axis does not mix "$8,000" with "$10K". */
export const moneyTick = (tick: number): string =>
  (tick >= 1e3 && tick < 1e6 ? GROUPED.format(tick) : tickText(tick))
    .replace(/\d/, '$$$&')
    .replace(/\.\d$/, '$&0');

function logTicks(low: number, high: number): number[] {
  if (high - low < 1) return ticks(10 ** low, 10 ** high, TICK_COUNT);
  const powers = ticks(Math.floor(low), Math.ceil(high), TICK_COUNT + 1).filter(Number.isInteger);
  const multiples = high - low < 2.5 ? [1, 2, 5] : [1];
  return powers.flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)));
}

/** `rounded` widens a fitted axis to its next ticks. */
export function makeScale(axis: Axis, values: readonly number[], rounded: boolean): Scale {
  const forward = axis.log ? Math.log10 : (value: number): number => value;
  let [low, high] = [Infinity, -Infinity];
  (axis.domain ?? values.concat(axis.cover ?? [])).forEach((value) => {
    const place = forward(value);
    if (!Number.isFinite(place)) return;
    if (place < low) low = place;
    if (place > high) high = place;
  });
  if (low > high) [low, high] = [0, 1];
  if (low === high) [low, high] = [low - (Math.abs(low) / 10 || 1), high + (Math.abs(high) / 10 || 1)];
  if (rounded && !axis.domain && !axis.log) [low, high] = nice(low, high, TICK_COUNT + 1);

  const share = (value: number): number => (forward(value) - low) / (high - low);
  const marks =
    axis.ticks ?? (axis.log ? logTicks(low, high) : ticks(low, high, TICK_COUNT + Number(rounded)));
  return {
    share,
    fit: `${low} ${high} ${axis.log}`,
    valueAt: (part) => (axis.log ? 10 ** (low + part * (high - low)) : low + part * (high - low)),
    ticks: marks
      .filter((value) => Math.abs(share(value) - 0.5) < 0.5001)
      .map((value) => ({ value, text: (axis.format ?? tickText)(value) })),
  };
}

/** Moves labels apart, keeping their order and staying between 0 and `limit` where there is room. */
export function spreadLabels(labels: { at: number; size: number }[], limit: number): number[] {
  const sorted = labels.map((label, index) => ({ ...label, index })).sort((a, b) => a.at - b.at);
  let edge = 0;
  for (const label of sorted) edge = (label.at = Math.max(label.at, edge + label.size / 2)) + label.size / 2;
  edge = limit;
  for (const label of sorted.reverse())
    edge = (label.at = Math.min(label.at, edge - label.size / 2)) - label.size / 2;
  return sorted.sort((a, b) => a.index - b.index).map(({ at }) => at);
}
