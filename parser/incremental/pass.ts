/** One recovering parse of the whole text, under one set of repairs. */
import type { Module, Node, Script } from '../ast/nodes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Decorator } from '../grammar/decorate.ts';
import type { ListRule } from '../grammar/lists.ts';
import { createParser, type Parser, type Recovery } from '../grammar/parser.ts';
import { parseGoal } from '../grammar/program.ts';
import { Context } from '../lexer/context.ts';
import { next } from '../lexer/scan.ts';
import { Token } from '../lexer/token.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import { type Hint, HintKind } from './hints.ts';
import { parseRecoveringList } from './list-loop.ts';
import { type List, State } from './records.ts';
import { seek, skipJsx, skipNested, skipStray, skipType } from './resync.ts';
import type { Source } from './reuse.ts';
import { showList } from './show.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What all the passes over one text share. */
export interface Job {
  readonly text: string;
  readonly context: Context;
  readonly vocabulary: Vocabulary;
  readonly decorate: Decorator | null;
  readonly limit: number;
}

export interface Outcome {
  readonly program: Script | Module;
  readonly root: List | null;
  readonly repairs: readonly number[];
  /** In the order in which they were found. */
  readonly diagnostics: Diagnostic[];
  readonly hints: Hint[];
  /** The start and end of each stretch that was not read. */
  readonly reused: number[];
}

export class Pass implements Recovery {
  readonly diagnostics: Diagnostic[] = [];
  readonly hints: Hint[] = [];
  readonly reused: number[] = [];
  readonly p: Parser;
  readonly sources: readonly Source[];
  readonly decorate: Decorator | null;
  /** Keeps the state bit that only `cst` data depends on. */
  readonly cstMask: number;
  /** Below `listTop`: the finished lists that no item has claimed yet. */
  readonly lists: List[] = [];
  listTop = 0;
  /** The lists whose arrays are placeholders. */
  readonly placeholders: Map<Node[], List> = new Map();
  /** Counts the places where the parser's nodes stand for others. */
  substitutes = 0;
  /** The indentation at the start of the innermost item. */
  itemIndent = 0;
  /** The indentation that ends the innermost `switch`, if that is guided. */
  clauseFloor = -1;
  /** How the last item ended. */
  needsComma = false;

  constructor(job: Job, repairs: readonly number[], sources: readonly Source[]) {
    const { words, wordCache, counter } = job.vocabulary;
    this.sources = sources;
    this.decorate = job.decorate;
    this.cstMask = job.context & Context.Cst ? State.Newline : 0;
    const setup = { recovery: this, repairs, words, wordCache, pass: counter.passes, limit: job.limit };
    this.p = createParser(job.text, job.context | Context.Offsets, null, setup);
  }

  parseList<Item extends Node>(context: Context, rule: ListRule<Item>, opener: number, indent: number): Item[] {
    return parseRecoveringList(this, context, rule, opener, indent) as Item[];
  }

  unfold<Item extends Node>(items: Item[]): Item[] {
    const list = this.placeholders.get(items);
    return list === undefined ? items : (showList(list) as Item[]);
  }

  skipStray(context: Context, wanted: number): boolean {
    return skipStray(this.p, context, wanted);
  }

  seek(context: Context, token: Token): boolean {
    return seek(this.p, context, token);
  }

  skipNested(): void {
    skipNested(this.p);
  }

  skipType(): void {
    skipType(this.p);
  }

  skipJsx(): void {
    skipJsx(this.p);
  }

  skipToken(): void {
    if (this.p.token === Token.TemplateOpen || this.p.token === Token.TemplateClose) this.noteTemplate();
    next(this.p);
  }

  noteTemplate(): void {
    const { source, start, end } = this.p;
    if (hasLineBreak(source, start, end)) this.hint(HintKind.LongTemplate, start, -1, -1);
  }

  /** Notes something about the current token. */
  hint(kind: HintKind, opener: number, expected: number, found: number): void {
    this.hints.push({ kind, opener, start: this.p.start, end: this.p.end, expected, found });
  }
}

export function runPass(job: Job, repairs: readonly number[], sources: readonly Source[]): Outcome {
  const pass = new Pass(job, repairs, sources);
  try {
    const program = parseGoal(pass.p, job.context);
    const { diagnostics, hints, reused } = pass;
    return { program, root: pass.listTop > 0 ? pass.lists[0] : null, repairs, diagnostics, hints, reused };
  } finally {
    job.vocabulary.counter.passes = pass.p.pass;
  }
}
