/** Slips that would otherwise build into a widget that looks right and does not work. For the build only. */
import { parse } from 'node-html-parser';

const SOURCES = import.meta.glob<string>('./*/Widget.tsx', { query: '?raw', import: 'default', eager: true });

/** The notebook and embeds find a widget by its folder, but are told its `id`. */
export function checkWidgetIds(): void {
  for (const [path, source] of Object.entries(SOURCES)) {
    const folder = path.split('/')[1];
    const id = /<WidgetFrame\b.*?\sid=(?:"(.*?)")?/s.exec(source)?.[1] ?? folder;
    if (id !== folder) {
      throw new Error(
        `src/components/widgets/${folder}/Widget.tsx: the id is "${id}", but must be the folder's name, "${folder}".`,
      );
    }
  }
}

export function checkWidgetsAreLive(html: string): void {
  const still = parse(html)
    .querySelectorAll('[data-widget]')
    .find((widget) => !widget.closest('astro-island'));
  if (still) {
    throw new Error(
      `the widget "${still.getAttribute('data-widget')}" needs client:load, or it will not respond.`,
    );
  }
}
