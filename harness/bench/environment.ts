import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { projectUrl } from './packages.ts';
import type { Environment } from './results.ts';

const peerPackages: readonly string[] = [
  'meriyah',
  'acorn',
  '@babel/parser',
  'espree',
  'oxc-parser',
  'yuku-parser',
  'typescript5',
  'typescript',
  '@typescript-eslint/typescript-estree',
  '@typescript-eslint/parser',
  '@lezer/javascript',
  'acorn-loose',
  'yuku-analyzer',
  '@babel/traverse',
  'eslint-scope',
  '@typescript-eslint/scope-manager',
  'amaro',
  'ts-blank-space',
  'sucrase',
  'oxc-transform',
  'tinybench',
];

function versionIn(folder: string): string {
  return JSON.parse(readFileSync(new URL(`${folder}/package.json`, projectUrl), 'utf8')).version;
}

export function describeEnvironment(): Environment {
  return {
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    system: `${type()} ${arch()}`,
    node: process.versions.node,
    v8: process.versions.v8,
    versions: {
      escarp: versionIn('.'),
      ...Object.fromEntries(peerPackages.map((name) => [name, versionIn(`node_modules/${name}`)])),
    },
  };
}

/** A hash of the built modules, but for the command line. */
export function hashBuild(): string {
  const dist = new URL('dist/', projectUrl);
  const hash = createHash('sha256');
  for (const file of readdirSync(dist).sort()) {
    if (file.endsWith('.js') && file !== 'cli.js') hash.update(readFileSync(new URL(file, dist)));
  }
  return hash.digest('hex').slice(0, 16);
}
