/** Babel with its presets for TypeScript and React. They are installed in this folder when first needed. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { installClient } from '../install.ts';

interface Core {
  transformSync(source: string, options: object): { code: string; map: { mappings: string; names: string[] } };
}

/** Gives the code and the source map, as one text. */
export type Transform = (source: string, fileName: string) => string;

export function installPresets(): void {
  installClient('Babel', fileURLToPath(new URL('.', import.meta.url)));
}

/** Without `parserOverride`, Babel parses for itself. The presets choose the parser's plugins by the file's name. */
export function transformWith(parserOverride?: (source: string, options: never) => unknown): Transform {
  const require = createRequire(import.meta.url);
  const core: Core = require('@babel/core');
  const options = {
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    compact: false,
    sourceMaps: true,
    parserOpts: { plugins: ['decorators-legacy', 'decoratorAutoAccessors'] },
    plugins: parserOverride ? [{ parserOverride }] : [],
    presets: [
      [require('@babel/preset-typescript'), { allowDeclareFields: true }],
      // In development, each element gets its line and column.
      [require('@babel/preset-react'), { runtime: 'automatic', development: true }],
    ],
  };
  return (source, filename) => {
    const { code, map } = core.transformSync(source, { ...options, filename });
    return `${code}\n${map.mappings}\n${map.names}`;
  };
}
