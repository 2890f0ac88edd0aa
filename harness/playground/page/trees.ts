/** One parse in one format. Reading or converting a whole tree visits every node, which is too slow for each keystroke. */
import { babel } from '../../../parser/entries/babel/index.ts';
import { estree } from '../../../parser/entries/estree/index.ts';
import { convert, type Node, nodesAt, type RootNode } from '../../../parser/entries/typescript/index.ts';
import type { Format } from './draft.ts';

/** In characters. */
export const LARGEST_CHEAP_TREE: number = 50_000;

const dictionaries = { estree, babel } as const;

export class Trees {
  private readonly root: RootNode;
  private readonly format: Format;
  private made: object | undefined;

  constructor(root: RootNode, format: Format) {
    this.root = root;
    this.format = format;
  }

  isWholeCheap(): boolean {
    return this.made !== undefined || this.root.text.length <= LARGEST_CHEAP_TREE;
  }

  whole(): object {
    this.made ??= this.inFormat(this.root);
    return this.made;
  }

  /** The outermost statement around the range that is cheap. Unlike a smaller node, it converts the same by itself. */
  statementAround(from: number, to: number): object | undefined {
    const statement = nodesAt(this.root, from).find(({ type, start = 0, end = 0 }) => {
      return /(Statement|Declaration)$/.test(type) && end >= to && end - start <= LARGEST_CHEAP_TREE;
    });
    if (!statement) return undefined;
    if (this.format === 'native' || !this.root.lang?.includes('ts')) return this.inFormat(statement);
    // `convert` tells the language of a part by its nodes, and would take a statement without types for JavaScript.
    const block = { type: 'TSModuleBlock', leafs: [statement], start: statement.start, end: statement.end } as Node;
    return (this.inFormat(block) as { body: object[] }).body[0];
  }

  private inFormat(node: Node): object {
    return this.format === 'native' ? node : (convert(node, dictionaries[this.format], this.root.text) as object);
  }
}
