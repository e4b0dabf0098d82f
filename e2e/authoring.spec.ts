import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';
import { buildProject, copyProject } from './support/project.ts';

const GUIDE = readFileSync('docs/authoring.md', 'utf8');

/** Builds a copy of the project with the examples of `guide` added, and gives its folder. */
async function buildExamples(guide: string) {
  const project = test.info().outputPath();
  copyProject(project);
  const [lesson, widget, placement, loader, dataWidget, dataPlacement, family, , concepts, list] = Array.from(
    guide.matchAll(/```\w+\n([^]*?)```/g),
    ([, code]) => code!,
  );
  for (const [path, code] of Object.entries({
    'src/content/lessons/cash.mdx': `${lesson!.replace('exercises: [', '$&drawer-value, drawer-meaning, ')}\n${placement}\n${dataPlacement}`,
    'src/components/widgets/drawer/Widget.tsx': widget,
    'src/components/widgets/year-yield/data.ts': loader,
    'src/components/widgets/year-yield/Widget.tsx': dataWidget,
    'src/lib/exercises/families/cash/drawer-value.ts': family,
    'src/content/concepts/cash.ts': concepts,
    'src/lib/exercises/families/cash/index.ts': list,
  })) {
    expect(guide).toContain(path);
    mkdirSync(dirname(`${project}/${path}`), { recursive: true });
    writeFileSync(`${project}/${path}`, code!);
  }
  await buildProject(project);
  return project;
}

test('the examples in the author’s guide build, and reach the rest of the site', async () => {
  const project = await buildExamples(GUIDE);
  const built = (path: string) => readFileSync(`${project}/dist/${path}`, 'utf8');
  // $100 after ten years of 4% inflation.
  expect(built('lessons/cash/index.html')).toContain('buys what $67.56 did');
  // The Federal Reserve's figure for that month.
  expect(built('lessons/cash/index.html')).toMatch(/After the crisis.*January 1982 the yield was 14\.59%/s);
  expect(built('embed/drawer/index.html')).toContain('Figure: drawer');
  expect(built('search-index.json')).toContain('lessons/cash/#try-it');
  for (const page of ['lessons/cash', 'practice', 'instructors']) {
    expect(built(`${page}/index.html`)).toMatch(/drawer-value.*drawer-meaning/s);
  }
});

for (const [fault, slip] of [
  ['awaited', 'loadYields()'],
  ['called', 'loadYields'],
]) {
  test(`a loader that is not ${fault} fails the build and is named`, async () => {
    // With no preset to trip on the missing years, the page renders.
    const guide = GUIDE.replace('await loadYields()', slip).replace('presets={PRESETS}', '');
    await expect(buildExamples(guide)).rejects.toThrow(
      /cash\.mdx: the widget "year-yield" gets empty data.*with await/,
    );
  });
}
