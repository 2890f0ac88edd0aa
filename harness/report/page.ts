/** `reports/index.html`: one file, which asks the network for nothing. */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Block, Chart } from './document.ts';
import type { Headline } from './headlines.ts';
import { anchorOf, blockHtml, chartHtml, escapeHtml, inlineHtml } from './html.ts';

export interface Part {
  title: string;
  /** The files beside the page that hold the same. */
  files: string[];
  blocks: Block[];
}

export interface Page {
  title: string;
  headlines: Headline[];
  charts: Chart[];
  parts: Part[];
}

const POLICY: string = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

function bundled(file: string): string {
  const entryPoints = [fileURLToPath(new URL(`page/${file}`, import.meta.url))];
  return buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0].text.trim();
}

function link(address: string, text: string): string {
  return `<a href="${escapeHtml(address)}">${escapeHtml(text)}</a>`;
}

function headlineHtml({ topic, figure, claim, detail }: Headline): string {
  const [small, large, text, more] = [topic, figure, claim, detail].map(inlineHtml);
  return `<li><span>${small}</span><b>${large}</b><p>${text}</p><small>${more}</small></li>`;
}

function partHtml({ title, files, blocks }: Part): string {
  const contents = blocks.flatMap((block) =>
    block.kind === 'heading' ? [link(`#${anchorOf(block.text)}`, block.text)] : [],
  );
  return [
    `<section id="${anchorOf(title)}">`,
    `<div class="part"><h2>${escapeHtml(title)}</h2>${files.map((file) => link(file, file.split('.')[1].toUpperCase())).join(' ')}</div>`,
    ...(contents.length > 0 ? [`<nav aria-label="${escapeHtml(title)}">${contents.join(' ')}</nav>`] : []),
    ...blocks.map(blockHtml),
    '</section>',
  ].join('\n');
}

export function renderPage({ title, headlines, charts, parts }: Page): string {
  return `<!doctype html>
<!-- Written by \`npm run report\`. Do not edit. -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${bundled('style.css')}</style>
</head>
<body>
<header>
<h1>${escapeHtml(title)}</h1>
<p>A JavaScript parser with every early error, error recovery and incremental updates.</p>
<nav aria-label="Parts"><a class="primary" href="playground/index.html">Open the playground</a> ${parts.map((part) => link(`#${anchorOf(part.title)}`, part.title)).join(' ')}</nav>
</header>
<main>
<ul class="headlines">
${headlines.map(headlineHtml).join('\n')}
</ul>
<div class="charts">
${charts.map(chartHtml).join('\n')}
</div>
${parts.map(partHtml).join('\n')}
</main>
<script>${bundled('filter.ts')}</script>
</body>
</html>
`;
}
