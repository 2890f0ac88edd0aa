import { openInstallation } from '../../release/installation.ts';
import { userProject } from '../package/installed.ts';

export const project = await userProject();
export const installation = await openInstallation(project);
export const escarp = await installation.import('escarp');
export const dictionaries = {
  estree: (await installation.import('escarp/estree')).estree,
  babel: (await installation.import('escarp/babel')).babel,
};

export const parse = ({ source, options }) => escarp[options.module ? 'parseModule' : 'parseScript'](source, options);
