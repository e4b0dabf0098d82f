/** Slips that would otherwise build into a widget that looks right and does not work. For the build only. */
import { parse } from 'node-html-parser';
import { checkDataArrives } from './check-data.ts';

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
  for (const widget of parse(html).querySelectorAll('[data-widget]')) {
    const id = widget.getAttribute('data-widget');
    const island = widget.closest('astro-island');
    if (!island) throw new Error(`the widget "${id}" needs client:load, or it will not respond.`);
    checkDataArrives(id, island.getAttribute('props'));
  }
}
