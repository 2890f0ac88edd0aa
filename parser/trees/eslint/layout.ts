import * as builders from '../estree/builders.ts';
import { Layout, type LayoutSettings } from '../estree/layout.ts';
import { TemplateStyle } from '../shared/site.ts';
import { decodeAsEspree } from './entities.ts';

const settings: LayoutSettings = {
  locations: true,
  ranges: true,
  templateStyle: TemplateStyle.Delimited,
  alwaysHasGenerator: true,
  decodeEntities: decodeAsEspree,
};

export function createLayout(source: string, more?: LayoutSettings): Layout {
  return new Layout(builders, source, { ...settings, ...more });
}
