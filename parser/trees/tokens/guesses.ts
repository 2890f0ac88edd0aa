/** Without a grammar, only the tokens so far can tell a regular expression from a division, and a template's `}`. */
import type { Lexer } from '../../lexer/lexer.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { isTemplatePiece } from './scanned.ts';

const enum Expected {
  Statement,
  Operand,
  Operator,
}

interface Bracket {
  readonly opener: Token;
  /** What is expected after its closer. */
  readonly after: Expected;
  readonly holdsStatements: boolean;
  readonly outer: Bracket | null;
  /** How many `?` in it wait for their `:`. */
  conditionals: number;
  /** For each function or class in it whose `{` is still to come, what is expected after the body. */
  readonly bodies: Expected[];
}

/** A statement follows their parentheses. */
const beforeCondition: readonly Token[] = [Token.If, Token.While, Token.For, Token.With];
const beforeStatement: readonly Token[] = [
  Token.Semicolon,
  Token.Else,
  Token.Do,
  Token.Try,
  Token.Catch,
  Token.Finally,
  Token.Export,
];
const wordOperands: readonly Token[] = [Token.This, Token.Super, Token.Null, Token.True, Token.False];
const literals: readonly Token[] = [Token.Number, Token.BigInt, Token.String, Token.RegExp, Token.PrivateName];

function bracket(opener: Token, after: Expected, holdsStatements: boolean, outer: Bracket | null): Bracket {
  return { opener, after, holdsStatements, outer, conditionals: 0, bodies: [] };
}

export class Guesses {
  private expected: Expected = Expected.Statement;
  private open: Bracket = bracket(Token.End, Expected.Statement, true, null);
  /** The token before. A property's name counts as `Identifier`, and `for await` as `for`. */
  private last: Token = Token.End;
  /** Whether a function that starts here is an expression. It holds across an `async`. */
  private isInExpression: boolean = false;
  private mayAwait: boolean;
  private mayYield: boolean = false;

  constructor(mayAwait: boolean) {
    this.mayAwait = mayAwait;
  }

  get allowsRegExp(): boolean {
    return this.expected !== Expected.Operator;
  }

  get isInTemplate(): boolean {
    return this.open.opener === Token.TemplateOpen;
  }

  /** Takes note of the current token. */
  pass({ token, newline, source, start }: Lexer): void {
    const { last } = this;
    if (token & Trait.Name && (last === Token.Dot || last === Token.QuestionDot)) token = Token.Identifier;
    if (token === Token.Await && last === Token.For) return;
    if (newline && (last === Token.Return || last === Token.Yield)) this.expected = Expected.Statement;
    if (last !== Token.Async || newline)
      this.isInExpression = this.expected === Expected.Operand && last !== Token.Default;
    if (isTemplatePiece(token) && source[start] === '}') this.close(Token.TemplateOpen);
    this.expected = this.expectedAfter(token);
    this.last = token;
  }

  private expectedAfter(token: Token): Expected {
    const { open, last } = this;
    switch (token) {
      case Token.LeftParen:
        return this.enter(token, beforeCondition.includes(last) ? Expected.Statement : Expected.Operator, false);
      case Token.LeftBracket:
      case Token.TemplateOpen:
        return this.enter(token, Expected.Operator, false);
      case Token.LeftBrace:
        if (open.bodies.length > 0 && last !== Token.Extends)
          return this.enter(token, open.bodies.pop() as Expected, true);
        if (this.expected === Expected.Operand && last !== Token.Arrow)
          return this.enter(token, Expected.Operator, false);
        return this.enter(token, Expected.Statement, true);
      case Token.RightParen:
        return this.close(Token.LeftParen);
      case Token.RightBracket:
        return this.close(Token.LeftBracket);
      case Token.RightBrace:
        return this.close(Token.LeftBrace);
      case Token.Function:
      case Token.Class:
        open.bodies.push(this.isInExpression ? Expected.Operator : Expected.Statement);
        return Expected.Operator;
      case Token.Question:
        open.conditionals++;
        return Expected.Operand;
      case Token.Colon:
        // The word was a key.
        if (last === Token.Function || last === Token.Class) open.bodies.pop();
        if (open.conditionals === 0) return open.holdsStatements ? Expected.Statement : Expected.Operand;
        open.conditionals--;
        return Expected.Operand;
      case Token.Increment:
      case Token.Decrement:
        return this.expected;
      case Token.Star:
        this.mayYield ||= last === Token.Function || last === Token.Async || last === Token.Static || this.allowsRegExp;
        return Expected.Operand;
      default:
        return this.expectedAfterWordOrOperator(token);
    }
  }

  private expectedAfterWordOrOperator(token: Token): Expected {
    this.mayAwait ||= token === Token.Async;
    if (beforeStatement.includes(token)) return this.open.holdsStatements ? Expected.Statement : Expected.Operand;
    if (token === Token.Await && this.mayAwait) return Expected.Operand;
    if (token === Token.Yield && this.mayYield) return Expected.Operand;
    if (token === Token.Of && !this.allowsRegExp && !this.open.holdsStatements) return Expected.Operand;
    const endsOperand =
      token & Trait.Identifier ||
      token === Token.TemplateClose ||
      literals.includes(token) ||
      wordOperands.includes(token);
    return endsOperand ? Expected.Operator : Expected.Operand;
  }

  private enter(opener: Token, after: Expected, holdsStatements: boolean): Expected {
    this.open = bracket(opener, after, holdsStatements, this.open);
    return holdsStatements ? Expected.Statement : Expected.Operand;
  }

  /** A stray closer closes nothing. */
  private close(opener: Token): Expected {
    const { open } = this;
    if (open.opener !== opener) return opener === Token.LeftBrace ? Expected.Statement : Expected.Operator;
    this.open = open.outer as Bracket;
    return open.after;
  }
}
