import { describe, expect, it } from 'vitest';
import { explainMissingData } from './check-data.ts';

const lesson = (call, tag) => `
import Baskets from '../../components/widgets/baskets/Widget.tsx';
import RateScatter from '../../components/widgets/rate-scatter/Widget.tsx';
import loadScatter from '../../components/widgets/rate-scatter/data.ts';

export const scatter = ${call};

<Baskets client:load />

${tag}
`;
const WITH_DATA = '<RateScatter\n  client:load\n  data={scatter}\n/>';

describe('the likely cause of a lesson that fails', () => {
  it.each([
    ['no data', 'await loadScatter()', '<RateScatter client:load />'],
    ['no data the second time', 'await loadScatter()', `${WITH_DATA}\n<RateScatter client:load />`],
    ['no await', 'loadScatter()', WITH_DATA],
    ['no call', 'loadScatter', WITH_DATA],
  ])('names the widget with %s', (_, call, tag) => {
    expect(explainMissingData(lesson(call, tag))).toContain('"rate-scatter" may lack its data');
  });

  it('is not put down to data that is passed properly', () => {
    expect(explainMissingData(lesson('await loadScatter()', WITH_DATA))).toBeUndefined();
  });
});
