/** Keeps the tree and its analysis in the editor's state. */
import { type ChangeSet, type EditorState, StateField, type Text } from '@codemirror/state';
import { type Analysis, analyze, type RootNode, recovery, type TextChange, update } from '../typescript/index.ts';
import { type Settings, settings } from './options.ts';

/** An older root, and all that has changed since. */
interface Backlog {
  readonly root: RootNode;
  readonly changes: ChangeSet;
}

/** A document's offsets count each line break as one, whatever `lineSeparator` is, and `toString` writes it so. */
function catchUp({ root, changes }: Backlog): RootNode {
  const spans: TextChange[] = [];
  let text = '';
  let copied = 0;
  // Joining the old text's pieces is much quicker than joining the document's lines.
  changes.iterChanges((start, end, _newStart, _newEnd, inserted) => {
    spans.push({ span: { start, length: end - start }, newLength: inserted.length });
    text += root.text.slice(copied, start) + inserted.toString();
    copied = end;
  });
  text += root.text.slice(copied);
  // A formatter or a framework replaces all of the text to change a little of it, so `update` looks for what differs.
  const replacesAll = changes.length > 0 && spans[0]?.span.length === changes.length;
  return replacesAll ? update(root, text, root.fileName) : update(root, text, root.fileName, spans);
}

/** One version of the text. It is parsed when first asked for: CodeMirror makes states that it never shows. */
class Parse {
  readonly settings: Settings;
  readonly #doc: Text;
  #backlog: Backlog | undefined;
  #root: RootNode | undefined;
  #analysis: Analysis | undefined;

  constructor(settings: Settings, doc: Text, backlog?: Backlog) {
    this.settings = settings;
    this.#doc = doc;
    this.#backlog = backlog;
  }

  get root(): RootNode {
    const { fileName, parserOptions } = this.settings;
    this.#root ??= this.#backlog ? catchUp(this.#backlog) : recovery(this.#doc.toString(), fileName, parserOptions);
    this.#backlog = undefined;
    return this.#root;
  }

  get analysis(): Analysis {
    this.#analysis ??= analyze(this.root);
    return this.#analysis;
  }

  after(changes: ChangeSet, doc: Text): Parse {
    if (this.#root) return new Parse(this.settings, doc, { root: this.#root, changes });
    const older = this.#backlog;
    return new Parse(this.settings, doc, older && { root: older.root, changes: older.changes.compose(changes) });
  }
}

export const parseField: StateField<Parse> = StateField.define({
  create: (state) => new Parse(state.facet(settings), state.doc),
  update(parse, { state, docChanged, changes, newDoc }): Parse {
    const current = state.facet(settings);
    if (current.reading !== parse.settings.reading) return new Parse(current, newDoc);
    return docChanged ? parse.after(changes, newDoc) : parse;
  },
});

function parseOf(state: EditorState): Parse {
  const parse = state.field(parseField, false);
  if (parse === undefined) throw new TypeError('The state lacks the extension: add escarp({ fileName }) to it.');
  return parse;
}

export function hasEscarp(state: EditorState): boolean {
  return state.field(parseField, false) !== undefined;
}

/** The recovered tree of the state's text, with the document's offsets. */
export function rootOf(state: EditorState): RootNode {
  return parseOf(state).root;
}

/** The analysis of that tree. */
export function analysisOf(state: EditorState): Analysis {
  return parseOf(state).analysis;
}
