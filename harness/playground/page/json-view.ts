/** The tree as the JSON that `escarp parse` prints. */
import { writeJson } from '../../../parser/cli/json.ts';
import type { Output } from '../../../parser/cli/output.ts';
import { button, byId } from './dom.ts';
import { clearNotice, copy, warn } from './notice.ts';

/** In characters. The JSON of a tree is up to a hundred times as long as its text. */
const MOST_SHOWN: number = 100_000;
const MOST_COPIED: number = 50_000_000;
const MOST_DOWNLOADED: number = 250_000_000;
/** The browser reads a download's address some time after the click. */
const DOWNLOAD_KEPT_MS: number = 60_000;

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

async function download(tree: object, isWhole: boolean): Promise<void> {
  const json = await jsonOf(tree, MOST_DOWNLOADED);
  if (json.length > MOST_DOWNLOADED)
    return warn('This JSON is too large for a page. The command escarp parse prints it.');
  clearNotice();
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  link.download = isWhole ? 'tree.json' : 'statement.json';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_KEPT_MS);
}

async function copyJson(tree: object, isWhole: boolean): Promise<void> {
  const json = await jsonOf(tree, MOST_COPIED);
  const offer = button('', () => download(tree, isWhole), 'Download it');
  if (json.length > MOST_COPIED) warn('This JSON is too large to copy.', offer);
  else
    await copy(
      json,
      isWhole ? 'the JSON' : 'the JSON of the statement at the cursor',
      'The JSON can be a file.',
      offer,
    );
}

export class JsonView {
  private readonly field: HTMLTextAreaElement = byId('json');
  private readonly copyButton: HTMLButtonElement = byId('copy-json');
  private readonly downloadButton: HTMLButtonElement = byId('download-json');
  private tree: object | undefined;

  /** Unless it `isWhole`, the tree is one statement. */
  async show(tree: object, isWhole: boolean): Promise<void> {
    if (tree === this.tree) return;
    this.setTree(tree);
    this.copyButton.textContent = isWhole ? 'Copy' : 'Copy this statement';
    this.copyButton.onclick = (): Promise<void> => copyJson(tree, isWhole);
    this.downloadButton.textContent = isWhole ? 'Download' : 'Download this statement';
    this.downloadButton.onclick = (): Promise<void> => download(tree, isWhole);
    const json = await jsonOf(tree, MOST_SHOWN);
    if (tree !== this.tree) return;
    const { scrollTop } = this.field;
    this.field.value = json.slice(0, MOST_SHOWN);
    this.field.scrollTop = scrollTop;
    byId('json-cut').hidden = json.length <= MOST_SHOWN;
  }

  /** Until the next `show`, the JSON is of an older text, and cannot be taken. */
  expire(): void {
    this.setTree(undefined);
  }

  private setTree(tree: object | undefined): void {
    this.tree = tree;
    this.copyButton.disabled = tree === undefined;
    this.downloadButton.disabled = tree === undefined;
    this.field.ariaBusy = String(tree === undefined);
  }
}
