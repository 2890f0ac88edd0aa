/** Makes a dictionary whose program is ready for ESLint, with `range`, `loc`, tokens and comments. */
import { hasTypes } from '../../grammar/languages.ts';
import { hashbangEnd } from '../../lexer/trivia.ts';
import type { Conversion } from '../dictionary/conversion.ts';
import type { Dictionary } from '../dictionary/generated/language-dictionary.ts';
import { type CommentKind, createEslintComment } from '../estree/comments.ts';
import type { Layout } from '../estree/layout.ts';
import type { PlainNode } from '../shared/children.ts';
import { dictionaryOf } from '../shared/generated/adapter.ts';
import type { VisitorKeys } from '../shared/key-table.ts';
import type { DictionaryState } from '../shared/site.ts';
import { TokenList } from '../tokens/eslint.ts';
import { PendingMarks, scanAlongTree } from '../tokens/eslint-from-tree.ts';
import { dropUnfinished } from './unfinished.ts';

type State = DictionaryState<Layout>;

export interface ProgramDictionary<Program> extends Required<Omit<Dictionary, 'RootNode'>> {
  Script(this: Conversion, ...values: Parameters<Required<Dictionary>['Script']>): Program;
  Module(this: Conversion, ...values: Parameters<Required<Dictionary>['Module']>): Program;
}

function finishProgram(root: PlainNode, layout: Layout, keys: VisitorKeys, hasHtmlComments: boolean): PlainNode {
  const { source } = layout;
  const isTyped = layout.settings.isForRules === true;
  const list = new TokenList(layout, isTyped);
  const comments: object[] = [];
  const onComment = (kind: CommentKind, start: number, end: number): void => {
    comments.push(createEslintComment(layout, kind, start, end));
  };
  if (!isTyped && hashbangEnd(source) > 0) onComment('Hashbang', 0, hashbangEnd(source));
  scanAlongTree({ source, root, keys, marks: layout.tokens as PendingMarks, hasHtmlComments }, list, onComment);
  const tokens = list.finish();
  dropUnfinished(root, tokens, keys);
  return Object.assign(root, { comments, tokens });
}

export function programDictionary<Program>(
  createLayout: (call: Conversion) => Layout,
  keys: VisitorKeys,
): ProgramDictionary<Program> {
  function siteAt(call: Conversion<State>, end: number): State {
    if (!(end <= call.source.length)) throw new TypeError('For ESLint, a tree needs its offsets and its source.');
    if (call.state === undefined) {
      const layout = createLayout(call);
      layout.tokens = new PendingMarks();
      call.state = { lastEnd: end, layout, builders: layout.builders as State['builders'] };
    }
    call.state.lastEnd = end;
    return call.state;
  }
  const entries = dictionaryOf(siteAt);
  const rootEntry = (type: 'Script' | 'Module'): (typeof entries)['Script'] =>
    function (this: Conversion<State>, ...values) {
      const program = entries[type].apply(this, values as never) as PlainNode;
      const [, , , webCompat] = values;
      const hasHtmlComments = type === 'Script' && webCompat && !hasTypes(this.lang);
      return finishProgram(program, (this.state as State).layout, keys, hasHtmlComments);
    };
  return { ...entries, Script: rootEntry('Script'), Module: rootEntry('Module') } as ProgramDictionary<Program>;
}
