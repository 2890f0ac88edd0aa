import { Context } from '../../lexer/context.ts';
import { type AcornToken, tokTypes } from '../../trees/tokens/acorn.ts';
import { scanAlone } from '../../trees/tokens/lone-scanner.ts';
import { currentToken, endToken } from '../../trees/tokens/scanned.ts';
import { dialectOf } from '../shared/older-dialect.ts';
import { answer, createLayout } from './answer.ts';
import { emitLocated, emitterFor, hooksFor } from './callbacks.ts';
import { inAcornStyle } from './errors.ts';
import { checkStart, type Request, settingsOf } from './request.ts';

export interface Tokenizer extends Iterable<AcornToken> {
  /** At the end, each call gives a token of the type `eof`. */
  getToken(): AcornToken;
}

function* scannedTokens(request: Request): Generator<AcornToken, void> {
  const { source, context, options, rules } = request;
  checkStart(request);
  const layout = createLayout(source, settingsOf(request));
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

export function tokenizerOf(request: Request): Tokenizer {
  const tokens = (request.context & (Context.Jsx | Context.Types) ? parsedTokens : scannedTokens)(request);
  const emit = emitterFor(request.options);
  let last: AcornToken;
  let failure: unknown;
  const getToken = (): AcornToken => {
    try {
      last = tokens.next().value ?? last;
    } catch (error) {
      failure = inAcornStyle(error, request);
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
