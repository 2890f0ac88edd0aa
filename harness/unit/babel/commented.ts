import { parse } from '@babel/parser';

/** The source with a comment at each edge of a token that `chooses` picks, or at all of them. */
export function commented(source, options, chooses = () => true) {
  const { tokens } = parse(source, { ...options, tokens: true });
  const edges = new Set();
  for (const [index, { type, start, end }] of tokens.entries()) {
    const next = tokens[index + 1]?.type.label;
    const before = tokens[index - 1]?.type.label;
    if (typeof type === 'string' || ['template', 'jsxText', '#!...'].includes(type.label)) continue;
    if (!['template', 'jsxText', '#'].includes(before)) edges.add(start);
    if (!['template', 'jsxText'].includes(next) && type.label !== '#') edges.add(end);
  }
  let text = '';
  let copied = 0;
  for (const [index, edge] of [...edges].entries()) {
    if (!chooses(index)) continue;
    // The space keeps a comment from joining a `/` before it.
    text += `${source.slice(copied, edge)}${source[edge - 1] === '/' ? ' ' : ''}/*${index}*/`;
    copied = edge;
  }
  return text + source.slice(copied);
}
