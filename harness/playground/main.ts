/** `npm run playground`. */
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, context } from 'esbuild';
import { playgroundBundle } from './bundle.ts';

const usage: string = `Usage: npm run playground -- [options]

Builds the playground in reports/playground, and serves it and the report page on this computer.

  --port <number>   default: the first free one from 8000
  --build           only build it
  --help            print this`;

const site: string = fileURLToPath(new URL('../../reports', import.meta.url));

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, build: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(usage);
  const port = values.port === undefined ? undefined : Number(values.port);
  if (port !== undefined && !(Number.isInteger(port) && port >= 1 && port <= 65_535)) {
    throw new Error('--port takes a number from 1 to 65535.');
  }
  const options = playgroundBundle(join(site, 'playground'));
  await build(options);
  if (values.build) return console.log('Built reports/playground.');
  const server = await (await context(options)).serve({ servedir: site, host: '127.0.0.1', port });
  console.log(`Playground: http://127.0.0.1:${server.port}/playground/\nA reload rebuilds it. Ctrl+C stops.`);
}

try {
  await main();
} catch (error) {
  console.error(`${(error as Error).message}\nFor the options: npm run playground -- --help`);
  process.exit(2);
}
