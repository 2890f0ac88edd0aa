/** The pages of `reports/`. Each is one file, which asks the network for nothing. */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Block, Chart } from './document.ts';
import { blockHtml, escapeHtml } from './html.ts';
import { renderSvg } from './svg.ts';

export interface Part {
  title: string;
  /** The files beside the page that hold the same. */
  files: string[];
  blocks: Block[];
}

export interface Page {
  title: string;
  /** The panels of the first screen. */
  summary: Block[][];
  charts: Chart[];
  parts: Part[];
}

export const PLAYGROUND_DOOR: string = 'playground.html';

const POLICY: string = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

function bundled(file: string): string {
  const entryPoints = [fileURLToPath(new URL(`page/${file}`, import.meta.url))];
  return buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0].text.trim();
}

function link(address: string, text: string): string {
  return `<a href="${escapeHtml(address)}">${escapeHtml(text)}</a>`;
}

function documentHtml(title: string, head: string, body: string): string {
  return `<!doctype html>
<!-- Written by \`npm run report\`. Do not edit. -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${head}
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${bundled('style.css')}</style>
</head>
<body>
${body}
</body>
</html>
`;
}

/** Each heading opens a chapter, which stays closed until it is asked for. */
function partHtml({ title, files, blocks }: Part): string {
  const chapters: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading') chapters.push([]);
    chapters[chapters.length - 1].push(block);
  }
  const [opening, ...others] = chapters.map((chapter) => chapter.map(blockHtml).join('\n'));
  const links = files.map((file) => link(file, file.split('.')[1].toUpperCase()));
  return [
    `<section><div class="part"><h2>${escapeHtml(title)}</h2>${links.join(' ')}</div>`,
    opening,
    ...others.map((chapter) => `<details class="chapter">${chapter}</details>`),
    '</section>',
  ].join('\n');
}

export function renderPage({ title, summary, charts, parts }: Page): string {
  const body = `<header>
<h1>${escapeHtml(title)}</h1>
<p>A parser of JavaScript, TypeScript and JSX, with error recovery and incremental updates.</p>
<a class="button" href="${PLAYGROUND_DOOR}">Open the playground</a>
</header>
<main>
<div class="summary">
${summary.map((panel) => `<section>${panel.map(blockHtml).join('\n')}</section>`).join('\n')}
</div>
<div class="charts">
${charts.map((chart) => renderSvg([chart])).join('\n')}
</div>
${parts.map(partHtml).join('\n')}
</main>
<script>${bundled('filter.ts')}${bundled('overflow.ts')}</script>`;
  return documentHtml(title, `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`, body);
}

/**
 * The playground is built, not committed, so a clone may lack it. A page opened as a file cannot fetch, but it can
 * load a style sheet: if the playground's is there, this page goes on to it, and otherwise it says how to build it.
 */
export function renderPlaygroundDoor(): string {
  const probe = `<link rel="stylesheet" href="playground/style.css" onload="location.replace('playground/index.html')">`;
  const body = `<main>
<h1>The playground is not built yet</h1>
<p>In the root of this clone, run:</p>
<pre><code>npm ci &amp;&amp; npm run playground</code></pre>
<p>Then open the address that it prints, or reload this page.</p>
<p>${link('index.html', 'Back to the reports')}</p>
</main>`;
  return documentHtml('Escarp playground', probe, body);
}
