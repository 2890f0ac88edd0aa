/** Makes a dictionary whose program is ready for ESLint, with `range`, `loc`, tokens and comments. */
import { hasTypes } from '../../grammar/languages.ts';
import type { Conversion } from '../custom/conversion.ts';
import type { Dictionary } from '../custom/generated/language-dictionary.ts';
import type { Layout } from '../estree/layout.ts';
import { dictionaryOf } from '../shared/generated/adapter.ts';
import type { DictionaryState } from '../shared/site.ts';
import { type TokenStyle, type TreeNode, withTokensOfTree } from './tree-tokens.ts';

type State = DictionaryState<Layout>;

export interface ProgramDictionary<Program> extends Required<Omit<Dictionary, 'RootNode'>> {
  Script(this: Conversion, ...values: Parameters<Required<Dictionary>['Script']>): Program;
  Module(this: Conversion, ...values: Parameters<Required<Dictionary>['Module']>): Program;
}

export function programDictionary<Program>(
  createLayout: (call: Conversion) => Layout,
  style: TokenStyle,
): ProgramDictionary<Program> {
  function siteAt(call: Conversion<State>, end: number): State {
    if (!(end <= call.source.length)) throw new TypeError('For ESLint, a tree needs its offsets and its source.');
    if (call.state === undefined) {
      const layout = createLayout(call);
      call.state = { lastEnd: end, layout, builders: layout.builders as State['builders'] };
    }
    call.state.lastEnd = end;
    return call.state;
  }
  const entries = dictionaryOf(siteAt);
  const rootEntry = (type: 'Script' | 'Module'): (typeof entries)['Script'] =>
    function (this: Conversion<State>, ...values) {
      const program = entries[type].apply(this, values as never) as TreeNode;
      const [, , , webCompat] = values;
      return withTokensOfTree(
        program,
        (this.state as State).layout,
        style,
        type === 'Script' && webCompat && !hasTypes(this.lang),
      );
    };
  return { ...entries, Script: rootEntry('Script'), Module: rootEntry('Module') } as ProgramDictionary<Program>;
}
