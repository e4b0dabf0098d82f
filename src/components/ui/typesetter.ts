/** Sets maths in the browser. KaTeX is fetched on first need, and changes wait for a pause in the input. */
import type { RenderTex } from '../../lib/worked/katex-options.ts';
import { afterPaint } from './after-paint.ts';

interface Job {
  source: string;
  large: boolean;
}

/** A working takes a phone several frames to set and lay out, which would hold up the next key or move. */
const PAUSE_MS = 200;
/** A slice of typesetting ends after this long, in case the reader goes on. */
const SLICE_MS = 3;
/** Maths that is still out of date after this long is faded. */
const FADE_MS = 400;

let tools: typeof import('./maths-tools.ts') | undefined;
let render: RenderTex | undefined;
let changedAt = 0;
let draining: Promise<void> | undefined;
const waiting = new Map<HTMLElement, Job>();

/** Call when the reader reaches for a control. */
export async function loadTypesetter(): Promise<void> {
  const loaded = await import('./maths-tools.ts').catch(() => undefined);
  if (tools || !loaded) return;
  tools = loaded;
  render ??= loaded.renderCoreTex;
  void afterPause().then(loaded.warmUp);
}

/** Call at each input, since the maths that it changes may not be handed over until a frame later. */
export function postponeTypesetting(): void {
  changedAt = performance.now();
}

async function loadWholeKatex(): Promise<void> {
  render = (await import('../../lib/worked/render.ts').catch(() => undefined))?.renderTex ?? render;
}

function toHtml({ source, large }: Job): string | undefined {
  try {
    return render?.(source, large);
  } catch {
    return undefined;
  }
}

/** Maths that cannot be set, for want of a network say, shows as its source and never as an older result. */
function paint(element: HTMLElement, job: Job, html?: string): void {
  waiting.delete(element);
  element.classList.remove('outdated', 'faded');
  if (!html) element.textContent = job.source;
  else if (tools && element.firstChild) tools.patchContents(element, html);
  else element.innerHTML = html;
}

async function afterPause(): Promise<void> {
  const left = (): number => changedAt + PAUSE_MS - performance.now();
  await afterPaint();
  while (left() > 0) await new Promise((resolve) => setTimeout(resolve, left()));
}

async function drain(): Promise<void> {
  const fading = setInterval(() => waiting.forEach((_, { classList }) => classList.add('faded')), FADE_MS);
  await loadTypesetter();
  while (waiting.size > 0) {
    await afterPause();
    const begun = performance.now();
    const isOverdue = (): boolean => performance.now() > begun + SLICE_MS;
    for (const [element, job] of waiting) {
      const html = toHtml(job) ?? (await loadWholeKatex().then(() => toHtml(job)));
      // Putting a formula in the page takes as long again as making it, so a key may go first.
      if (isOverdue()) await new Promise((resolve) => setTimeout(resolve));
      if (changedAt > begun || waiting.get(element) !== job) break;
      paint(element, job, html);
      if (isOverdue()) break;
    }
  }
  clearInterval(fading);
}

export function typeset(element: HTMLElement, job: Job): void {
  // New maths is set at once, or the text around it would jump.
  const html = element.firstChild ? undefined : toHtml(job);
  waiting.set(element, job);
  if (html) return paint(element, job, html);
  element.classList.add('outdated');
  if (element.firstChild) postponeTypesetting();
  draining ??= drain().finally(() => (draining = undefined));
}

/** Resolves when all maths on the page is set: wait for it before printing. */
export async function mathsSettled(): Promise<void> {
  await draining;
}
