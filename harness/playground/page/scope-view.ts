/** The scopes, each inside its parent, with what they declare and capture. */
import type { EditorState } from '@codemirror/state';
import { analysisOf } from '../../../parser/entries/codemirror/index.ts';
import type { Analysis, NameBinding, Scope, TextRange } from '../../../parser/entries/typescript/index.ts';
import { counted } from '../../report/numbers.ts';
import { button, element } from './dom.ts';
import type { TreeListener } from './tree-view.ts';
import { LARGEST_CHEAP_TREE } from './trees.ts';

const MOST_SCOPES: number = 200;
const MOST_NAMES: number = 50;

function chainTo(scope: Scope): Scope[] {
  return scope.parent ? [...chainTo(scope.parent), scope] : [scope];
}

/** A line of names, or none if there are none. */
function nameLine<Item>(title: string, items: readonly Item[], draw: (item: Item) => HTMLElement): HTMLElement[] {
  if (items.length === 0) return [];
  const more = items.length > MOST_NAMES ? [element('span', 'aside', `… ${items.length - MOST_NAMES} more`)] : [];
  return [
    element('div', `names ${title}`, element('span', 'key', title), ...items.slice(0, MOST_NAMES).map(draw), ...more),
  ];
}

export class ScopeView {
  private readonly container: HTMLElement;
  private readonly listener: TreeListener;

  constructor(container: HTMLElement, listener: TreeListener) {
    this.container = container;
    this.listener = listener;
  }

  /** Listing all scopes, or counting uses, resolves the whole file. So a large one shows only those at the cursor. */
  show(state: EditorState): void {
    const { container } = this;
    const analysis = analysisOf(state);
    const current = analysis.scopeAt(state.selection.main.head);
    const isWhole = state.doc.length <= LARGEST_CHEAP_TREE && analysis.scopes.length <= MOST_SCOPES;
    const boxes = new Map<Scope | null, HTMLElement>([[null, container]]);
    container.replaceChildren(
      ...(isWhole ? this.drawGlobals(analysis) : [element('p', 'aside', 'The scopes around the cursor')]),
    );
    for (const scope of isWhole ? analysis.scopes : chainTo(current)) boxes.set(scope, this.drawScope(scope, isWhole));
    for (const [scope, box] of boxes) if (scope) boxes.get(scope.parent)?.append(box);
    const box = boxes.get(current) as HTMLElement;
    box.ariaCurrent = 'true';
    // Unlike scrollIntoView, this never moves the page.
    container.scrollTop = box.offsetTop - container.clientHeight / 2;
  }

  private drawGlobals({ unresolved }: Analysis): HTMLElement[] {
    const firstUses = new Map(unresolved.toReversed().map((use) => [use.name, use]));
    const uses = [...firstUses.values()].sort((a, b) => a.start - b.start);
    return nameLine('globals', uses, (use) => this.link(use, use.name));
  }

  private drawScope(scope: Scope, isWhole: boolean): HTMLElement {
    const span = element('span', 'aside', `${scope.start}–${scope.end}`);
    return element(
      'div',
      'scope',
      this.link(scope, element('span', 'type', scope.kind), span),
      ...nameLine('declares', scope.bindings, (binding) => this.drawBinding(binding, isWhole)),
      ...nameLine('captures', isWhole ? scope.captures : [], (each) =>
        this.link(each.declarations[0] ?? each.scope, each.name),
      ),
    );
  }

  private drawBinding(binding: NameBinding, countsUses: boolean): HTMLElement {
    const { name, kind, declarations, scope } = binding;
    const uses = countsUses ? `, ${counted(binding.references.length, 'use')}` : '';
    return this.link(declarations[0] ?? scope, name, element('span', 'aside', ` ${kind}${uses}`));
  }

  private link(range: TextRange, ...children: (Node | string)[]): HTMLElement {
    const { listener } = this;
    const link = button('', () => listener.select(range), ...children);
    link.onmouseenter = (): void => listener.hover(range);
    link.onmouseleave = (): void => listener.hover(null);
    return link;
  }
}
