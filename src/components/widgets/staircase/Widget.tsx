import type { JSX } from 'preact';
import { balancesThroughYear, effectiveRate } from '../../../lib/calc/compounding.ts';
import { realRate } from '../../../lib/calc/fisher.ts';
import { futureValue } from '../../../lib/calc/growth.ts';
import { COMPOUNDING } from '../../../lib/calculator/frequencies.ts';
import type { Decimal } from '../../../lib/numbers/decimal.ts';
import { RATE } from '../../../lib/numbers/field.ts';
import { formatMoney, formatPercent } from '../../../lib/numbers/format.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import type { Point } from '../../ui/chart/marks.ts';
import { moneyTick } from '../../ui/chart/scale.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import type { Inputs } from '../frame/fields.ts';
import { inflationField, nominalField } from '../frame/rate-fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import './staircase.css';

const DEPOSIT = 1000;
/** At low rates the staircase flattens, rather than the axis closing in on a few cents. */
const LOWEST_TOP = 1040;
const MONTHS = 12;
/** Enough corners to pass for a smooth curve. */
const CURVE_POINTS = 24;

const PERIODS = COMPOUNDING.map(({ value }) => ({ value, label: value === 'continuous' ? '∞' : value }));

const FIELDS = {
  compounding: {
    label: 'Times a year that interest is added, n',
    options: PERIODS,
    buttons: true,
    initial: '2',
  },
  quoted: {
    ...nominalField('100', { min: 0, max: 100, step: 0.25 }),
    label: 'Quoted rate',
    rule: { ...RATE, max: '1000' },
  },
  inflation: inflationField('2', { min: -5, max: 25, step: 0.1 }),
};

const PRESETS = [
  { label: 'Savings account', values: { quoted: '3.5', compounding: '12', inflation: '2.1' } },
  { label: 'Bond', values: { quoted: '6.25', compounding: '2', inflation: '2.8' } },
  { label: 'Credit card', values: { quoted: '24', compounding: '365', inflation: '3' } },
];

type Terms = Inputs<typeof FIELDS>;
type Outcome = Record<'effective' | 'real' | 'yearEnd', Decimal>;

function outcomeAt({ quoted, inflation }: Terms, compounding: string): Outcome {
  const effective = effectiveRate({ quoted, compounding });
  const yearEnd = futureValue({ amount: DEPOSIT, rate: effective, years: 1 });
  return { effective, yearEnd, real: realRate({ nominal: effective, inflation }) };
}

/** A component, so that its sums wait with it until the picture is drawn. */
function Frequencies(terms: Terms): JSX.Element {
  const rows = COMPOUNDING.map(({ value, label }) => {
    const { effective, real } = outcomeAt(terms, value);
    return [label, formatPercent(effective, 3), formatPercent(real, 3)].map((text) =>
      value === terms.compounding ? <strong>{text}</strong> : text,
    );
  });
  return (
    <DataTable
      caption="The same quoted rate at every frequency"
      columns={['Compounding', 'Effective rate', 'Real rate']}
      rows={rows}
    />
  );
}

/** The balance holds level between payments, and jumps at each. */
function staircase(balances: Decimal[]): Point[] {
  const monthOf = (payment: number): number => (payment * MONTHS) / (balances.length - 1);
  return balances
    .flatMap((balance, payment): Point[] =>
      [payment, payment + 1].map((at) => [monthOf(at), balance.toNumber()]),
    )
    .slice(0, -1);
}

function curve(yearEnd: Decimal): Point[] {
  // A continuous rate has the same growth in each equal slice of the year.
  const growth = yearEnd.div(DEPOSIT).toNumber();
  return Array.from({ length: CURVE_POINTS + 1 }, (_, slice) => [
    (slice * MONTHS) / CURVE_POINTS,
    DEPOSIT * growth ** (slice / CURVE_POINTS),
  ]);
}

export default function Staircase(props: WidgetProps): JSX.Element {
  return (
    <WidgetFrame
      {...props}
      id="staircase"
      title={`${formatMoney(DEPOSIT, 0)} through one year`}
      fields={FIELDS}
      presets={PRESETS}
    >
      {(terms) => {
        const { quoted, compounding } = terms;
        const [chosen, limit] = [outcomeAt(terms, compounding), outcomeAt(terms, 'continuous')];
        const [chosenEnd, limitEnd] = [formatMoney(chosen.yearEnd), formatMoney(limit.yearEnd)];
        const ceiling = curve(limit.yearEnd);
        const balance =
          compounding === 'continuous'
            ? ceiling
            : staircase(balancesThroughYear({ amount: DEPOSIT, quoted, compounding }));
        return {
          summary: `The year ends at ${chosenEnd}: an effective rate of ${formatPercent(chosen.effective)}, and a real rate of ${formatPercent(chosen.real)}.`,
          picture: (
            <Chart
              summary={`The balance steps at each payment and ends at ${chosenEnd}. The smooth curve of continuous compounding ends at ${limitEnd}.`}
              x={{ label: 'Months', ticks: [0, 3, 6, 9, 12] }}
              y={{ label: 'Dollars', cover: [DEPOSIT, LOWEST_TOP], format: moneyTick }}
              lines={[
                {
                  tone: 'muted',
                  dashed: true,
                  thin: true,
                  label: `Limit\n${limitEnd}`,
                  points: ceiling,
                },
                { tone: 'nominal', label: `Balance\n${chosenEnd}`, points: balance },
              ]}
            />
          ),
          details: <Frequencies {...terms} />,
        };
      }}
    </WidgetFrame>
  );
}
