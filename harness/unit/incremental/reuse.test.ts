import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { analysisReuseCases } from './analysis-reuse-cases.ts';
import { languageReuseCases } from './language-reuse-cases.ts';
import { checkReuseCase } from './reuse-case.ts';
import { reuseCases } from './reuse-cases.ts';

for (const [name, reuseCase] of Object.entries(reuseCases)) {
  test(name, () => assert.is(checkReuseCase(escarp, reuseCase), null));
}

for (const [name, reuseCase] of Object.entries({ ...languageReuseCases, ...analysisReuseCases })) {
  test(name, () => assert.is(checkReuseCase(languages, reuseCase), null));
}

test.run();
