import type { JSX } from 'preact';
import { approximateRealRate, nominalRate } from '../../../lib/calc/fisher.ts';
import { crossTerm } from '../../../lib/calc/shortcut.ts';
import type { Decimal } from '../../../lib/numbers/decimal.ts';
import { formatPercent, formatPoints } from '../../../lib/numbers/format.ts';
import { Picture } from '../../ui/Picture.tsx';
import { inflationField, realField } from '../frame/rate-fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import { Rectangle } from './Rectangle.tsx';
import './missing-corner.css';

const RANGE = { min: -30, max: 40, step: 1 };
const FIELDS = { real: realField('20', RANGE), inflation: inflationField('40', RANGE) };

function verdict(corner: Decimal): string {
  if (corner.isZero()) return 'There is no corner, so it is exact.';
  return `It is too ${corner.gt(0) ? 'high' : 'low'} by the corner, ${formatPoints(corner.abs())}.`;
}

export default function MissingCorner(props: WidgetProps): JSX.Element {
  return (
    <WidgetFrame {...props} id="missing-corner" title="The Fisher equation as an area" fields={FIELDS}>
      {({ real, inflation }) => {
        const nominal = nominalRate({ real, inflation });
        const corner = crossTerm({ real, inflation });
        const ledger = [
          { name: 'Strip r', tone: 'real', text: formatPercent(real) },
          { name: 'Strip π', tone: 'inflation', text: formatPercent(inflation) },
          { name: 'Corner rπ', tone: 'other', text: formatPercent(corner) },
          { name: 'Total, i', tone: 'nominal', text: formatPercent(nominal) },
        ];
        const parts = ledger.map(({ name, text }) => `${name}: ${text}.`).join(' ');
        return {
          summary: `The shortcut i − π gives ${formatPercent(approximateRealRate({ nominal, inflation }))} for a real rate of ${formatPercent(real)}. ${verdict(corner)}`,
          picture: (
            <Picture
              summary={`A unit square, with a strip on top, a strip at the side and a corner between them. ${parts}`}
            >
              <div class="corner">
                <Rectangle real={real.toNumber()} inflation={inflation.toNumber()} />
                <div class="corner-ledger">
                  {ledger.map(({ name, tone, text }) => (
                    <div class={`tone-${tone}`}>
                      <span>{name}</span>
                      <span>{text}</span>
                    </div>
                  ))}
                </div>
              </div>
              <p class="source">
                The outlined area is your money in a year, 1 + i. A piece that is negative is dashed.
              </p>
            </Picture>
          ),
        };
      }}
    </WidgetFrame>
  );
}
