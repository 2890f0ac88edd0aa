/** `npm run size`: fails if a bundle outgrows its limit. */
import { build } from '../../scripts/build.ts';
import { measureSize, sizeLimits } from '../bench/size.ts';

function inBytes(count: number): string {
  return `${count.toLocaleString('en')} bytes`;
}

await build();
for (const { label, names, limit } of sizeLimits) {
  const { minifiedBytes, gzippedBytes } = await measureSize('escarp', names);
  console.log(
    `${label}: ${inBytes(minifiedBytes)} minified (limit ${inBytes(limit)}), ${inBytes(gzippedBytes)} gzipped`,
  );
  if (minifiedBytes > limit) {
    console.error(`That is ${inBytes(minifiedBytes - limit)} over the limit.`);
    process.exitCode = 1;
  }
}
