/** The command has libraries bundled into it, whose licences ask to go with every copy. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './entries.ts';

const PACKAGE_FOLDER: RegExp = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(projectRoot, folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const licence = readdirSync(join(projectRoot, folder)).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return `\n/*! This file includes ${name} ${version}, under this licence:\n\n${read(licence).trim()}\n*/\n`;
}

/** A comment for each package that is among a bundle's inputs. */
export function licencesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  return [...folders].sort().map(noticeOf).join('');
}
