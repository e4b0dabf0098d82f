import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const PAUSE_MS = 800;

/** Tells a screen reader a changed result once the reader pauses, not at each keystroke. */
export function Announcer({ text }: { text: string }): JSX.Element {
  const [announced, setAnnounced] = useState('');
  const latest = useRef(text);

  useLayoutEffect(() => {
    if (text === latest.current) return undefined;
    latest.current = text;
    const timer = setTimeout(() => setAnnounced(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  return (
    <span class="visually-hidden" role="status">
      {/* Preact writes an empty string to the page again at every render. */}
      {announced || null}
    </span>
  );
}
