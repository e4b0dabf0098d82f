import type { JSX } from 'preact';
import { effectiveRate } from '../../../lib/calc/compounding.ts';
import { realRate } from '../../../lib/calc/fisher.ts';
import { loanPayment, repricedRate } from '../../../lib/calc/loans.ts';
import { realValue } from '../../../lib/calc/prices.ts';
import type { Decimal, Numeric } from '../../../lib/numbers/decimal.ts';
import { AMOUNT } from '../../../lib/numbers/field.ts';
import { formatMoney, formatPercent, formatRate } from '../../../lib/numbers/format.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import { moneyTick } from '../../ui/chart/scale.ts';
import { inflationField, nominalField } from '../frame/rate-fields.ts';
import { rememberLast } from '../frame/remember-last.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';

const YEARS = 30;
const MONTHLY = 12;
const USUAL_INFLATION = '0.02';
const EVERY_OTHER_YEAR = Array.from({ length: YEARS / 2 + 1 }, (_, index) => index * 2);

const FIELDS = {
  inflation: {
    ...inflationField('2', { min: -2, max: 10, step: 0.5 }),
    rule: { kind: 'percent', min: '-10', max: '100' },
  },
  timing: {
    label: 'This inflation is',
    initial: 'surprise',
    buttons: true,
    options: [
      { value: 'surprise', label: 'A surprise' },
      { value: 'foreseen', label: 'Foreseen' },
    ],
  },
  principal: { label: 'Loan', rule: AMOUNT, initial: '200000' },
  quoted: {
    ...nominalField('6'),
    label: `Rate at ${formatRate(USUAL_INFLATION)} inflation`,
    symbol: undefined,
    rule: { kind: 'percent', min: '0', max: '100' },
  },
} as const;

function burden(amount: Decimal, inflation: Numeric): [year: number, real: Decimal][] {
  return EVERY_OTHER_YEAR.map((years) => [years, realValue({ amount, inflation, years })]);
}

const plot = (rows: [number, Decimal][]): [number, number][] =>
  rows.map(([year, value]) => [year, value.toNumber()]);

const planFor = rememberLast((principal: Decimal, quoted: Decimal) => {
  const loan = { principal, quoted, paymentsPerYear: MONTHLY, years: YEARS };
  const payment = loanPayment(loan);
  return { loan, payment, points: plot(burden(payment, USUAL_INFLATION)) };
});

export default function LoanBurden(props: WidgetProps): JSX.Element {
  return (
    <WidgetFrame
      {...props}
      id="loan-burden"
      title={`The monthly payment on a ${YEARS}-year mortgage`}
      fields={FIELDS}
    >
      {({ inflation, timing, principal, quoted: usualRate }) => {
        const plan = planFor(principal, usualRate);
        const quoted =
          timing === 'foreseen'
            ? repricedRate({ ...plan.loan, formerInflation: USUAL_INFLATION, inflation })
            : usualRate;
        const payment = timing === 'foreseen' ? loanPayment({ ...plan.loan, quoted }) : plan.payment;
        const rows = burden(payment, inflation);
        const real = realRate({ nominal: effectiveRate({ quoted, compounding: MONTHLY }), inflation });
        const last = realValue({ amount: payment, inflation, years: YEARS });
        const summary = `At ${formatPercent(quoted)}, every payment is ${formatMoney(payment)}. The last is worth ${formatMoney(last)} in starting dollars. Compounded monthly, the loan costs a real ${formatPercent(real)} a year.`;
        const picture = (
          <Chart
            summary={summary}
            height={170}
            x={{ label: 'Years into the loan', ticks: [0, 10, 20, 30] }}
            y={{ label: 'Dollars a month', cover: [0, plan.payment.toNumber() * 1.6], format: moneyTick }}
            areas={[{ tone: 'real', points: plot(rows).map(([year, value]) => [year, 0, value]) }]}
            lines={[
              {
                tone: 'nominal',
                label: 'Nominal',
                points: plot([
                  [0, payment],
                  [YEARS, payment],
                ]),
              },
              { tone: 'real', label: 'Real', points: plot(rows) },
              {
                tone: 'muted',
                dashed: true,
                thin: true,
                label: `Plan, at ${formatRate(USUAL_INFLATION)}`,
                points: plan.points,
              },
            ]}
            table={() => ({
              caption: 'The monthly payment, every second year',
              columns: ['Year', 'Nominal', 'In starting dollars'],
              rows: rows.map(([year, value]) => [year, formatMoney(payment), formatMoney(value)]),
            })}
          />
        );
        return { summary, picture };
      }}
    </WidgetFrame>
  );
}
