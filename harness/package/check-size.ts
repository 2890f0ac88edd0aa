/** `npm run size`: fails if the two parse functions outgrow their limit. */
import { buildIfStale } from '../../scripts/build.ts';
import { type BundleSize, measureSize, sizeGate } from '../bench/size.ts';
import { whole } from '../report/numbers.ts';

await buildIfStale();
const { names, limit } = sizeGate;
const { minifiedBytes, gzippedBytes } = await measureSize('escarp', names);
console.log(
  `${names.join(' with ')}: ${whole(minifiedBytes)} bytes minified (limit ${whole(limit)}), ${whole(gzippedBytes)} gzipped`,
);
const extension: BundleSize = await measureSize('escarp/codemirror', ['escarp']);
console.log(
  `escarp/codemirror with its parser: ${whole(extension.minifiedBytes)} bytes minified, ${whole(extension.gzippedBytes)} gzipped`,
);
if (minifiedBytes > limit) {
  console.error(`That is ${whole(minifiedBytes - limit)} bytes over the limit.`);
  process.exitCode = 1;
}
