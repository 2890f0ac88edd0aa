/** The words that an edition reserves beyond the keywords that the grammar was given. */
import { keywords, Token, Trait } from '../../lexer/token.ts';
import type * as es from '../estree/nodes.ts';
import type { Rules } from './edition.ts';
import type { Place } from './places.ts';

const RESERVED_IN_ES5: readonly string[] = ['class', 'const', 'enum', 'export', 'extends', 'import', 'super'];
/** As acorn has them, which leaves out `const`. */
// biome-ignore format: a plain list
const RESERVED_IN_ES3: readonly string[] = [
  'class', 'enum', 'export', 'extends', 'import', 'super',
  'abstract', 'boolean', 'byte', 'char', 'double', 'final', 'float', 'goto', 'implements', 'int',
  'interface', 'long', 'native', 'package', 'private', 'protected', 'public', 'short', 'static', 'synchronized', 'throws',
  'transient', 'volatile',
];

const enum Use {
  /** A variable or a label. */
  Variable,
  Property,
  /** What another module knows, and the words of `new.target`. */
  Free,
}

function useOf({ node, outer }: Place): Use {
  const parent = outer?.node;
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.property === node && !parent.computed ? Use.Property : Use.Variable;
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return parent.key === node && !parent.computed ? Use.Property : Use.Variable;
    case 'ImportAttribute':
      return Use.Property;
    case 'ImportSpecifier':
      return parent.local === node ? Use.Variable : Use.Free;
    case 'ExportSpecifier': {
      const { source } = ((outer as Place).outer as Place).node as es.ExportNamedDeclaration;
      return parent.local === node && !source ? Use.Variable : Use.Free;
    }
    case 'ExportAllDeclaration':
    case 'MetaProperty':
      return Use.Free;
    default:
      return Use.Variable;
  }
}

/** Whether the `Identifier` at this place has a name that the rules forbid there. */
export function isReserved(place: Place, { name, start, end }: es.Identifier, rules: Rules): boolean {
  const { allowReserved, keywordEdition: edition } = rules;
  const use = useOf(place);
  if (use === Use.Free || (use === Use.Property && allowReserved !== 'never')) return false;
  const token = keywords.get(name) ?? Token.Identifier;
  const isOlderName = edition < 6 ? RESERVED_IN_ES5.includes(name) : token === Token.Enum;
  if (!(token & Trait.Identifier) && !isOlderName) return true;
  // The name of a declaration belongs to the code around it.
  const isDeclared = place.outer?.node.type === 'FunctionDeclaration' && place.outer.node.id === place.node;
  const { owner } = isDeclared ? ((place.outer as Place).outer as Place) : place;
  if (token === Token.Await && (owner?.async || owner?.type === 'StaticBlock')) return true;
  if (token === Token.Yield && owner?.generator) return true;
  if (token & Trait.StrictReserved && place.isStrict) return true;
  // Before ES2015, an escape made a name of a word that was only reserved.
  if (edition < 6 && end - start > name.length && !place.isStrict) return false;
  if (allowReserved === true) return false;
  return token === Token.Await ? rules.isModule : edition < 5 ? RESERVED_IN_ES3.includes(name) : isOlderName;
}
