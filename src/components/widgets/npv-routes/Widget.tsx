import type { JSX } from 'preact';
import { discountFlows, inflateFlows, presentValue } from '../../../lib/calc/discounting.ts';
import { realRate } from '../../../lib/calc/fisher.ts';
import type { Decimal } from '../../../lib/numbers/decimal.ts';
import { formatMoney, formatPercent } from '../../../lib/numbers/format.ts';
import { Picture } from '../../ui/Picture.tsx';
import { FieldRows } from '../frame/FieldRows.tsx';
import { inflationField, nominalField } from '../frame/rate-fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import './npv-routes.css';
import { Route, type RouteProps } from './Route.tsx';

const sumField = (label: string, initial: string) =>
  ({ label, hideLabel: true, rule: { kind: 'amount', min: '0', max: '1e15' }, initial }) as const;

const FIELDS = {
  inflation: inflationField('5', { min: 0, max: 12, step: 0.5 }),
  nominal: nominalField('15.5', { min: 0, max: 20, step: 0.5 }),
  cost: sumField('Cost now', '31000'),
  year1: sumField('Year 1 saving at current prices', '13310'),
  year2: sumField('Year 2 saving at current prices', '13310'),
  year3: sumField('Year 3 saving at current prices', '13310'),
};
const SUMS = ['cost', 'year1', 'year2', 'year3'] as const;
const COLUMNS = ['Cost now', 'Year 1', 'Year 2', 'Year 3'].map((heading) => ({ heading, width: '1fr' }));

function route(cashFlows: Decimal[], rate: Decimal, matched: boolean): Omit<RouteProps, 'top' | 'tone'> {
  return {
    flows: cashFlows.slice(1),
    presentValues: discountFlows({ cashFlows, rate }).slice(1),
    value: presentValue({ cashFlows, rate }),
    matched,
  };
}

export default function NpvRoutes(props: WidgetProps): JSX.Element {
  return (
    <WidgetFrame
      {...props}
      id="npv-routes"
      title="One project’s net present value, four ways"
      fields={FIELDS}
      controls={({ control }) => (
        <>
          {control('inflation')}
          {control('nominal')}
          <FieldRows columns={COLUMNS}>{SUMS.map(control)}</FieldRows>
        </>
      )}
    >
      {({ inflation, nominal, cost, year1, year2, year3 }) => {
        const real = realRate({ nominal, inflation });
        const realFlows = [cost.neg(), year1, year2, year3];
        const nominalFlows = inflateFlows({ cashFlows: realFlows, inflation });
        const routes = [
          route(realFlows, real, true),
          route(realFlows, nominal, false),
          route(nominalFlows, real, false),
          route(nominalFlows, nominal, true),
        ];
        const top = Math.max(
          1,
          ...routes.flatMap((each) => [...each.flows, ...each.presentValues].map(Number)),
        );
        const cells = routes.map((each, index) => (
          <Route {...each} top={top} tone={index < 2 ? 'real' : 'nominal'} />
        ));
        const [matched, realAtNominal, nominalAtReal] = routes.map(({ value }) => formatMoney(value, 0));
        const summary = inflation.isZero()
          ? `With no inflation, real and nominal are the same thing, and all four give ${matched}.`
          : `Both matched routes give ${matched}. Real flows at the nominal rate give ${realAtNominal}, and nominal flows at the real rate give ${nominalAtReal}.`;
        const picture = (
          <Picture summary={summary}>
            <div class="routes">
              <span />
              <span class="real">
                Real rate <span class="routes-rate">{formatPercent(real)}</span>
              </span>
              <span class="nominal">
                Nominal rate <span class="routes-rate">{formatPercent(nominal)}</span>
              </span>
              <span class="routes-side tone-real">Real flows</span>
              {cells.slice(0, 2)}
              <span class="routes-side tone-nominal">Nominal flows</span>
              {cells.slice(2)}
            </div>
            <p class="source">Outline: a year’s saving. Shading: its present value.</p>
          </Picture>
        );
        return { summary, picture };
      }}
    </WidgetFrame>
  );
}
