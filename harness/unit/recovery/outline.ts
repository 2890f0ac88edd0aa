import { recovery, walk } from '../../../parser/entries/typescript/index.ts';

/** What a test asks of a recovered text. */
export function outline(text, lang, module = /^(import|export)\b/m.test(text)) {
  const root = recovery(text, '', { lang, module });
  const textOf = ({ start, end }) => text.slice(start, end);
  const nodes = [];
  walk(root, { enter: (node) => nodes.push(node) });
  return {
    root,
    diagnostics: root.diagnostics,
    codes: root.diagnostics.map(({ code }) => code),
    topLevel: root.leafs.map(textOf),
    texts: nodes.map(textOf),
    typeOf: (wanted) => nodes.find((node) => node !== root && textOf(node) === wanted)?.type,
    lineOf: ({ start }) => text.slice(0, start).split('\n').length,
  };
}

export const langs = ['js', 'jsx', 'ts', 'tsx'];
