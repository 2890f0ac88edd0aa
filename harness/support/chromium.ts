import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** Starts the one on the PATH, or the one that `CHROMIUM` names. */
export async function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const executablePath = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((path) => existsSync(path));
  if (executablePath) return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  throw new Error(
    'Chromium was not found. Install it (on Debian: apt-get install chromium), or set CHROMIUM to its path.',
  );
}
