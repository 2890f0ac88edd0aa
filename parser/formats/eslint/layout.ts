import * as builders from '../estree/builders.ts';
import { Layout, type LayoutSettings } from '../estree/layout.ts';
import { decodeAsEspree } from './entities.ts';

const settings: LayoutSettings = {
  locations: true,
  ranges: true,
  templateDelimiters: true,
  alwaysHasGenerator: true,
  decodeEntities: decodeAsEspree,
};

export function createLayout(source: string, more?: LayoutSettings): Layout {
  return new Layout(builders, source, { ...settings, ...more });
}
