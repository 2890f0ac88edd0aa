import { readsTypes, WITH_DIALECTS } from '../build-flags.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, isDigit, isLineBreak, isWhiteSpace } from './chars.ts';
import { skipConflict, startsConflict } from './conflicts.ts';
import { flagEdition } from './editions.ts';
import { type CommentType, flag, type Lexer, lookAhead, reportTokenError } from './lexer.ts';
import { respell } from './misspellings.ts';
import { scanNumber } from './numbers.ts';
import { scanOperator } from './operators.ts';
import { isCut, isRepaired, RepairKind } from './repairs.ts';
import { flagSeparators, scanCurlyString, scanString } from './strings.ts';
import { scanTemplatePiece } from './templates.ts';
import { spell, Token } from './token.ts';
import { commentAt, commentEnd, hashbangEnd, hasLineBreak } from './trivia.ts';
import { scanUnusualWord, scanWord, startsWord } from './words.ts';

/** What the scanner does with a token's first character. Dense, so that the `switch` on it is a jump table. */
const enum Action {
  Other,
  Word,
  Punctuator,
  Space,
  LineBreak,
  Dot,
  Operator,
  OperatorOrComment,
  Digit,
  Quote,
  Backtick,
}

/** The scanner reads at most this far past a token to know where it ends. */
export const TOKEN_MARGIN = 4;

// biome-ignore format: a table
const charactersOfAction: readonly (readonly [Action, string])[] = [
  [Action.Word, 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_'], [Action.Punctuator, '()[]{};:,@~'],
  [Action.Space, ' \t\v\f'], [Action.LineBreak, '\n\r'], [Action.Dot, '.'], [Action.Operator, '=!+*%?&|^>'],
  [Action.OperatorOrComment, '/<-'], [Action.Digit, '0123456789'], [Action.Quote, `"'`], [Action.Backtick, '`'],
];

// biome-ignore format: a plain list
const tokensOfOneCharacter: readonly Token[] = [
  Token.LeftParen, Token.RightParen, Token.LeftBracket, Token.RightBracket, Token.LeftBrace, Token.RightBrace,
  Token.Semicolon, Token.Colon, Token.Comma, Token.At, Token.Complement, Token.Assign, Token.Not, Token.Plus, Token.Star,
  Token.Percent, Token.Question, Token.BitAnd, Token.BitOr, Token.BitXor, Token.Greater, Token.Slash, Token.Less, Token.Minus,
];

function tableByCharacter(rows: readonly (readonly [value: number, characters: string])[]): Int32Array {
  const table = new Int32Array(128);
  for (const [value, characters] of rows) {
    for (let index = 0; index < characters.length; index++) table[characters.charCodeAt(index)] = value;
  }
  return table;
}

const actions: Int32Array = tableByCharacter(charactersOfAction);
const singleTokens: Int32Array = tableByCharacter(tokensOfOneCharacter.map((token) => [token, spell(token)]));

/** Consumes the current token, and scans the one after it. */
export function next(p: Lexer): void {
  if (p.watching) observe(p);
  p.lastEnd = p.end;
  p.token = scanOn(p);
}

/** Stops at a `RepairKind.Brace`. As with a cut, a step from that end itself gets past it. */
function scanOn(p: Lexer): Token {
  if (p.repairs.length === 0 || p.token === Token.End || !isRepaired(p, RepairKind.Brace, p.end)) return scan(p, p.end);
  p.start = p.end;
  p.newline = false;
  return Token.End;
}

export function scanFirstToken(p: Lexer): void {
  const start = hashbangEnd(p.source);
  if (start > 0) p.hooks?.onComment?.('Hashbang', 0, start);
  p.token = scan(p, start);
}

/** The token `distance` ahead, which stays unconsumed. A `/` there is read as division. */
export function peek(p: Lexer, distance = 1): Token {
  return peekWhile(p, null, distance);
}

/** Scans `distance` tokens ahead, and on while `goesOn` says so, and then comes back. Gives the last token seen. */
export function peekWhile(p: Lexer, goesOn: ((token: Token) => boolean) | null, distance = 1): Token {
  const { hooks, start, end, newline, indent, word, value, tokenError, textEnd, octalAt, watching } = p;
  let token: Token;
  p.hooks = null;
  p.peekedNewline = false;
  do {
    token = scanOn(p);
    if (p.newline) p.peekedNewline = true;
  } while (--distance > 0 || (goesOn?.(token) && token !== Token.End));
  lookAhead(p, p.end + TOKEN_MARGIN);
  if (readsTypes(p)) p.peekedWord = p.word;
  p.hooks = hooks;
  p.start = start;
  p.end = end;
  p.newline = newline;
  p.indent = indent;
  p.word = word;
  p.value = value;
  p.tokenError = tokenError;
  p.textEnd = textEnd;
  p.octalAt = octalAt;
  p.watching = watching;
  return token;
}

export function observe(p: Lexer): void {
  if (WITH_DIALECTS && p.raised === null) p.afterError = false;
  if (p.tokenError !== null) reportTokenError(p, p.tokenError);
  const onToken = p.hooks?.onToken;
  p.watching = onToken !== undefined;
  onToken?.(p.token, p.start, p.end, p.word.spelling, p);
}

/** Scans the first token at or after `from`. A character that starts none is flagged and passed over. */
export function scan(p: Lexer, from: number): Token {
  const { source } = p;
  const { length } = source;
  let offset = from;
  p.newline = false;
  while (offset < length) {
    const char = source.charCodeAt(offset);
    p.start = offset;
    switch (char > Char.LastAscii ? Action.Other : actions[char]) {
      case Action.Word:
        return p.repairs.length === 0 ? scanWord(p, offset, char) : respell(p, scanWord(p, offset, char));
      case Action.Punctuator:
        p.end = offset + 1;
        return singleTokens[char];
      case Action.Space:
        offset++;
        break;
      case Action.LineBreak: {
        // A `RepairKind.Cut` ends the input. Only a step from that end itself gets past it.
        if (isCut(p, offset) && !(offset === from && p.token === Token.End)) {
          p.end = offset;
          return Token.End;
        }
        const lineStart = ++offset;
        while (offset < length) {
          const blank = source.charCodeAt(offset);
          if (blank !== Char.Space && blank !== Char.Tab) break;
          offset++;
        }
        p.newline = true;
        p.indent = offset - lineStart;
        break;
      }
      case Action.Dot: {
        const second = charAt(source, offset + 1);
        if (isDigit(second)) return scanNumber(p, offset);
        const isEllipsis = second === Char.Dot && charAt(source, offset + 2) === Char.Dot;
        p.end = offset + (isEllipsis ? 3 : 1);
        return isEllipsis ? Token.Ellipsis : Token.Dot;
      }
      case Action.Operator:
        if ((p.newline || offset === 0) && startsConflict(p, offset)) {
          offset = skipConflict(p, offset);
          break;
        }
        p.end = offset + 1;
        return scanOperator(p, singleTokens[char], char);
      case Action.OperatorOrComment: {
        const startsLine = p.newline || from === 0;
        const type = commentAt(source, offset, p.htmlComments, startsLine);
        if (type !== null) offset = skipComment(p, type, offset);
        else if (startsLine && startsConflict(p, offset)) offset = skipConflict(p, offset);
        else {
          p.end = offset + 1;
          return scanOperator(p, singleTokens[char], char);
        }
        break;
      }
      case Action.Digit:
        return scanNumber(p, offset);
      case Action.Quote:
        if (scanString(p, offset, char)) {
          if (WITH_DIALECTS && p.edition < Edition.ES2019) flagSeparators(p);
          return Token.String;
        }
        offset++;
        break;
      case Action.Backtick: {
        flagEdition(p, Edition.ES2015, 'A template literal', offset, offset + 1);
        const token = scanTemplatePiece(p, offset);
        if (token !== Token.End) return token;
        offset++;
        break;
      }
      default:
        if (startsWord(source, offset)) return scanUnusualWord(p, offset);
        if (char === Char.Hash && startsWord(source, offset + 1)) {
          scanUnusualWord(p, offset + 1);
          flagEdition(p, Edition.ES2022, 'A private name', offset, p.end);
          return Token.PrivateName;
        }
        if (scanCurlyString(p, offset)) return Token.String;
        offset = skipUnusualCharacter(p, offset);
    }
  }
  p.start = length;
  p.end = length;
  return Token.End;
}

function skipComment(p: Lexer, type: CommentType, start: number): number {
  const { source } = p;
  const end = commentEnd(source, start, type);
  if (type === 'MultiLine') {
    p.newline ||= hasLineBreak(source, start, end);
    if (end === source.length && (end < start + 4 || !source.endsWith('*/'))) {
      flag(p, Code.UnterminatedComment, start, end);
      return end;
    }
  }
  p.hooks?.onComment?.(type, start, end);
  return end;
}

function skipUnusualCharacter(p: Lexer, start: number): number {
  const char = p.source.codePointAt(start) as number;
  const end = start + (char > 0xffff ? 2 : 1);
  if (isLineBreak(char)) p.newline = true;
  else if (char > 0xffff || !isWhiteSpace(char)) {
    const number = char.toString(16).toUpperCase().padStart(4, '0');
    flag(p, Code.UnexpectedCharacter, start, end, `'${p.source.slice(start, end)}' (U+${number})`);
  }
  return end;
}
