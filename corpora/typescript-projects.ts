/** Real TypeScript and JSX, from packages that publish their source. They are packed into the cache, not installed. */
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Lang, langOf } from './langs.ts';
import { type PackagePin, unpackedPackage } from './npm-pack.ts';

export interface TypeScriptProject {
  name: string;
  /** Null for the one that is a development dependency anyway. */
  pin: PackagePin | null;
  /** Which of the package's files, by their path inside it. */
  files: RegExp;
}

/** Each is read as a module. */
export interface SourceFile {
  /** The project's name, and the path inside its package. */
  name: string;
  /** Absolute. */
  path: string;
  lang: Lang;
}

function packed(name: string, version: string, files: RegExp, hash: string): TypeScriptProject {
  return { name, pin: { spec: `${name}@${version}`, integrity: `sha512-${hash}` }, files };
}

export const typescriptProjects: TypeScriptProject[] = [
  packed(
    'effect',
    '4.2.1',
    /^src\/.*\.ts$/,
    '8iAVVp7ERkoZ/UnvdLryTMv84qJZTdcBHDJgKuPWsfZNrIvcE+otuWtFeEXvobvCmJqoJ++V18Va7ZjNbF2+xw==',
  ),
  packed(
    'zod',
    '4.6.7',
    /^src\/.*\.ts$/,
    'g8W2D2kU6a8untc053fX1uVBKzM7yqAxW/3zwk83+6RyF2+SKOuV+c0wBDhUwzV1PaGapmZH+rmcUzPf+3CGwg==',
  ),
  packed(
    'rxjs',
    '7.8.2',
    /^src\/.*\.ts$/,
    'dhKf903U/PQZY6boNNtAGdWbG85WAbjT/1xYoZIC7FAY0yWapOBQVsVrDl58W86//e1VpMNBtRV4MaXfdMySFA==',
  ),
  { name: 'typescript', pin: null, files: /^lib\/lib\..*d\.ts$/ },
  packed(
    '@types/node',
    '26.6.12',
    /\.d\.ts$/,
    'h66s0eBOU3ft10iH445vz5xkINr7pxStqYUwrKDsTPlSFX8cpr95NvPL7//EXRZSWHAS5lhQMp+sRWO5a3teXg==',
  ),
  packed(
    '@blueprintjs/core',
    '6.20.0',
    /^src\/.*\.tsx?$/,
    'ykESsMltlWIeQOto7U5F1iyLxpwPn997BS4RfwKforB+VZYxsIWPxhwSydv+T7rg+QXzbG9L64o/ygXDoK2pbQ==',
  ),
  packed(
    'ra-ui-materialui',
    '5.15.7',
    /^src\/.*\.tsx?$/,
    'V5rzO16EWdvcrj4/EMIaUQlPwWkUiu9U8JxZCnjP9UtBUgEJU2eyLhsJ5xZc2yevYcLWTiBbJ1pKDaPRAeWpLQ==',
  ),
  packed(
    '@edx/paragon',
    '21.5.6',
    /^src\/.*\.jsx$/,
    'CWR9mFBQAnZ29GeP8igPk3dBLgIQmZJ6tZQiou6855TjHIXcvgmbIvtchKw9SgzhW+D5B0hQJet94zsm+GG/Rg==',
  ),
];

/** The project's files, in a fixed order. Throws if its package is not in the cache and cannot be had. */
export function sourceFilesOf({ name, pin, files }: TypeScriptProject): SourceFile[] {
  const folder = pin ? unpackedPackage(pin) : fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url));
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.split(sep).join('/'))
    .filter((file) => files.test(file))
    .sort()
    .map((file) => ({ name: `${name}/${file}`, path: join(folder, file), lang: langOf(file) as Lang }));
}
