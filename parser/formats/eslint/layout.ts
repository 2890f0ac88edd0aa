import * as builders from '../estree/builders.ts';
import { Layout, type LayoutSettings } from '../estree/layout.ts';
import { decodeAsEspree } from './entities.ts';

const settings: LayoutSettings = {
  locations: true,
  ranges: true,
  templateDelimiters: true,
  sharesAllPositions: true,
  decodeEntities: decodeAsEspree,
};

export function createLayout(source: string, withoutDirectives: boolean = false): Layout {
  return new Layout(builders, source, withoutDirectives ? { ...settings, withoutDirectives } : settings);
}
