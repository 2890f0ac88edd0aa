declare module 'amaro' {
  interface Options {
    mode: 'strip-only';
    parser?: { syntax?: 'typescript'; tsx?: boolean; decorators?: boolean };
  }
  export function transformSync(source: string, options: Options): { code: string };
}
