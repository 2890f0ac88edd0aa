import { Trait } from '../../lexer/token.ts';

/** The traits that all the tokens which start a type have among them. Some other tokens have them too. */
export const typeStarts: number = Trait.Name | Trait.Expression | Trait.Precedence;
