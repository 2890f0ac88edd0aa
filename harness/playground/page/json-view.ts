/** The tree as the JSON that `escarp parse` prints. */
import { writeJson } from '../../../parser/cli/json.ts';
import type { Output } from '../../../parser/cli/output.ts';
import { byId } from './dom.ts';
import { copy, warn } from './notice.ts';

/** In characters. The JSON of a tree is up to a hundred times as long as its text. */
const MOST_SHOWN: number = 100_000;
const MOST_COPIED: number = 50_000_000;

/** Stops soon after the limit, so a longer result is only the start. */
async function jsonOf(tree: object, limit: number): Promise<string> {
  let json = '';
  const output = {
    closed: false,
    async write(chunk: string): Promise<void> {
      json += chunk;
      output.closed = json.length > limit;
    },
  };
  await writeJson(output as Output, tree, true);
  return json;
}

export class JsonView {
  private readonly field: HTMLTextAreaElement = byId('json');
  private readonly button: HTMLButtonElement = byId('copy-json');
  private tree: object | undefined;

  constructor() {
    this.button.onclick = (): Promise<void> => this.copy();
  }

  async show(tree: object): Promise<void> {
    if (tree === this.tree) return;
    this.setTree(tree);
    const json = await jsonOf(tree, MOST_SHOWN);
    if (tree !== this.tree) return;
    const { scrollTop } = this.field;
    this.field.value = json.slice(0, MOST_SHOWN);
    this.field.scrollTop = scrollTop;
    byId('json-cut').hidden = json.length <= MOST_SHOWN;
  }

  /** Until the next `show`, the JSON is of an older text, and cannot be copied. */
  expire(): void {
    this.setTree(undefined);
  }

  private setTree(tree: object | undefined): void {
    this.tree = tree;
    this.button.disabled = tree === undefined;
    this.field.ariaBusy = String(tree === undefined);
  }

  private async copy(): Promise<void> {
    const json = await jsonOf(this.tree as object, MOST_COPIED);
    if (json.length > MOST_COPIED) warn('This JSON is too large to copy. The command escarp parse prints it.');
    else await copy(json, 'the JSON', 'Select the JSON, and copy it yourself.');
  }
}
