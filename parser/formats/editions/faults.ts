/** Holds a finished tree to the rules. */
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { hashbangEnd } from '../../lexer/trivia.ts';
import type * as es from '../estree/nodes.ts';
import { type Need, nameOfEdition, type Rules } from './edition.ts';
import { SyntaxFinder } from './newer-syntax.ts';
import { eachPlace, type Place } from './places.ts';
import { isReserved } from './reserved.ts';

export function tooNew(syntax: string, edition: number, allowed: number, start: number, end: number): Diagnostic {
  const message = `${syntax} needs ${nameOfEdition(edition)}, and ecmaVersion is ${nameOfEdition(allowed)}`;
  return { ...createDiagnostic(Code.UnexpectedToken, start, end), message };
}

/** Before ES2015, only a getter and a setter could share a key, and two values outside strict mode. */
function findRepeatedKey({ properties }: es.ObjectExpression, isStrict: boolean): es.Span | undefined {
  const kindsByName = new Map<string, Set<string>>();
  for (const property of properties) {
    if (property.type !== 'Property') continue;
    const { key, kind } = property;
    const name = key.type === 'Identifier' ? key.name : String((key as es.Literal).value);
    const kinds = kindsByName.get(name) ?? new Set();
    const mixes = kind === 'init' ? kinds.has('get') || kinds.has('set') : kinds.has('init');
    if (mixes || (kinds.has(kind) && (isStrict || kind !== 'init'))) return key;
    kindsByName.set(name, kinds.add(kind));
  }
  return undefined;
}

function isTopLevelAwait({ node, owner }: Place): boolean {
  return owner === null && (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await));
}

/** The first thing in the text that breaks the rules. Of two at one place, it is the newer. */
export function findFault(root: es.Node, source: string, rules: Rules): Diagnostic | null {
  let fault = null as Diagnostic | null;
  let faultEdition = 0;
  const isFirst = (start: number, edition: number): boolean =>
    fault === null || start < fault.start || (start === fault.start && edition > faultEdition);
  const need: Need = (edition, syntax, start, end) => {
    if (edition <= rules.edition || !isFirst(start, edition)) return;
    fault = tooNew(syntax, edition, rules.edition, start, end);
    faultEdition = edition;
  };
  const finder = new SyntaxFinder(source, need);
  if (!rules.allowsHashbang && root.start === 0 && hashbangEnd(source) > 0)
    need(14, "A '#!' line", 0, hashbangEnd(source));
  eachPlace(root, rules.isStrict, (place) => {
    const { node } = place;
    finder.inspect(place);
    if (!rules.allowsAwait && isTopLevelAwait(place)) need(13, "'await' at the top level", node.start, node.end);
    const key =
      node.type === 'ObjectExpression' && rules.edition < 6 ? findRepeatedKey(node, place.isStrict) : undefined;
    if (key !== undefined) need(6, 'This repeated key', key.start, key.end);
    if (node.type === 'Identifier' && isReserved(place, node, rules) && isFirst(node.start, 0))
      fault = createDiagnostic(Code.ReservedWord, node.start, node.end, node.name);
  });
  return fault;
}
