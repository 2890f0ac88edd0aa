/** Each Babel with its presets for TypeScript and React. They are installed when first needed. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { installClient } from '../install.ts';

export type Version = 7 | 8;

type Parse = (source: string, options: never) => unknown;

interface Printed {
  code: string;
  map: { mappings: string; names: string[] };
}

interface Core {
  parseSync(source: string, options: object): object;
  transformFromAstSync(file: object, source: string, options: object): Printed;
}

/** Gives the code and the source maps, as one text. */
export type Transform = (source: string, fileName: string) => string;

function folderOf(version: Version): URL {
  return new URL(version === 7 ? './' : './8/', import.meta.url);
}

export function installPresets(version: Version): void {
  installClient(`Babel ${version}`, fileURLToPath(folderOf(version)));
}

function textOf({ code, map }: Printed): string {
  return `${code}\n${map.mappings}\n${map.names}`;
}

/**
 * Without `parserOverride`, Babel parses for itself. The presets choose the parser's plugins by the file's name. One parse
 * serves the generator, which prints the types too, and then the presets.
 */
export function transformWith(version: Version, parserOverride?: Parse): Transform {
  const require = createRequire(folderOf(version));
  const core: Core = require('@babel/core');
  const generate: (file: object, options: object) => Printed = require('@babel/generator').default;
  const options = {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    compact: false,
    sourceMaps: true,
    cloneInputAst: false,
    parserOpts: { plugins: ['decorators-legacy', 'decoratorAutoAccessors'] },
    plugins: parserOverride ? [{ parserOverride }] : [],
  };
  const typescript = [require('@babel/preset-typescript').default, version === 7 ? { allowDeclareFields: true } : {}];
  // In development, each element gets its line and column.
  const react = [require('@babel/preset-react').default, { runtime: 'automatic', development: true }];
  return (source, filename) => {
    // In Babel 8, React's preset would make TSX of a `.ts` file.
    const presets = version === 8 && filename.endsWith('.ts') ? [typescript] : [typescript, react];
    const file = core.parseSync(source, { ...options, presets, filename });
    const printed = version === 8 ? textOf(generate(file, { sourceMaps: true, sourceFileName: filename })) : '';
    return `${printed}\n${textOf(core.transformFromAstSync(file, source, { ...options, presets, filename }))}`;
  };
}
