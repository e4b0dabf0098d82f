import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { checkBackslashes } from '../../lib/worked/tex.ts';
import { typeset } from './typesetter.ts';

const renderAtBuild = import.meta.env.SSR
  ? (await import('../../lib/worked/render.ts')).renderTex
  : undefined;

export interface TexProps {
  /** The course's own TeX, never a user's. */
  source: string;
  /** On a line of its own, with full-size fractions. */
  display?: boolean;
}

/** Maths that is set at build time, and again in the browser only when its source changes. */
export function Tex({ source, display = false }: TexProps): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  const mounted = useRef(false);

  useLayoutEffect(() => {
    const span = element.current;
    const isSetAtBuild = !mounted.current && span?.firstChild;
    mounted.current = true;
    if (span && !isSetAtBuild) typeset(span, { source, large: display });
  }, [source, display]);

  if (import.meta.env.SSR) checkBackslashes(source);
  // In the browser the HTML is constant, so Preact leaves the contents alone.
  const html = renderAtBuild?.(source, display) ?? '';
  return (
    <span ref={element} class={display ? 'tex scrolls' : 'tex'} dangerouslySetInnerHTML={{ __html: html }} />
  );
}
