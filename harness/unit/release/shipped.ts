import { openInstallation } from '../../release/installation.ts';
import { entryFor } from '../../release/records.ts';
import { userProject } from '../package/installed.ts';

export const project = await userProject();
export const installation = await openInstallation(project);
export const parsers = {
  escarp: await installation.import('escarp'),
  'escarp/typescript': await installation.import('escarp/typescript'),
};
export const parserFor = (text) => parsers[entryFor(text)];
export const dictionaries = {
  estree: (await installation.import('escarp/estree')).estree,
  babel: (await installation.import('escarp/babel')).babel,
};

export const parse = ({ source, options }) =>
  parserFor({ options })[options.module ? 'parseModule' : 'parseScript'](source, options);
