/** A keystroke in CodeMirror, in Chromium, with `escarp/codemirror` and without. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { type RealFile, realFiles } from '../../../corpora/real-files.ts';
import { whole } from '../../report/numbers.ts';
import { launchChromium } from '../../support/chromium.ts';
import type { EditorPage, Times, Typing } from '../editor/page.ts';
import type { Findings, Table } from '../results.ts';
import { interleave } from '../rounds.ts';
import type { Run } from '../run.ts';
import { quantile } from '../statistics.ts';
import { type Measurement, makeTable } from '../tables.ts';

const FILE: string = 'three.module.js';
const ROUNDS: number = 3;

/** Each page's script. `escarp` is the built package. */
const scripts = {
  'escarp-codemirror': `import { completeNames, escarp } from 'escarp/codemirror';
    window.start = (text) => openEditor(text, escarp({ fileName: 'a.js', globals: Object.getOwnPropertyNames(window) }), completeNames);`,
  codemirror: `import { localCompletionSource } from '@codemirror/lang-javascript';
    window.start = (text) => openEditor(text, [], localCompletionSource);`,
} as const;

type Subject = keyof typeof scripts;
type PageWindow = Window & { start(text: string): EditorPage; editor: EditorPage };

/** `place` matches where the text is typed. */
const workloads: Record<string, { place: RegExp; text: string; count: number }> = {
  'a letter in a name': { place: /(?<=\t(?:const|let) \w+)(?= =)/g, text: 'x', count: 40 },
  'a new statement': { place: /(?<=;\n)(?=\n\t+const )/g, text: 'if (ready) { draw([scene], "a"); }', count: 4 },
};

function typingsIn(source: string, { place, text, count }: (typeof workloads)[string], run: Run): Typing[] {
  const offsets = [...source.matchAll(place)].map(({ index }) => index);
  const length = run.count(count);
  return Array.from({ length }, (_, at) => ({
    offset: offsets[Math.floor(((at + 0.5) * offsets.length) / length)],
    text,
  }));
}

async function openPage(browser: Browser, subject: Subject, source: string): Promise<Page> {
  const contents = `import { openEditor } from './page.ts';\n${scripts[subject]}`;
  const resolveDir = fileURLToPath(new URL('../editor/', import.meta.url));
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, minify: true, write: false });
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, offline: true });
  await page.setContent('<!doctype html><body style="margin: 0">');
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate((text) => {
    const own = window as unknown as PageWindow;
    own.editor = own.start(text);
  }, source);
  return page;
}

function timeTyping(page: Page, typings: Typing[]): Promise<Times> {
  return page.evaluate((each) => (window as unknown as PageWindow).editor.timeTyping(each), typings);
}

export async function measureEditor(run: Run): Promise<Findings> {
  if (run.choose(['escarp']).length === 0) return { tables: [], notes: [] };
  const source = readFileSync((realFiles.find(({ name }) => name === FILE) as RealFile).path, 'utf8');
  const subjects = Object.keys(scripts) as Subject[];
  const browser = await launchChromium();
  const times = new Map<string, Record<string, Times[]>>();
  try {
    const pages = await Promise.all(subjects.map((subject) => openPage(browser, subject, source)));
    for (const [name, workload] of Object.entries(workloads)) {
      run.show(name);
      const typings = typingsIn(source, workload, run);
      const measure = (subject: Subject): Promise<Times> => timeTyping(pages[subjects.indexOf(subject)], typings);
      times.set(name, await interleave(subjects, run.rounds(ROUNDS), measure));
    }
  } finally {
    await browser.close();
  }

  function table(id: string, title: string, part: keyof Times): Table {
    const rows = [...times].flatMap(([name, bySubject]) =>
      Object.entries({ median: 0.5, '95th percentile': 0.95 }).map(([figure, share]): Measurement => {
        const rounds = subjects.map((each) => [each, bySubject[each].map((round) => quantile(round[part], share))]);
        return { input: `${name}, ${figure}`, bytes: Buffer.byteLength(source), rounds: Object.fromEntries(rounds) };
      }),
    );
    // The extension adds to the editor's work, and takes the place of none, so there is no contest.
    return makeTable({ id, title, unit: 'ms', pairs: [] }, rows);
  }

  return {
    tables: [
      table('editor-keystroke', 'A keystroke', 'keystroke'),
      table('editor-pause', 'Diagnostics and completion, at a pause in the typing', 'afterwards'),
    ],
    notes: [
      `The text is ${FILE}, of ${whole(source.length)} characters, in Chromium ${browser.version()} with a window 1,000 ` +
        'pixels high. A keystroke is the transaction, the update of the view and its layout, without painting. Both ' +
        "editors have Lezer's colours, and the extension has `globals`. The editor without it has no diagnostics, and " +
        "completes by Lezer's guess. The browser's clock counts in steps of 0.1 ms.",
    ],
  };
}
