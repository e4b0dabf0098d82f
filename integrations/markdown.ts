/** Rehype plugins for lessons, glossary entries and guides. */
import type { RehypePlugin } from '@astrojs/markdown-remark';

interface Node {
  type: string;
  tagName?: string;
  properties?: Record<string, unknown>;
  children?: Node[];
}

function descendants(node: Node): Node[] {
  return [node, ...(node.children ?? []).flatMap(descendants)];
}

/** rehype-katex only warns, and prints the source in red. */
export const failOnBrokenTex: RehypePlugin = () => (_tree, file) => {
  const broken = file.messages.find(({ source }) => source === 'rehype-katex');
  if (!broken) return;
  // Maths on lines of its own has its place on the block around it.
  const line = broken.line ?? broken.ancestors?.findLast(({ position }) => position)?.position?.start.line;
  throw new Error(`Broken TeX in ${file.path}, line ${line}: ${String(broken.cause)}`);
};

/** Lets an author write `/glossary/` wherever the site is hosted. */
export const linksUnderBase: RehypePlugin<[string]> = (base) => (tree) => {
  for (const { tagName, properties } of descendants(tree as Node)) {
    if (tagName === 'a' && typeof properties?.href === 'string') {
      properties.href = properties.href.replace(/^\/(?!\/)/, base);
    }
  }
};

/** A wide table scrolls in its own box, not with the page. */
export const tablesInBoxes: RehypePlugin = () => (tree) => {
  for (const parent of descendants(tree as Node)) {
    parent.children &&= parent.children.map((child) =>
      child.tagName === 'table'
        ? { type: 'element', tagName: 'div', properties: { className: ['scrolls'] }, children: [child] }
        : child,
    );
  }
};
