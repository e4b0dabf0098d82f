import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expectStepsKeyIn, lastFigure } from '../../testing/keying-in.ts';
import { inUnit } from '../numbers/units.ts';
import { renderTex } from '../worked/render.ts';
import { splitMaths } from '../worked/rich-text.ts';
import { checkBackslashes } from '../worked/tex.ts';
import { ALL_VERSIONS } from './bank.ts';
import { mark } from './mark.ts';

const SEEDS = 1000;
const SEEDS_RENDERED = 12;

/** The answer of a student who rounds every plain factor to 4 decimals on the way. */
function withRoundedFactors(steps) {
  const results = [];
  for (const { calculation } of steps.filter((step) => step.calculation)) {
    const value = calculation.expression.evaluate(results);
    results.push(calculation.unit === 'number' && value.abs().gte('0.1') ? value.toDecimalPlaces(4) : value);
  }
  return results.at(-1);
}

function checkNumeric(question) {
  const { key, decimals, unit, wrongAnswers } = question;
  expect(mark(question, key.toFixed(decimals)).status).toBe('right');
  for (const { mistake, value } of wrongAnswers) {
    expect(mark(question, value.toFixed(decimals)).mistake).toBe(mistake);
  }
  const steps = question.solution();
  expectStepsKeyIn(steps);
  expect(inUnit(lastFigure(steps.at(-1)), unit).toFixed(decimals)).toBe(key.toFixed(decimals));
  if (unit === 'money') expect(mark(question, withRoundedFactors(steps).toFixed(2)).status).toBe('right');
}

function checkChoice(question) {
  const { options, lines = [] } = question;
  const verdicts = options.map((_, position) => mark(question, String(position)));
  expect(verdicts.filter(({ status }) => status === 'right')).toHaveLength(1);
  expect(verdicts.map(({ mistake }) => mistake)).toEqual(options.map(({ mistake }) => mistake));
  expect(new Set(options.map(({ text }) => text)).size).toBe(options.length);
  expect(new Set(options.map(({ feedback }) => feedback)).size).toBe(options.length);
  expect(new Set(lines).size).toBe(lines.length);
}

function checkWording(question) {
  const steps = question.solution();
  const texts = [
    question.prompt,
    ...question.hints,
    ...(question.wrongAnswers ?? question.options).flatMap(({ text, feedback }) => [
      feedback,
      text ?? feedback,
    ]),
    ...steps.map((step) => step.reason),
  ];
  const parts = texts.flatMap(splitMaths);
  const maths = parts.filter(({ kind }) => kind === 'maths').map(({ content }) => content);
  for (const source of [...maths, ...(question.lines ?? []), ...steps.map((step) => step.tex)]) {
    checkBackslashes(source);
    expect(renderTex(source)).toContain('<math');
  }
  for (const { content } of parts.filter(({ kind }) => kind === 'text')) {
    expect(content).not.toMatch(/\\|NaN|undefined|Infinity|\[object/);
  }
  expect(texts).not.toContain('');
  expect(question.hints.length).toBeGreaterThanOrEqual(2);
}

/** What a released link or submission depends on: the figures asked, and which answer is right. */
function fingerprint(questions) {
  const facts = questions.map((question) => [
    question.prompt.match(/\d[\d,]*(?:\.\d+)?/g),
    question.key?.toSignificantDigits(15) ?? question.options.findIndex((option) => option.correct),
    question.tolerance,
  ]);
  return `${createHash('sha256').update(JSON.stringify(facts)).digest('hex')}\n`;
}

describe.each(ALL_VERSIONS)('$lesson $id v$version', (family) => {
  const draws = (count) => Array.from({ length: count }, (_, seed) => family.draw(seed));

  test('marks and solves its own questions', () => {
    const questions = draws(SEEDS);
    questions.forEach(family.kind === 'numeric' ? checkNumeric : checkChoice);
    questions.slice(0, SEEDS_RENDERED).forEach(checkWording);
    const different = new Set(questions.map(({ prompt }) => prompt)).size;
    expect(different, 'too few different questions: widen the ranges').toBeGreaterThan(
      family.kind === 'concept' ? 1 : 50,
    );
  });

  test('draws what it has always drawn', async () => {
    await expect(fingerprint(draws(50))).toMatchFileSnapshot(`fixtures/${family.id}.v${family.version}.txt`);
  });
});

test('no two families share an id and version', () => {
  const names = ALL_VERSIONS.map(({ id, version }) => `${id} v${version}`);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
