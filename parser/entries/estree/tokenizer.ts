import { Context } from '../../lexer/context.ts';
import * as builders from '../../trees/estree/builders.ts';
import { Layout } from '../../trees/estree/layout.ts';
import { type AcornToken, tokTypes } from '../../trees/tokens/acorn.ts';
import { scanAlone } from '../../trees/tokens/lone-scanner.ts';
import { currentToken, endToken } from '../../trees/tokens/scanned.ts';
import { dialectOf } from '../shared/older-dialect.ts';
import type { Source } from '../shared/source-text.ts';
import { emitLocated, emitterFor, hooksFor } from './callbacks.ts';
import { inAcornStyle } from './errors.ts';
import type { Options } from './options.ts';
import { answer } from './parse.ts';
import { checkStart, type Request, requestOf, settingsOf } from './request.ts';

export interface Tokenizer extends Iterable<AcornToken> {
  /** At the end, each call gives a token of the type `eof`. */
  getToken(): AcornToken;
}

function* scannedTokens(request: Request): Generator<AcornToken, void> {
  const { source, context, options, rules } = request;
  checkStart(request);
  const layout = new Layout(builders, source, settingsOf(request));
  const hooks = { onComment: hooksFor(options, layout).onComment, ...(rules && dialectOf(rules)) };
  const tokens: AcornToken[] = [];
  const add = (token: AcornToken): unknown => tokens.push(token);
  for (const p of scanAlone(source, context, hooks)) {
    emitLocated(currentToken(p), layout, add);
    yield* tokens.splice(0);
  }
  emitLocated(endToken(source), layout, add);
  yield* tokens;
}

/** No guess tells a tag from a type or a comparison, so for those languages the text has to parse. */
function* parsedTokens(request: Request): Generator<AcornToken, void> {
  const onToken: AcornToken[] = [];
  answer({ ...request, options: { ...request.options, onToken } });
  yield* onToken;
}

/** Gives the tokens one by one. JavaScript need not be a whole program, nor a valid one. */
export function tokenizer(source: Source, options?: Options): Tokenizer {
  const request = requestOf(source, options, null);
  const tokens = (request.context & (Context.Jsx | Context.Types) ? parsedTokens : scannedTokens)(request);
  const emit = emitterFor(request.options);
  let last: AcornToken;
  let failure: unknown;
  const getToken = (): AcornToken => {
    try {
      last = tokens.next().value ?? last;
    } catch (error) {
      failure = inAcornStyle(error, request.options);
    }
    if (failure !== undefined) throw failure;
    emit(last);
    return last;
  };
  const next = (): IteratorResult<AcornToken> => {
    const value = getToken();
    return { done: value.type === tokTypes.eof, value };
  };
  return { getToken, [Symbol.iterator]: () => ({ next }) };
}
