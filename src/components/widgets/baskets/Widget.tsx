import type { JSX } from 'preact';
import { basketsOverYear, type Holding } from '../../../lib/calc/baskets.ts';
import { realRate } from '../../../lib/calc/fisher.ts';
import type { Decimal } from '../../../lib/numbers/decimal.ts';
import { formatMoney, formatNumber, formatPercent } from '../../../lib/numbers/format.ts';
import { realRateSteps } from '../../../lib/worked/fisher.ts';
import { Picture } from '../../ui/Picture.tsx';
import { inflationField, nominalField } from '../frame/rate-fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import { BasketGrid, GRID_CAPACITY } from './BasketGrid.tsx';
import './baskets.css';

const SAVINGS = { amount: 1000, price: 10 };

const FIELDS = {
  nominal: nominalField('5', { min: 0, max: 20, step: 0.5 }),
  inflation: inflationField('2', { min: -5, max: 25, step: 0.5 }),
};

const ROWS = [
  { label: 'Money', tone: 'nominal', show: ({ money }: Holding) => formatMoney(money) },
  { label: '÷ Price of a basket', tone: 'inflation', show: ({ price }: Holding) => formatMoney(price) },
  { label: '= Baskets', tone: 'real', show: ({ baskets }: Holding) => formatNumber(baskets) },
];

function meaning(real: Decimal): string {
  if (real.isZero()) return 'Money and prices keep pace, so you can buy exactly as much as before.';
  return real.gt(0)
    ? 'Money gains on prices, so you can buy more.'
    : 'Prices gain on money, so you can buy less.';
}

/** `brief` leaves the working out, for the home page. */
export default function Baskets({ brief, ...props }: WidgetProps & { brief?: boolean }): JSX.Element {
  return (
    <WidgetFrame {...props} id="baskets" title="A year in the bank, counted in baskets" fields={FIELDS}>
      {(rates) => {
        const { now, later } = basketsOverYear({ ...SAVINGS, ...rates });
        const real = realRate(rates);
        const table = ROWS.map(
          ({ label, show }) => `${label.replace(/^\W+/, '')}: ${show(now)} now, ${show(later)} in a year.`,
        );
        return {
          summary: `${meaning(real)} The real rate is ${formatPercent(real)}.`,
          steps: brief ? undefined : () => realRateSteps(rates),
          picture: (
            <Picture summary={table.join(' ')}>
              <div class="holdings">
                <span />
                <span>Now</span>
                <span>In a year</span>
                {ROWS.flatMap(({ label, tone, show }) =>
                  [label, show(now), show(later)].map((text) => <span class={tone}>{text}</span>),
                )}
              </div>
              <BasketGrid now={now.baskets.toNumber()} later={later.baskets.toNumber()} />
              <p class="source">
                A square is a basket. The line marks what you can buy now;{' '}
                {real.lt(0) ? 'empty squares are lost' : 'solid squares past it are gained'}
                {later.baskets.gt(GRID_CAPACITY) && ', more than fit here'}.
              </p>
            </Picture>
          ),
        };
      }}
    </WidgetFrame>
  );
}
