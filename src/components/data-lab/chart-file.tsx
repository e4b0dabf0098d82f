/** The charts as an SVG file that stands alone. The page's own are sized in percentages and styled by its CSS. */
import { render, type JSX } from 'preact';
import { makePaths, SIDE } from '../ui/chart/marks.ts';
import { makeScale, spreadLabels } from '../ui/chart/scale.ts';
import type { HistoryChart } from './history-charts.ts';

const WIDTH = 800;
const MARGIN = 20;
const PLOT = { left: 64, width: 650, height: 220 };
const PANEL_HEIGHT = 300;
const PLACES_PER_PIXEL = 10;
const LINE_HEIGHT = 18;
const LETTERS_IN_A_LINE = /\S.{0,99}(?=\s|$)|\S{100}/gu;

const colour = (token: string): string => getComputedStyle(document.body).getPropertyValue(`--${token}`);

function Panel({ x: xAxis, y: yAxis, lines }: HistoryChart): JSX.Element {
  const points = lines.flatMap((line) => line.points);
  const x = makeScale(
    xAxis,
    points.map(([across]) => across),
    false,
  );
  const y = makeScale(
    yAxis,
    points.map(([, up]) => up ?? NaN),
    true,
  );
  const { width, height } = PLOT;
  const top = (value: number): number => (1 - y.share(value)) * height;
  const paths = makePaths(
    { ...x, share: (value) => (x.share(value) * width) / SIDE },
    { ...y, share: (value) => 1 - top(value) / SIDE },
    PLACES_PER_PIXEL,
  );
  const ends = lines.map((line) => line.points.findLast(([, value]) => value !== null)?.[1] ?? 0);
  const labels = spreadLabels(
    ends.map((end) => ({ at: top(end), size: LINE_HEIGHT })),
    height,
  );
  return (
    <>
      <text x={MARGIN - PLOT.left} y={-16}>
        {yAxis.label}
      </text>
      {y.ticks.map(({ value, text }) => (
        <g transform={`translate(0 ${top(value)})`}>
          <line x2={width} stroke={colour(value === 0 ? 'edge' : 'rule')} />
          <text x={-6} y={4} text-anchor="end">
            {text}
          </text>
        </g>
      ))}
      {x.ticks.map(({ value, text }) => (
        <text x={x.share(value) * width} y={height + LINE_HEIGHT} text-anchor="middle">
          {text}
        </text>
      ))}
      <text x={width / 2} y={height + 2 * LINE_HEIGHT} text-anchor="middle">
        {xAxis.label}
      </text>
      {lines.map(({ points: run, tone, label, dashed, thin }, at) => (
        <>
          <path
            d={paths.line(run)}
            fill="none"
            stroke={colour(tone)}
            stroke-width={thin ? 1.25 : 2}
            stroke-linejoin="round"
            stroke-linecap={dashed ? 'butt' : 'round'}
            stroke-dasharray={dashed ? '5 4' : undefined}
          />
          <text x={width + 6} y={(labels[at] ?? 0) + 4} fill={colour(tone)} font-weight="600">
            {label?.trim()}
          </text>
        </>
      ))}
    </>
  );
}

export function chartFile(title: string, charts: readonly HistoryChart[], notes: readonly string[]): string {
  const wrap = (text: string): string[] => text.match(LETTERS_IN_A_LINE) ?? [];
  const [titleLines, noteLines] = [wrap(title), notes.flatMap(wrap)];
  const chartsTop = MARGIN + (titleLines.length + 2.5) * LINE_HEIGHT;
  const notesTop = chartsTop + charts.length * PANEL_HEIGHT - LINE_HEIGHT;
  const height = notesTop + noteLines.length * LINE_HEIGHT + MARGIN / 2;
  const holder = document.createElement('div');
  render(
    <svg
      width={WIDTH}
      height={height}
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      font-family="sans-serif"
      font-size="13"
      fill={colour('muted')}
    >
      <title>{title}</title>
      <rect width={WIDTH} height={height} fill={colour('paper')} />
      {titleLines.map((line, at) => (
        <text x={MARGIN} y={MARGIN + (at + 0.7) * LINE_HEIGHT} font-weight="600" fill={colour('ink')}>
          {line}
        </text>
      ))}
      {charts.map((chart, at) => (
        <g transform={`translate(${PLOT.left} ${chartsTop + at * PANEL_HEIGHT})`}>
          <Panel {...chart} />
        </g>
      ))}
      {noteLines.map((line, at) => (
        <text x={MARGIN} y={notesTop + at * LINE_HEIGHT}>
          {line}
        </text>
      ))}
    </svg>,
    holder,
  );
  return new XMLSerializer().serializeToString(holder.firstChild as Node);
}
