import type { ComponentChildren, JSX, TargetedPointerEvent } from 'preact';
import { useMemo } from 'preact/hooks';
import { Picture, type PictureProps } from '../Picture.tsx';
import { coordinates, makePaths, SIDE, type Area, type Dots, type Line } from './marks.ts';
import { makeScale, spreadLabels, type Axis, type Scale } from './scale.ts';

/** From data to SVG lengths such as "42.5%", for a chart's own marks. */
export interface Place {
  x: (value: number) => string;
  y: (value: number) => string;
}

export interface ChartProps extends PictureProps {
  x: Axis;
  y: Axis;
  lines?: Line[];
  areas?: Area[];
  dots?: Dots[];
  /** Of the plot, in pixels. */
  height?: number;
  /** A press or drag on the plot. Give the keyboard another way to do the same. */
  onPick?: (x: number, y: number) => void;
  children?: (place: Place) => ComponentChildren;
}

const LABEL_LINE = 14;
/** The width of a letter in a chart's type, in ems. */
const LETTER = 0.53;

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;
const longest = (texts: string[]): number => Math.max(0, ...texts.map((text) => text.length));

function EndLabels({ lines, y, height }: { lines: Line[]; y: Scale; height: number }): JSX.Element {
  const labels = lines.map(({ label = '', points, tone }) => {
    const rows = label.split('\n');
    const end = y.share(points.findLast(([, value]) => value !== null)?.[1] ?? 0);
    return { rows, tone, at: (1 - (end || 0)) * height, size: rows.length * LABEL_LINE };
  });
  const middles = spreadLabels(labels, height + LABEL_LINE / 2);
  return (
    <>
      {labels.flatMap(({ rows, tone, size }, index) =>
        rows.map((row, rowIndex) => (
          <text
            class={`chart-label tone-${tone}`}
            x="100%"
            dx="6"
            y={((middles[index] ?? 0) - size / 2 + rowIndex * LABEL_LINE).toFixed(1)}
            dy="11"
          >
            {row}
          </text>
        )),
      )}
    </>
  );
}

/** A line that stands still while others move is not traced again. */
function Trace({ line, x, y }: { line: Line; x: Scale; y: Scale }): JSX.Element {
  const { points, tone, dashed, thin } = line;
  const path = useMemo(() => makePaths(x, y).line(points), [points, x.fit, y.fit]);
  return <path class={`chart-line tone-${tone} ${dashed ? 'dashed' : ''} ${thin ? 'thin' : ''}`} d={path} />;
}

function plot(props: ChartProps): { x: Scale; y: Scale; marks: JSX.Element } {
  const { lines = [], areas = [], dots = [] } = props;
  const { across, up } = coordinates([...lines, ...areas, ...dots]);
  const x = makeScale(props.x, across, false);
  const y = makeScale(props.y, up, true);
  const paths = makePaths(x, y);
  const marks = (
    <svg
      viewBox={`0 0 ${SIDE} ${SIDE}`}
      preserveAspectRatio="none"
      class={props.x.domain || props.y.domain ? undefined : 'unclipped'}
    >
      {areas.map(({ points: band, tone }) => (
        <path class={`chart-area tone-${tone}`} d={paths.area(band)} />
      ))}
      {dots.map(({ points: cloud, tone, size = 7, faint }) => (
        <path
          class={`chart-dots tone-${tone} ${faint ? 'faint' : ''}`}
          stroke-width={size}
          d={paths.dots(cloud)}
        />
      ))}
      {lines.map((line) => (
        <Trace line={line} x={x} y={y} />
      ))}
    </svg>
  );
  return { x, y, marks };
}

/** The site's one chart. Text is placed in percentages, so it keeps its size at any width with no measuring. */
export function Chart(props: ChartProps): JSX.Element {
  const { lines = [], height = 190, onPick, children, summary, source, table } = props;
  // Moving a marker over the same data does not trace its lines again.
  const { x, y, marks } = useMemo(
    () => plot(props),
    [props.x, props.y, props.lines, props.areas, props.dots],
  );
  const place: Place = { x: (value) => percent(x.share(value)), y: (value) => percent(1 - y.share(value)) };

  const endLabelled = lines.filter(({ label, labelAt }) => label && !labelAt);
  const margins = {
    paddingLeft: `${(Math.max(4, longest(y.ticks.map(({ text }) => text))) * LETTER + 0.7).toFixed(1)}em`,
    paddingRight: `${(longest(endLabelled.flatMap(({ label = '' }) => label.split('\n'))) * LETTER + 1.1).toFixed(1)}em`,
  };

  function pick(event: TargetedPointerEvent<SVGRectElement>): void {
    if (event.buttons !== 1) return;
    const box = event.currentTarget.getBoundingClientRect();
    const within = (share: number): number => Math.max(0, Math.min(1, share));
    onPick?.(
      x.valueAt(within((event.clientX - box.left) / box.width)),
      y.valueAt(within((box.bottom - event.clientY) / box.height)),
    );
  }

  return (
    <Picture summary={summary} source={source} table={table}>
      <div class="chart">
        <div class="axis-name">{props.y.label}</div>
        <div class="chart-plot" style={margins}>
          <svg width="100%" height={height}>
            {y.ticks.map(({ value }) => (
              <line
                class={value === 0 ? 'chart-zero' : 'chart-grid'}
                x2="100%"
                y1={place.y(value)}
                y2={place.y(value)}
              />
            ))}
            {y.ticks.map(({ value, text }) => (
              <text x="-6" y={place.y(value)} dy="0.32em" text-anchor="end">
                {text}
              </text>
            ))}
            {x.ticks.map(({ value }) => (
              <line class="chart-zero" x1={place.x(value)} x2={place.x(value)} y1={height} y2={height + 4} />
            ))}
            {x.ticks.map(({ value, text }) => (
              <text x={place.x(value)} y={height + 17} text-anchor="middle">
                {text}
              </text>
            ))}
            {marks}
            <EndLabels lines={endLabelled} y={y} height={height} />
            {lines.map(
              ({ label, labelAt, tone }) =>
                labelAt && (
                  <text
                    class={`chart-label tone-${tone}`}
                    x={place.x(labelAt.x)}
                    y={place.y(labelAt.y)}
                    text-anchor={labelAt.anchor ?? 'middle'}
                  >
                    {label}
                  </text>
                ),
            )}
            {children?.(place)}
            {onPick && (
              <rect
                class="chart-picker"
                width="100%"
                height="100%"
                onPointerDown={pick}
                onPointerMove={pick}
              />
            )}
          </svg>
          <div class="axis-name across">{props.x.label}</div>
        </div>
      </div>
    </Picture>
  );
}
