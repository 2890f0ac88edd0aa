/** Each error-tolerant parser as the judge of slips sees it: function bodies, and a count of diagnostics. */
import type { SyntaxNodeRef } from '@lezer/common';
import type TypeScript from 'typescript5';
import { fileNameOf } from '../../corpora/langs.ts';
import {
  type Escarp,
  loadBabel,
  loadBuilt,
  loadTypeScript,
  loadTypeScript6,
  parseTypeScript,
  walkTypeScript,
} from './packages.ts';
import type { FunctionBody, SlipParser } from './slips.ts';
import { type AnyNode, traverse } from './traverse.ts';

/** The function nodes of Escarp's tree, of ESTree and of Babel's. ESTree's methods hold a `FunctionExpression`. */
const functionTypes: ReadonlySet<string> = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunction',
  'ArrowFunctionExpression',
  'MethodDefinition',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

function functionBodiesOf(tree: object): FunctionBody[] {
  const bodies: FunctionBody[] = [];
  traverse(tree, 0, (node, outerDepth) => {
    const body = functionTypes.has(node.type) && ((node.contents ?? node.body) as AnyNode | undefined);
    if (!body) return outerDepth;
    const depth = outerDepth + 1;
    if (body.type === 'FunctionBody' || body.type === 'BlockStatement') {
      bodies.push({ start: body.start, end: body.end, depth });
    }
    return depth;
  });
  return bodies;
}

/** Takes `recovery` from the caller, so that a script can judge the source as well as the bundle. */
export function escarpSlipParser(recovery: Escarp['recovery']): SlipParser {
  return (text, goal, lang = 'js') => {
    const root = recovery(text, fileNameOf(lang), { module: goal === 'module' });
    return { bodies: functionBodiesOf(root), diagnostics: root.diagnostics.length };
  };
}

export function typeScriptSlipParser(ts: typeof TypeScript): SlipParser {
  return (text, _, lang = 'js') => {
    const file = parseTypeScript(ts, text, fileNameOf(lang));
    const bodies: FunctionBody[] = [];
    walkTypeScript(ts, file, 0, (node, outerDepth) => {
      if (!ts.isFunctionLike(node) || !('body' in node) || node.body === undefined) return outerDepth;
      const depth = outerDepth + 1;
      if (ts.isBlock(node.body)) bodies.push({ start: node.body.getStart(file), end: node.body.end, depth });
      return depth;
    });
    return { bodies, diagnostics: file.parseDiagnostics.length };
  };
}

const lezerFunctions: ReadonlySet<string> = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunction',
  'MethodDeclaration',
]);

function isLezerFunction(node: SyntaxNodeRef): boolean {
  return lezerFunctions.has(node.name) || (node.name === 'Property' && node.node.getChild('ParamList') !== null);
}

/** Lezer has no messages, so each of its error nodes counts as a diagnostic. */
async function lezerSlipParser(): Promise<SlipParser> {
  const { parser } = await import('@lezer/javascript');
  return (text) => {
    const bodies: FunctionBody[] = [];
    const ancestors: boolean[] = [];
    let depth = 0;
    let diagnostics = 0;
    parser.parse(text).iterate({
      enter(node) {
        if (node.type.isError) diagnostics++;
        if (node.name === 'Block' && ancestors.at(-1)) bodies.push({ start: node.from, end: node.to, depth });
        const isFunction = isLezerFunction(node);
        ancestors.push(isFunction);
        if (isFunction) depth++;
      },
      leave() {
        if (ancestors.pop()) depth--;
      },
    });
    return { bodies, diagnostics };
  };
}

export const slipParsers: Readonly<Record<string, () => Promise<SlipParser>>> = {
  escarp: async () => escarpSlipParser((await loadBuilt()).recovery),
  typescript: async () => typeScriptSlipParser(loadTypeScript()),
  lezer: lezerSlipParser,
  'acorn-loose': async () => {
    const { parse } = await import('acorn-loose');
    return (text, sourceType) => ({
      bodies: functionBodiesOf(parse(text, { ecmaVersion: 'latest', sourceType })),
      diagnostics: null,
    });
  },
  babel: async () => (text, sourceType) => {
    const file = loadBabel().parse(text, { sourceType, errorRecovery: true, attachComment: false });
    return { bodies: functionBodiesOf(file.program), diagnostics: file.errors?.length ?? 0 };
  },
};

/** For TypeScript and JSX. */
export const typedSlipParsers: typeof slipParsers = {
  'escarp-typescript': async () => escarpSlipParser((await loadBuilt('typescript')).recovery),
  'typescript-6': async () => typeScriptSlipParser(loadTypeScript6()),
};
