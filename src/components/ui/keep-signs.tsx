import type { ComponentChildren } from 'preact';

/** Browsers may end a line between "−" and "$", which makes a loss read as a gain. A vast sum may still wrap. */
export function keepSigns(text: string): ComponentChildren {
  return text
    .split(/(−\$[\d,.]{0,15}\d)/)
    .map((part, index) => (index % 2 ? <span class="result">{part}</span> : part));
}
