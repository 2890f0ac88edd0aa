/** `npm run size`: fails if the core functions outgrow their budget. */
import { build } from '../../scripts/build.ts';
import { CORE_SIZE_LIMIT, coreFunctions, measureSize } from '../bench/size.ts';

function inKiB(bytes: number): string {
  return `${(bytes / 1024).toFixed(1)} KiB`;
}

await build();
const { minifiedBytes, gzippedBytes } = await measureSize();
console.log(coreFunctions.join(', '));
console.log(`${inKiB(minifiedBytes)} minified (limit ${inKiB(CORE_SIZE_LIMIT)}), ${inKiB(gzippedBytes)} gzipped`);
if (minifiedBytes > CORE_SIZE_LIMIT) {
  console.error(`The bundle is ${minifiedBytes - CORE_SIZE_LIMIT} bytes over the limit.`);
  process.exitCode = 1;
}
