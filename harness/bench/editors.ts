/** Each incremental parser, driven as an editor drives it. A document keeps only its newest tree. */
import type TypeScript from 'typescript5';
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import type { Edit } from '../fuzz/chain.ts';
import type { Goal } from './inputs.ts';
import {
  type Escarp,
  loadBuilt,
  loadTypeScript,
  loadTypeScript6,
  parseTypeScript,
  type TypeScriptFile,
  walkTypeScript,
} from './packages.ts';
import type { View } from './view.ts';

export interface Document {
  /** Updates the tree to `text`, reads the diagnostics, and finds the node at the edit. Returns what it read. */
  edit(text: string, edit: Edit): unknown;
  /** Visits every node, or those that overlap the view, and counts them. */
  walk(view?: View): number;
}

/** Parses a text in full. */
export type OpenDocument = (text: string, goal: Goal, lang?: Lang) => Document;

/** `forLanguages` says that the texts are TypeScript or JSX. */
type LoadEditor = (forLanguages: boolean) => Promise<OpenDocument>;

const lezerDialects: Record<Lang, string> = { js: '', jsx: 'jsx', ts: 'ts', dts: 'ts', tsx: 'ts jsx' };

export function changeOf({ start, length, insert }: Edit): TypeScript.TextChangeRange {
  return { span: { start, length }, newLength: insert.length };
}

/** Takes the functions from the caller, so that a test can drive the source. */
export function escarpEditor({ recovery, update, nodesAt, walk }: Escarp): OpenDocument {
  return (firstText, goal, lang = 'js') => {
    const fileName = fileNameOf(lang);
    let root = recovery(firstText, fileName, { module: goal === 'module' });
    return {
      edit(text, edit) {
        root = update(root, text, fileName, changeOf(edit));
        return [root.diagnostics.map(({ start }) => start), nodesAt(root, edit.start)];
      },
      walk(view) {
        let nodes = 0;
        walk(root, { enter: () => void nodes++ }, view);
        return nodes;
      },
    };
  };
}

async function escarp(forLanguages: boolean): Promise<OpenDocument> {
  return escarpEditor(await loadBuilt(forLanguages ? 'typescript' : 'index'));
}

/** Lezer has no diagnostics to read, and is not made to search its tree for error nodes. */
async function lezer(): Promise<OpenDocument> {
  const javascript = await import('@lezer/javascript');
  const { TreeFragment } = await import('@lezer/common');
  return (firstText, _goal, lang) => {
    const parser = lang ? javascript.parser.configure({ dialect: lezerDialects[lang] }) : javascript.parser;
    let tree = parser.parse(firstText);
    return {
      edit(text, { start, length, insert }) {
        const change = { fromA: start, toA: start + length, fromB: start, toB: start + insert.length };
        tree = parser.parse(text, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]));
        return tree.resolveInner(start, 1);
      },
      walk(view) {
        // A cursor starts on the root, and `iterate` enters it.
        let nodes = view ? 0 : 1;
        if (view) tree.iterate({ from: view.start, to: view.end, enter: () => void nodes++ });
        else for (const cursor = tree.cursor(); cursor.next(); ) nodes++;
        return nodes;
      },
    };
  };
}

async function typescript(forLanguages: boolean): Promise<OpenDocument> {
  const ts = forLanguages ? loadTypeScript6() : loadTypeScript();
  const innermost = (node: TypeScript.Node, offset: number): TypeScript.Node =>
    ts.forEachChild(node, (child) =>
      child.pos <= offset && offset < child.end ? innermost(child, offset) : undefined,
    ) ?? node;
  const countInView = (node: TypeScript.Node, view: View): number => {
    let nodes = 1;
    // A truthy result ends the loop, here at the first child past the view.
    ts.forEachChild(node, (child) => {
      if (child.pos < view.end && child.end > view.start) nodes += countInView(child, view);
      return child.end >= view.end;
    });
    return nodes;
  };
  return (firstText, _goal, lang = 'js') => {
    let file = parseTypeScript(ts, firstText, fileNameOf(lang));
    return {
      edit(text, edit) {
        file = ts.updateSourceFile(file, text, changeOf(edit)) as TypeScriptFile;
        return [file.parseDiagnostics.length, innermost(file, edit.start)];
      },
      walk(view) {
        if (view) return countInView(file, view);
        let nodes = 0;
        walkTypeScript(ts, file, undefined, () => void nodes++);
        return nodes;
      },
    };
  };
}

export const editors = { escarp, lezer, typescript } satisfies Record<string, LoadEditor>;

export type EditorName = keyof typeof editors;
