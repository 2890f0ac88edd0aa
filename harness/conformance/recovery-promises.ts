/** What `recovery` promises for any text. Conformance, the property tests and the fuzzer all hold it to these. */

import type { Module, RootNode, Script } from '../../parser/ast/generated/nodes.ts';
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts';
import type { RecoveryOptions } from '../../parser/grammar/options.ts';
import type { Escarp } from '../bench/packages.ts';
import { describeDifference } from '../fuzz/difference.ts';
import { validateTree } from './tree-validator.ts';

export type StrictParser = Pick<Escarp, 'parseScript' | 'parseModule' | 'ParseError'>;

function listDiagnostics({ diagnostics }: RootNode): string {
  return diagnostics.map(({ code, start }) => `${code} at ${start}`).join(', ') || 'no diagnostic';
}

function checkDiagnostics(root: RootNode): string | null {
  let previousStart = 0;
  for (const { code, message, start, length, related } of root.diagnostics) {
    if (start < previousStart) return `the diagnostics are not sorted: ${listDiagnostics(root)}`;
    if (message === '') return `${code} at ${start} has no message`;
    if (Math.max(start + length, related ? related.start + related.length : 0) > root.text.length) {
      return `${code} at ${start} points past the end of the text`;
    }
    previousStart = start;
  }
  return null;
}

function contentsOf({ directives, leafs, webCompat }: Script | Module | RootNode): object {
  return { directives, leafs, webCompat };
}

function compareWithStrict(
  parser: StrictParser,
  root: RootNode,
  { module, ...options }: RecoveryOptions,
): string | null {
  let tree: Script | Module;
  try {
    tree = (module ? parser.parseModule : parser.parseScript)(root.text, { ...options, offsets: true });
  } catch (error) {
    if (!(error instanceof parser.ParseError)) throw error;
    const isSame = ({ code, start }: Diagnostic): boolean => code === error.code && start === error.start;
    if (root.diagnostics.some((each) => isSame(each) || each.related?.start === error.start)) return null;
    return `the strict parser throws ${error.code} at ${error.start}, but recovery gives ${listDiagnostics(root)}`;
  }
  if (root.diagnostics.length > 0) return `the strict parser accepts, but recovery gives ${listDiagnostics(root)}`;
  const difference = describeDifference(contentsOf(root), contentsOf(tree));
  return difference && `unlike in the strict parser's tree, ${difference}`;
}

/** The first promise that `root`, recovered from `text` with `options`, breaks; or null. */
export function checkRecovered(
  parser: StrictParser,
  root: RootNode,
  text: string,
  options: RecoveryOptions,
): string | null {
  if (root.text !== text || root.start !== 0 || root.end !== text.length) return 'the root does not span its text';
  return validateTree(root) ?? checkDiagnostics(root) ?? compareWithStrict(parser, root, options);
}
