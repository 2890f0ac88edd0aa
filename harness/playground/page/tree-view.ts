/** Draws an outline's rows, and turns clicks and keys into changes of it. */
import type { TextRange } from '../../../parser/entries/typescript/index.ts';
import { counted } from '../../report/numbers.ts';
import { element } from './dom.ts';
import { hasChildren, isNode, type Outline, type Row } from './outline.ts';

const LONGEST_STRING: number = 60;
const leftOut = { earlier: 'earlier item', later: 'later item', enclosing: 'enclosing level' } as const;

function describe(value: unknown): HTMLElement[] {
  if (isNode(value))
    return [element('span', 'type', value.type), element('span', 'aside', `${value.start}–${value.end}`)];
  if (Array.isArray(value)) return [element('span', 'aside', value.length > 0 ? counted(value.length, 'item') : '[]')];
  if (hasChildren(value)) return [element('span', 'aside', '{…}')];
  const text = typeof value === 'bigint' ? `${value}n` : String(value);
  const short = text.length > LONGEST_STRING ? `${text.slice(0, LONGEST_STRING)}…` : text;
  return [
    typeof value === 'string'
      ? element('span', 'tok-string', JSON.stringify(short))
      : element('span', 'tok-number', short),
  ];
}

function drawRow(row: Row, index: number): HTMLElement {
  const line = element('div', 'row');
  line.id = `row-${index}`;
  line.role = 'treeitem';
  line.ariaLevel = String(row.depth + 1);
  line.style.setProperty('--depth', String(row.depth));
  if (row.kind !== 'value') {
    line.append(element('span', 'more', `… ${counted(row.count, leftOut[row.kind])}`));
    return line;
  }
  if (hasChildren(row.value)) line.ariaExpanded = String(row.fold.open);
  line.append(element('span', 'arrow'));
  if (row.key !== null) line.append(element('span', 'key', `${row.key}:`));
  line.append(...describe(row.value));
  return line;
}

export interface TreeListener {
  select(range: TextRange): void;
  /** The pointer or the keyboard is on a node, or has left the tree. */
  hover(range: TextRange | null): void;
}

export class TreeView {
  private readonly container: HTMLElement;
  private readonly listener: TreeListener;
  private outline: Outline | undefined;
  private rows: Row[] = [];
  /** The row that the keyboard acts on. */
  private active = 0;

  constructor(container: HTMLElement, listener: TreeListener) {
    this.container = container;
    this.listener = listener;
    container.onmousemove = (event): void => this.hover(this.indexOf(event.target as Element));
    container.onmouseleave = (): void => listener.hover(null);
    container.onblur = (): void => listener.hover(null);
    container.onclick = (event): void => this.click(event.target as Element);
    container.onkeydown = (event): void => {
      if (this.press(event.key)) event.preventDefault();
    };
  }

  show(outline: Outline): void {
    this.outline = outline;
    this.container.ariaBusy = 'false';
    this.draw();
    this.active = this.rows.findIndex((row) => row.kind === 'value' && row.fold === outline.selected);
    this.markActive();
    const { container } = this;
    const { offsetTop, firstElementChild } = container.children[this.active] as HTMLElement;
    const left = (firstElementChild as HTMLElement).offsetLeft;
    // Unlike scrollIntoView, this never moves the page, which on a phone would take the editor out of sight.
    container.scrollTo(Math.max(0, left - container.clientWidth / 3), offsetTop - container.clientHeight / 2);
  }

  /** Until the next `show`, the rows are of an older text, and do not react. */
  expire(): void {
    this.outline = undefined;
    this.container.ariaBusy = 'true';
  }

  private draw(): void {
    const outline = this.outline as Outline;
    this.rows = outline.rows();
    const lines = this.rows.map((row, index) => {
      const line = drawRow(row, index);
      line.ariaSelected = String(row.kind === 'value' && row.fold === outline.selected);
      return line;
    });
    this.container.replaceChildren(...lines);
  }

  private markActive(): void {
    this.container.querySelector('.active')?.classList.remove('active');
    this.container.children[this.active].classList.add('active');
    this.container.setAttribute('aria-activedescendant', `row-${this.active}`);
  }

  /** Of the row that holds the element, or -1 where none reacts. */
  private indexOf(target: Element): number {
    return this.outline ? [...this.container.children].indexOf(target.closest('.row') as Element) : -1;
  }

  /** A field or a list stands for the node that has it. */
  private hover(index: number): void {
    let depth = Number.POSITIVE_INFINITY;
    for (const row of this.rows.slice(0, index + 1).reverse()) {
      if (row.depth >= depth) continue;
      if (row.kind === 'value' && isNode(row.value)) {
        this.listener.hover(row.value);
        return;
      }
      depth = row.depth;
    }
    this.listener.hover(null);
  }

  private click(target: Element): void {
    const index = this.indexOf(target);
    if (index < 0) return;
    this.active = index;
    this.act(!target.matches('.arrow'));
  }

  /** Selecting a node unfolds it; anything else is folded or unfolded. */
  private act(selects: boolean): void {
    const outline = this.outline as Outline;
    const row = this.rows[this.active];
    if (selects && row.kind === 'value' && isNode(row.value)) {
      outline.selected = row.fold;
      row.fold.open = true;
      this.listener.select(row.value);
    } else {
      outline.toggle(row);
    }
    this.draw();
    this.markActive();
  }

  /** The keys of the ARIA tree pattern. Returns whether the key is one. */
  private press(key: string): boolean {
    if (!this.outline) return false;
    const { rows, active } = this;
    const expanded = this.container.children[active].ariaExpanded;
    const moves: Record<string, number | undefined> = {
      ArrowUp: active - 1,
      ArrowDown: active + 1,
      ArrowLeft: rows.slice(0, active).findLastIndex(({ depth }) => depth < rows[active].depth),
      ArrowRight: expanded === 'true' ? active + 1 : active,
      Home: 0,
      End: rows.length - 1,
    };
    const target = moves[key];
    if (key === 'Enter' || key === ' ') this.act(true);
    else if ((key === 'ArrowLeft' && expanded === 'true') || (key === 'ArrowRight' && expanded === 'false'))
      this.act(false);
    else if (target === undefined) return false;
    else this.active = Math.max(0, Math.min(target, rows.length - 1));
    this.markActive();
    this.hover(this.active);
    this.container.children[this.active].scrollIntoView({ block: 'nearest' });
    return true;
  }
}
