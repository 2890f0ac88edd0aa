import { SIZE_LIMIT_MIB } from './read-source.ts';
import { PRINTED_ERRORS } from './report.ts';

export const HELP: string = `Usage:
  escarp parse [file|-] [options]                       Print the syntax tree as JSON
  escarp check <files, folders or patterns…> [options]  Report syntax errors
  escarp strip [file|-] [options]                       Print TypeScript with blanks for its types

The language (without a flag, by the extension, and else JavaScript, or for strip TypeScript):
  --lang <name>           js, jsx, ts, tsx, or dts for a declaration file
  --jsx                   Allow JSX in JavaScript files
  --next                  Proposals: decorators, source phase imports, import defer, \\A and \\z
  --disable-web-compat    Turn off Annex B, the legacy syntax of browsers
  --implied-strict        Start in strict mode

The goal (without a flag, as Node: the extension, then package.json, then the syntax):
  --module                An ES module
  --script                A classic script
  --commonjs              A script that may have top-level return and new.target

For parse:
  --format <name>         native (the default), estree or babel
  --recover               Print a tree even if there are syntax errors
  --offsets               Give each node its start and end
  --loc                   Give each node its offsets, lines and columns
  --cst                   Keep the raw text of literals, and note inserted semicolons
  --pretty                Indent the JSON (the default on a terminal)

For check (quote a pattern, as in "src/**/*.ts"; what you name is always checked):
  --ignore <pattern>      Skip what matches, such as fixtures or "*.min.js"; may be repeated
  --no-ignore             Also check dot-folders, and what git ignores
  --json                  Report as one JSON object
  --threads <n>           How many threads to use (by default, several for thousands of files)

  --max-errors <n|all>    How many errors of a file to print (${PRINTED_ERRORS} by default)
  -h, --help              Show this help
  -v, --version           Show the version

'-' is standard input. A file is UTF-8, or UTF-16 with a byte-order mark, and at most ${SIZE_LIMIT_MIB} MiB.
Exit code: 0 if clean, 1 for syntax errors or what cannot be stripped, 2 for wrong use or unreadable input.
`;
