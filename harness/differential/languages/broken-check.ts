/** ESTree for broken TypeScript and JSX: `parse` refuses it as `escarp/typescript` does, and `convert` gives sound nodes. */

import type { RootNode } from '../../../parser/entries/typescript/index.ts';
import { findMisplacedNode } from '../../conformance/converted-spans.ts';
import type { LanguageCase, LanguageCheck } from '../../conformance/languages/case.ts';
import { parseCase } from '../../conformance/languages/parse.ts';
import type { Package } from '../../conformance/package.ts';
import { seedOf } from '../../conformance/recovery-check.ts';
import { edited, truncated } from '../../conformance/recovery-inputs.ts';
import { Random } from '../../fuzz/random.ts';
import { attempt } from './comparison.ts';
import { recovered } from './estree-ways.ts';
import { noteShapes } from './shapes.ts';

const LONGEST_TEXT: number = 20_000;

function checkRefusal({ languages, estree }: Package, input: LanguageCase): string | null {
  const { source, lang, goal } = input;
  const [expected, actual] = [
    parseCase(languages, input),
    attempt(() => estree.parse(source, { lang, sourceType: goal })),
  ].map((result) => {
    if (result instanceof languages.ParseError) return `${result.code} at ${result.start}`;
    return result instanceof Error ? String(result) : 'a tree';
  });
  return actual === expected ? null : `\`parse\` gives ${actual}, and \`escarp/typescript\` ${expected}`;
}

/** ESLint needs scopes, and tokens in order. */
function checkForEslint({ languages, eslint, typescriptEslint }: Package, root: RootNode): string | null {
  const { ast } = typescriptEslint.resultFor(languages.convert(root, typescriptEslint.typescriptEslint));
  const lists: { range: number[] }[][] = [ast.tokens];
  if (root.lang === 'jsx') lists.push(languages.convert(root, eslint.eslint).tokens);
  for (const tokens of lists) {
    const misplaced = tokens.find(
      ({ range: [start, end] }, index) =>
        start < (tokens[index - 1]?.range[1] ?? 0) || end < start || end > root.text.length,
    );
    if (misplaced) return `the token at ${misplaced.range.join('..')} is out of place`;
  }
  return null;
}

/**
 * A node is sound if a valid text gives one of the same shape, as other checks hold those to the peers' trees.
 * That is known only at the end of a complete run.
 */
export function createBrokenEstreeCheck(escarp: Package): LanguageCheck {
  const { languages, estree } = escarp;
  const failures: string[] = [];
  const validShapes = new Set<string>();
  /** With the first text that gave each. */
  const brokenShapes = new Map<string, string>();
  const summary = { valid: 0, broken: 0 };

  function findFault(input: LanguageCase): string | null {
    const { name, source, lang } = input;
    const root = recovered(escarp, input);
    const tree = languages.convert(root, estree.estree) as object;
    const isValid = root.diagnostics.length === 0;
    const family = lang.includes('ts') ? 'TypeScript' : 'JSX';
    summary[isValid ? 'valid' : 'broken']++;
    noteShapes(tree, (fact) => {
      // The texts in JSX are too few to show every shape of ECMAScript's nodes, which the check `recovery` sees.
      if (family === 'JSX' && !fact.startsWith('JSX')) return;
      const shape = `${fact}, in ${family}`;
      if (isValid) validShapes.add(shape);
      else if (!brokenShapes.has(shape)) brokenShapes.set(shape, name);
    });
    return (
      findMisplacedNode(tree, source.length) ??
      findMisplacedNode(languages.convert(root, escarp.babel.babel), source.length) ??
      (isValid ? null : (checkRefusal(escarp, input) ?? checkForEslint(escarp, root)))
    );
  }

  return {
    name: 'broken-estree',
    inspect(input): void {
      if (input.source.length > LONGEST_TEXT) return;
      const random = new Random(seedOf(input));
      const damaged = [truncated, edited].map((damage) => {
        const source = damage(input.source, random);
        return {
          ...input,
          source,
          name: `${input.name}, ${damage.name}, ending in ${JSON.stringify(source.slice(-60))}`,
        };
      });
      for (const text of [input, ...damaged]) {
        const fault = attempt(() => findFault(text));
        if (fault) failures.push(`${text.name}: ${fault}`);
      }
    },
    finish(complete) {
      const unsound = complete ? [...brokenShapes].filter(([shape]) => !validShapes.has(shape)) : [];
      const faults = unsound.map(([shape, name]) => `no valid text gives a ${shape}; first in ${name}`);
      return { failures: [...failures, ...faults], summary };
    },
  };
}
