import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { keepSigns } from '../../ui/keep-signs.tsx';

/** Keeps room for its tallest text so far, or the rest of the lesson would jump as a line comes and goes. */
export function Summary({ text }: { text: string }): JSX.Element {
  const paragraph = useRef<HTMLParagraphElement>(null);
  const [tallest, setTallest] = useState(text);

  // Measured, since a text of fewer letters can take more lines.
  useLayoutEffect(() => {
    let width: number | undefined;
    const observer = new ResizeObserver(([entry]) => {
      if (!entry) return;
      const hasGrown = entry.contentRect.width === width;
      width = entry.contentRect.width;
      if (hasGrown) setTallest(entry.target.textContent);
    });
    if (paragraph.current) observer.observe(paragraph.current);
    return () => observer.disconnect();
  }, []);

  // A word joiner makes the unseen copy wrap as `keepSigns` makes the text.
  return (
    <p ref={paragraph} class="widget-summary" data-tallest={tallest.replaceAll('−', '−\u2060')}>
      {keepSigns(text)}
    </p>
  );
}
