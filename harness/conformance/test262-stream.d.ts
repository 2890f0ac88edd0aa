declare module 'test262-stream' {
  import { Readable } from 'node:stream';

  export interface Scenario {
    file: string;
    contents: string;
    scenario: 'default' | 'strict mode';
    attrs: { flags: Record<string, true>; features?: string[]; negative?: { phase: string } };
  }

  export default class TestStream extends Readable {
    constructor(directory: string, options?: { omitRuntime?: boolean; paths?: string[] });
  }
}
