/** `analyze` against three other analysers and es-module-lexer. A judge decides each use on which one of them differs. */
import type { Analysis } from '../../../parser/analysis/types.ts';
import type { Case, Check } from '../../conformance/case.ts';
import type { LanguageCase } from '../../conformance/languages/case.ts';
import type { Package } from '../../conformance/package.ts';
import { inParts } from '../languages/comparison.ts';
import { Compiler } from './checker.ts';
import { describeDispute, findDisputes, type JudgedDispute } from './dispute.ts';
import { Engine } from './engine.ts';
import type { Node } from './estree.ts';
import { groupsOf } from './groups.ts';
import { describeMismatch, findMismatches, type Mismatch } from './mismatch.ts';
import { factsOf, lexedFacts } from './module-facts.ts';
import { moduleGroupsOf } from './module-groups.ts';
import { Testimony } from './testimony.ts';
import { analysisOf, estreeOf, textOf, usesIn } from './texts.ts';
import { isTypeScript, type Judge, type Suite, type Text } from './use.ts';
import { witnesses } from './witnesses.ts';

export function judgeOf(text: Text, program: Node): Judge {
  return isTypeScript(text) ? new Compiler(text) : new Engine(text, program);
}

export function createAnalysisCheck(escarp: Package, suite: Suite): Check<Case | LanguageCase, string> {
  const ofUses = witnesses.map(({ name }) => new Testimony<JudgedDispute>(groupsOf(name, suite)));
  const ofModules = new Testimony<Mismatch>(moduleGroupsOf(suite));

  function compareUses(text: Text, program: Node, analysis: Analysis, isRealFile: boolean): void {
    const own = usesIn(analysis);
    let judge: Judge | undefined;
    for (const [index, witness] of witnesses.entries()) {
      const testimony = ofUses[index];
      if (!witness.reads(text)) {
        testimony.skip();
        continue;
      }
      const theirs = testimony.hear(text, isRealFile, own.size, () => witness.usesIn(text, program));
      for (const dispute of theirs ? findDisputes(witness.name, text, program, own, theirs) : []) {
        judge ??= judgeOf(text, program);
        testimony.explain(
          { ...dispute, judge, ruling: judge.declarationsOf(dispute.offset, dispute.name) },
          describeDispute,
        );
      }
    }
  }

  function compareModules(text: Text, program: Node, analysis: Analysis, isRealFile: boolean): void {
    const own = factsOf(analysis);
    // It does not know JSX, whose text may hold what it takes for a string.
    const mustRead = isRealFile && !text.lang.endsWith('x');
    const lexed = ofModules.hear(text, mustRead, own.length, () => lexedFacts(text.source));
    for (const mismatch of lexed ? findMismatches(text, program, own, lexed) : [])
      ofModules.explain(mismatch, describeMismatch);
  }

  return {
    name: suite === 'javascript' ? 'analysis' : 'language-analysis',
    inspect(input, corpus): void {
      // The peers take exponential time on the traps.
      if (input.valid === false || corpus === 'typescript-traps') return;
      const text = textOf(input);
      let analysis: Analysis;
      try {
        analysis = analysisOf(escarp, text);
      } catch (error) {
        if (input.valid === undefined && error instanceof escarp.languages.ParseError) return;
        throw error;
      }
      const program = estreeOf(escarp, text);
      const isRealFile = corpus === 'real' || corpus === 'typescript-projects';
      compareUses(text, program, analysis, isRealFile);
      compareModules(text, program, analysis, isRealFile);
    },
    finish: (complete) =>
      inParts({
        ...Object.fromEntries(witnesses.map(({ name }, index) => [name, ofUses[index].finish(complete)])),
        'es-module-lexer': ofModules.finish(complete),
      }),
  };
}
