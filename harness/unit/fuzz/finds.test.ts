import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { describeFind, keptFindsPath, readChains } from '../../fuzz/finds.ts';
import { runChain } from '../../fuzz/run-chain.ts';

test('every chain that the fuzzer once failed on passes', () => {
  const chains = readChains(keptFindsPath);
  assert.ok(chains.length > 0);
  for (const chain of chains) {
    const { failure } = runChain(chain.options.lang ? languages : escarp, chain);
    assert.is(failure, null, failure ? describeFind({ chain, failure }) : undefined);
  }
});

test.run();
