import type { Tone } from '../tone.ts';
import type { Scale } from './scale.ts';

/** A null y is a gap. */
export type Point = readonly [x: number, y: number | null];

export interface Line {
  points: readonly Point[];
  tone: Tone;
  /** Printed at the line's right end. "\n" starts a new line: keep each to about 10 letters. */
  label?: string;
  /** Prints the label inside the plot instead, at this place in the data. */
  labelAt?: { x: number; y: number; anchor?: 'start' | 'middle' | 'end' };
  dashed?: boolean;
  thin?: boolean;
}

export interface Area {
  points: readonly (readonly [x: number, from: number, to: number])[];
  tone: Tone;
}

export interface Dots {
  points: readonly Point[];
  tone: Tone;
  /** Diameter in pixels; 7 by default. */
  size?: number;
  faint?: boolean;
}

/** Every value that the axes must span. */
export function coordinates(marks: readonly (Line | Area | Dots)[]): Record<'across' | 'up', number[]> {
  const across: number[] = [];
  const up: number[] = [];
  for (const { points } of marks) {
    // By index: taking each point apart, or `flatMap`, costs several times as much at every slider move.
    points.forEach((point) => {
      across.push(point[0]);
      up.push(point[1] ?? NaN);
      if (point[2] !== undefined) up.push(point[2]);
    });
  }
  return { across, up };
}

/** Paths are drawn in a square of this side, which is stretched over the plot. */
export const SIDE = 10_000;

export interface Paths {
  line: (points: readonly Point[]) => string;
  area: (points: Area['points']) => string;
  dots: (points: readonly Point[]) => string;
}

/** With round caps this shows as a dot, so a lone value between two gaps is still seen. */
const speck = (spot: string): string => `M${spot}h.1`;

/** Places are rounded to one part in `fineness` of a unit. Whole numbers are much the quickest to write and read. */
export function makePaths(x: Scale, y: Scale, fineness = 1): Paths {
  // Far-off values are held to a size that browsers still draw.
  const place = (share: number): number =>
    Math.round(Math.max(-1e3, Math.min(1e3, share)) * SIDE * fineness) / fineness;
  const left = (value: number): number => place(x.share(value));
  const top = (value: number | null): number => place(1 - y.share(value ?? NaN));
  const isDrawn = (point: Point): boolean => !Number.isNaN(y.share(point[1] ?? NaN));
  const spot = (point: Point): string => `${left(point[0])},${top(point[1])}`;
  return {
    line: (points) => {
      let path = '';
      let afterGap = true;
      for (const point of points) {
        const drawn = isDrawn(point);
        if (drawn) path += afterGap ? speck(spot(point)) : `L${spot(point)}`;
        afterGap = !drawn;
      }
      return path;
    },
    area: (points) => {
      const upper = points.map(([across, , to]) => spot([across, to]));
      const lower = points.map(([across, from]) => spot([across, from]));
      return points.length > 0 ? `M${[...upper, ...lower.reverse()].join('L')}Z` : '';
    },
    // One path of specks draws a thousand dots far faster than a thousand circles.
    dots: (points) => points.filter(isDrawn).map(spot).map(speck).join(''),
  };
}
