import type { JSX } from 'preact';
import { splitMaths, type RichText } from '../../lib/worked/rich-text.ts';
import { keepSigns } from './keep-signs.tsx';
import { Tex } from './Tex.tsx';

/** Text with inline maths. A user's own text is `literal`, and shows as typed. */
export function Rich({ text, literal }: { text: RichText; literal?: boolean }): JSX.Element {
  if (literal) return <span class="literal">{text}</span>;
  return (
    <>
      {splitMaths(text).map(({ kind, content }) =>
        kind === 'maths' ? <Tex source={content} /> : keepSigns(content),
      )}
    </>
  );
}
