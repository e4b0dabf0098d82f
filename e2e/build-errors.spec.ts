import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { buildProject, copyProject } from './support/project.ts';

const LESSON = 'src/content/lessons/fisher-equation.mdx';

const DATA_LESSON = 'src/content/lessons/fisher-effect.mdx';
const LOADER = 'src/components/widgets/sum-across-years/data.ts';
const WIDGET = 'src/components/widgets/baskets/Widget.tsx';
const CONCEPTS = 'src/content/concepts/taxes.ts';
const preset = (values: string) => `id="baskets" presets={[{ label: 'Boom', values: ${values} }]}`;

for (const [fault, from, to, cause, named = LESSON, changed = LESSON] of [
  ['broken TeX', '## Summary', '$$\\frak{1}{$$', /Broken TeX/],
  ['a broken block of TeX', '## Summary', '$$\n\\frak{1}{\n$$', /Broken TeX.*line \d+/],
  ['a lost backslash', '## Summary', "<Tex source={'\\text{time}'} />", /lost a backslash/],
  ['a figure with no value', '## Summary', '<Num value={2} />', /<Num> has no value/],
  [
    'a bare result in a table',
    '## Summary',
    "<DataTable caption='Rates' columns={['r']} rows={[[realRate({ nominal: 1, inflation: 0 })]]} />",
    /"Rates" holds a bare result/,
  ],
  ['a widget left still', '## Summary', '<Baskets />', /"baskets" needs client:load/],
  [
    'an unknown field',
    '## Summary',
    "<Baskets client:load initial={{ inflaton: '7' }} />",
    /"inflaton".*nominal, inflation/,
  ],
  [
    'a widget without its data',
    ' data={scatterData}',
    '',
    /may lack its data.*rate-scatter\/data\.ts/,
    DATA_LESSON,
    DATA_LESSON,
  ],
  [
    'a loader that is no function',
    'export default',
    'export default {};\nexport',
    /must be a function/,
    LOADER,
    LOADER,
  ],
  ['a Decimal in data', 'level.toFixed(1)', 'level', /a Decimal cannot be written/, LOADER, LOADER],
  [
    'a bare number in a preset',
    'id="baskets"',
    preset('{ inflation: 7 }'),
    /preset "Boom" must give inflation as text/,
    LESSON,
    WIDGET,
  ],
  ['another widget’s id', 'id="baskets"', 'id="breakeven"', /must be the folder's name/, WIDGET, WIDGET],
  [
    'an unknown field in a preset',
    'id="baskets"',
    preset("{ inflaton: '7' }"),
    /preset "Boom" names "inflaton"/,
    LESSON,
    WIDGET,
  ],
  [
    'a bad value in a preset',
    'id="baskets"',
    preset("{ inflation: '-200' }"),
    /preset "Boom" has a bad inflation.*−100%/,
    LESSON,
    WIDGET,
  ],
  [
    'a question with no right answer',
    'correct: true,',
    '',
    /has 0 correct options/,
    'families/taxes',
    CONCEPTS,
  ],
  ['an unknown exercise', '[real-rate,', '[reel-rate,', /no exercise "reel-rate"/],
  ['an unknown glossary term', 'id="growth-factor"', 'id="groat"', /no glossary term "groat"/],
  [
    'a dead link',
    '## Summary',
    '## Summary\n\n[Tax](/lessons/taxes/#nowhere)',
    /links to \/lessons\/taxes\/#nowhere/,
  ],
  [
    'a passage that has gone',
    '## Why not just subtract?',
    '## Why?',
    /why-not-just-subtract/,
    'src/lib/exercises/families/',
  ],
] as const) {
  test(`${fault} fails the build and is named`, async () => {
    const project = test.info().outputPath();
    copyProject(project);
    writeFileSync(
      `${project}/${changed}`,
      readFileSync(changed, 'utf8').replace(from, () => to),
    );
    const failure = await buildProject(project).then(
      () => 'It built.',
      ({ stdout, stderr }) => stdout + stderr,
    );
    expect(failure).toMatch(cause);
    expect(failure).toContain(named);
  });
}
