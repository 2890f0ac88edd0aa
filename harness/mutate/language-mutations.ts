/** The conditions of reuse that only TypeScript and JSX have. */
import type { LanguageCaseName } from '../unit/incremental/language-reuse-cases.ts';

type Row = readonly [file: string, code: string, caughtBy: LanguageCaseName];

const ELEMENTS: string = 'grammar/jsx/elements.ts';
const RECOVERY: string = 'recovery/jsx.ts';
const REUSE: string = 'incremental/reuse.ts';
const SEARCH: string = 'incremental/search.ts';
const NAMES: string = 'incremental/names.ts';
const SPECULATION: string = 'grammar/typescript/speculation.ts';

// biome-ignore format: one mutation a line
export const languageTable: Readonly<Record<string, readonly Row[]>> = {
  'same list': [
    [SEARCH, 'changed & «~Context.Noted→~Context.Noted & ~Context.Ambient»', 'a declaration stops being ambient'],
    [SEARCH, 'return «old === rule→old.kind === rule.kind» ||', 'an interface becomes a class'],
    [ELEMENTS, '? children : «guidedChildren→children»', 'an element comes under repair'],
  ],
  'same context, as far as it was read': [
    ['grammar/typescript/functions.ts', '«p.contextRead |= →»', 'a function with types falls into a block'],
    ['grammar/typescript/modules.ts', '«p.contextRead |= →»', 'an export leaves its namespace'],
  ],
  'anything else is unique': [
    ['incremental/items.ts', 'p.start === «list.lastStart→start» ||', 'the last type of a group takes no token'],
  ],
  'attempts look ahead': [
    [SPECULATION, '«lookAhead(p, p.end + TOKEN_MARGIN);→»', 'type arguments close far ahead'],
    [SPECULATION, '«lookAhead(p, reach);→»', 'an earlier attempt has answered for an item'],
    [SPECULATION, '«attempts.reach = →»Math.max', 'an earlier attempt has answered for an item'],
  ],
  'same room': [
    [SPECULATION, 'if («deepest > p.deepest→false»)', 'what an earlier attempt has answered comes too deep'],
    [SPECULATION, '«attempts.deepest = →»Math.max', 'what an earlier attempt has answered comes too deep'],
  ],
  'look-ahead': [
    ['lexer/jsx.ts', '«lookAhead→»(p, (isStray', 'the string of an attribute closes far ahead'],
  ],
  'children are scanned as children': [
    [REUSE, '«readsJsx(p) && list.rule.kind === ListKind.Children→false»', 'text follows reused children'],
  ],
  'the elements around': [
    ['incremental/items.ts', '«p.tagsReadAt >= start→false»', 'an outer element is renamed'],
    [ELEMENTS, '«p.tagsReadAt = p.start;→»\n  p.afterError', 'an outer element is renamed'],
    [ELEMENTS, 'if («tag.floor !== NO_FLOOR→false») p.tagsReadAt', 'an element under repair ends by the line after it'],
    [RECOVERY, '«p.tagsReadAt = p.start;→»\n  const end', 'an outer element loses the name of a skipped tag'],
    [RECOVERY, '«p.tagsReadAt = p.start;→»\n  const children', 'code with a closing tag comes into an element'],
  ],
  'a sound scope with the same names is sound': [
    [NAMES, '«p.reach, →»p.end', 'the end of a conditional changes the parameters before it'],
    [NAMES, 'level «=== →& »Context.BodyLevel', 'a namespace is edited after its value'],
  ],
  'no rule reads a stub': [
    ['grammar/typescript/declarations.ts', '«itemsOf<ast.VariableDeclaration | ast.LexicalBinding>(p, →(»', 'a declare reads its declarators'],
    ['grammar/typescript/classes.ts', '«itemsOf(p, elements)→elements»', 'a class expression checks the members that it reuses'],
  ],
};
