import { render, type CollectionEntry } from 'astro:content';
import { ALL_VERSIONS, findFamily } from '../lib/exercises/bank.ts';
import type { LessonFamily, Question } from '../lib/exercises/types.ts';

/** Enough to meet every variant of a concept question. */
const DRAWS = 25;

const folderOf = ({ lesson }: LessonFamily): string => `src/lib/exercises/families/${lesson}`;

function checkRightAnswer(family: LessonFamily, question: Question): void {
  if (question.kind !== 'choice') return;
  const count = question.options.filter(({ correct }) => correct).length;
  if (count !== 1) {
    throw new Error(
      `"${family.id}", listed in ${folderOf(family)}, has ${count} correct options and needs one: ${question.prompt}`,
    );
  }
}

/** Links from feedback are made in the browser, so the check of built pages never sees them. */
function checkPassages(family: LessonFamily, question: Question, passages: Set<string>): void {
  const missing = (question.kind === 'numeric' ? question.wrongAnswers : question.options)
    .flatMap(({ mistake }) => mistake?.passage ?? [])
    .find((passage) => !passages.has(passage));
  if (missing) {
    throw new Error(
      `${folderOf(family)}: a mistake in "${family.id}" points to "${missing}", and no lesson has that heading.`,
    );
  }
}

async function passagesIn(lessons: CollectionEntry<'lessons'>[]): Promise<Set<string>> {
  const passages = new Set<string>();
  for (const lesson of lessons) {
    for (const { slug } of (await render(lesson)).headings) passages.add(`${lesson.id}#${slug}`);
  }
  return passages;
}

/** Not part of the collection's schema, which the dev server loads once and so would never see a new family. */
function checkExercises({ filePath, data }: CollectionEntry<'lessons'>): void {
  const missing = data.exercises.find((id) => !findFamily(id));
  if (missing !== undefined) {
    throw new Error(
      `${filePath}: there is no exercise "${missing}". Is it listed in an index.ts under src/lib/exercises/families, or in the default export of a file in src/content/concepts?`,
    );
  }
}

/** Throws where a lesson names an exercise, or an exercise a passage, that does not exist, or a question has no one right answer. */
export async function checkLessons(lessons: CollectionEntry<'lessons'>[]): Promise<void> {
  lessons.forEach(checkExercises);
  const passages = await passagesIn(lessons);
  for (const family of ALL_VERSIONS) {
    for (let seed = 0; seed < DRAWS; seed += 1) {
      const question = family.draw(seed);
      checkRightAnswer(family, question);
      checkPassages(family, question, passages);
    }
  }
}
