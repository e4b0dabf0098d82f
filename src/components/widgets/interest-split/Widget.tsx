import type { JSX } from 'preact';
import {
  afterTaxRealRate,
  effectiveTaxRate,
  splitInterest,
  type InterestSplit,
  type TaxedRates,
} from '../../../lib/calc/tax.ts';
import { formatMoney, formatPercent } from '../../../lib/numbers/format.ts';
import { afterTaxRealRateSteps } from '../../../lib/worked/tax.ts';
import { Bars, type Bar } from '../../ui/Bars.tsx';
import { inflationField, nominalField } from '../frame/rate-fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import { TAX_FIELD } from './tax-field.ts';

const AMOUNT = 10_000;

const FIELDS = {
  nominal: nominalField('6', { min: 0, max: 15, step: 0.25 }),
  inflation: inflationField('4', { min: 0, max: 12, step: 0.25 }),
  tax: TAX_FIELD,
};

/** Each deduction starts where the one before it ended. */
function waterfall({ interest, tax, upkeep, left }: InterestSplit): Bar[] {
  return [
    {
      label: 'Interest',
      text: formatMoney(interest),
      parts: [{ value: interest.toNumber(), tone: 'nominal' }],
    },
    {
      label: '− Tax',
      text: formatMoney(tax),
      from: interest.toNumber(),
      parts: [{ value: -tax.toNumber(), tone: 'other' }],
    },
    {
      label: '− Needed to keep up with prices',
      text: formatMoney(upkeep),
      from: interest.minus(tax).toNumber(),
      parts: [{ value: -upkeep.toNumber(), tone: 'inflation' }],
    },
    {
      label: left.lt(0) ? '= Shortfall' : '= Left for you',
      text: formatMoney(left),
      parts: [{ value: left.toNumber(), tone: 'real', hatched: left.lt(0) }],
    },
  ];
}

function taxShare(rates: TaxedRates, { interest, tax, upkeep }: InterestSplit): string {
  if (tax.lte(0)) return 'There is no tax to pay.';
  if (interest.lte(upkeep)) return 'There was no real gain even before tax, but the tax is still due.';
  return `Tax takes ${formatPercent(effectiveTaxRate(rates), 0)} of the real gain.`;
}

export default function InterestSplitWidget(props: WidgetProps): JSX.Element {
  const title = `Where a year’s interest on ${formatMoney(AMOUNT, 0)} goes`;
  return (
    <WidgetFrame {...props} id="interest-split" title={title} fields={FIELDS}>
      {(rates) => {
        const split = splitInterest({ ...rates, amount: AMOUNT });
        const bars = waterfall(split);
        const spoken = bars.map(({ label, text }) => `${label.replace(/^\W+/, '')}: ${text}.`).join(' ');
        return {
          summary: `The real rate after tax is ${formatPercent(afterTaxRealRate(rates))}. ${taxShare(rates, split)}`,
          picture: <Bars summary={spoken} bars={bars} cover={[-100, 800]} />,
          steps: () => afterTaxRealRateSteps(rates),
        };
      }}
    </WidgetFrame>
  );
}
