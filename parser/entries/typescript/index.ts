/** `escarp/typescript`: the functions of `escarp`, for TypeScript and JSX too. */

export type { NodeBase, NodeMeta, Placed, Position, SourceLocation } from '../../ast/base.ts';
export { languageKeys as visitorKeys } from '../../ast/generated/language-keys.ts';
export type * from '../../ast/generated/language-nodes.ts';
export type {
  LanguageCode as DiagnosticCode,
  LanguageDiagnostic as Diagnostic,
  RelatedPlace,
} from '../../diagnostics/diagnostic.ts';
export { formatDiagnostic } from '../../diagnostics/format.ts';
export { type Language, languageOf } from '../../grammar/languages.ts';
export type { TextChange } from '../../incremental/change.ts';
export { type Comment, extractCommentsModule, extractCommentsScript } from '../../lexer/comments.ts';
export type { CommentType } from '../../lexer/lexer.ts';
export type { TextRange } from '../../text/range.ts';
export { type RenameResult, rename, type TextEdit } from '../../tools/rename.ts';
export type { Conversion, ConvertedInAnyLanguage as Converted } from '../../trees/dictionary/conversion.ts';
export type { Dictionary } from '../../trees/dictionary/generated/language-dictionary.ts';
export { version } from '../../version.ts';
export type * from '../shared/analysis-types.ts';
export {
  type Options,
  ParseError,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  parseScript,
  type RecoveryOptions,
  recovery,
} from './parse.ts';
export { type StripOptions, stripTypes } from './strip.ts';
export { analyze, convert, nodesAt, reparsedRanges, update, type Visitor, walk } from './trees.ts';
