/** Slips in a widget's `data`, which can build into a page with a wrong figure. For the build only. */
import { Decimal } from '../../lib/numbers/decimal.ts';

const DATA_FILES = import.meta.glob<{ default?: unknown }>('./*/data.ts');

const takesData = (id = ''): boolean => `./${id}/data.ts` in DATA_FILES;
const dataFile = (id = ''): string => `src/components/widgets/${id}/data.ts`;
const howToPass = (id?: string): string =>
  `Call the loader in ${dataFile(id)} with await, and pass its result as data.`;

function holdsDecimal(value: unknown): boolean {
  if (Decimal.isDecimal(value)) return true;
  if (typeof value !== 'object' || value === null) return false;
  return (value instanceof Map ? [...value.values()] : Object.values(value)).some(holdsDecimal);
}

export async function checkDataLoaders(): Promise<void> {
  for (const [path, importFile] of Object.entries(DATA_FILES)) {
    const file = dataFile(path.split('/')[1]);
    const { default: load } = await importFile();
    if (typeof load !== 'function') {
      throw new Error(`${file}: the default export must be a function that returns the data.`);
    }
    if (holdsDecimal(await load())) {
      throw new Error(`${file}: a Decimal cannot be written into a page. Return its toString().`);
    }
  }
}

/** Astro writes a promise into the page as an empty object, and a function as null. */
export function checkDataArrives(id: string | undefined, islandProps = '{}'): void {
  const [, data] = (JSON.parse(islandProps) as { data?: [kind: number, value: unknown] }).data ?? [];
  if (takesData(id) && ['{}', 'null'].includes(JSON.stringify(data))) {
    throw new Error(`the widget "${id}" gets empty data. ${howToPass(id)}`);
  }
}

/** A widget with no data usually throws before it can be checked, so this reads the likely cause from the lesson. */
export function explainMissingData(lessonSource: string): string | undefined {
  const imports = lessonSource.matchAll(/^import (\w+) from .*\/widgets\/([^/]+)\/(Widget|data)\b/gm);
  for (const [, name, id, file] of imports) {
    const slip = file === 'Widget' ? `<${name}\\b(?![^>]*\\sdata=)` : `(?<!import |await )\\b${name}\\b`;
    if (takesData(id) && new RegExp(slip).test(lessonSource)) {
      return `The widget "${id}" may lack its data. ${howToPass(id)}`;
    }
  }
  return undefined;
}
