import type { Lang } from '../../corpora/langs.ts';
import { type FieldRule, javaScriptRules, languageRules, type Rule, type TreeRules } from './tree-rules.ts';

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isOffset(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function isPosition(value: unknown): boolean {
  return isObject(value) && isOffset(value.line) && value.line > 0 && isOffset(value.column);
}

function isPlace(value: unknown): value is Fields {
  return isObject(value) && typeof value.message === 'string' && isOffset(value.start) && isOffset(value.length);
}

function isDiagnostic(value: unknown): boolean {
  return (
    isPlace(value) &&
    value.kind === 'error' &&
    (value.source === 'lexer' || value.source === 'parser' || value.source === 'early') &&
    typeof value.code === 'string' &&
    (!('related' in value) || isPlace(value.related))
  );
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return typeof value.type === 'string' ? value.type : 'an object';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** Whether `key` is one of the fields that options add, and well formed. */
function isOptionalField(node: Fields, key: string, hasOffsets: boolean, rules: TreeRules): boolean {
  const value = node[key];
  switch (key) {
    case 'start':
    case 'end':
      return hasOffsets;
    case 'loc':
      return hasOffsets && isObject(value) && isPosition(value.start) && isPosition(value.end);
    case 'meta':
      return isObject(value) && typeof value.asi === 'boolean' && typeof value.newlineBeforeNextToken === 'boolean';
    default:
      return key === 'raw' && typeof value === 'string' && rules.literal.nodes.has(node.type as string);
  }
}

class Validation {
  private readonly rules: TreeRules;
  private readonly hasOffsets: boolean;
  private readonly isRecovered: boolean;
  private readonly pending: Fields[] = [];
  private readonly valueRules: (Rule | null)[] = [];
  private readonly seen: Set<Fields> = new Set();
  /** Where the previous child of the current node ended. */
  private cursor = 0;

  constructor(root: Fields, rules: TreeRules) {
    this.rules = rules;
    this.hasOffsets = root.type === 'RootNode' || 'start' in root;
    this.isRecovered = Array.isArray(root.diagnostics) && root.diagnostics.length > 0;
    this.pending.push(root);
    this.valueRules.push(null);
  }

  run(): string | null {
    for (let node = this.pending.pop(); node; node = this.pending.pop()) {
      const fault = this.checkNode(node, this.valueRules.pop() ?? null);
      if (fault) return `${node.type}${this.hasOffsets ? ` at ${node.start}..${node.end}` : ''}: ${fault}`;
    }
    return null;
  }

  private checkNode(node: Fields, valueRule: Rule | null): string | null {
    const type = node.type as string;
    if (!this.isRecovered && (node.name === '' || this.rules.recovered.nodes.has(type))) {
      return `${node.name === '' ? 'an empty name' : 'this node'} needs a RootNode with diagnostics`;
    }
    const fields = this.rules.fields.get(type) as Map<string, FieldRule>;
    for (const key in node) {
      if (key === 'type' || fields.has(key) || isOptionalField(node, key, this.hasOffsets, this.rules)) continue;
      return `the field ${key} is unexpected or malformed`;
    }
    this.cursor = node.start as number;
    for (const [name, { rule, added }] of fields) {
      if (added && !(name in node)) continue;
      const fault = this.checkValue(node, node[name], name === 'value' && valueRule ? valueRule : rule);
      if (fault) return `${name} ${fault}`;
    }
    return null;
  }

  private checkValue(parent: Fields, value: unknown, rule: Rule): string | null {
    if (isObject(value)) {
      const valueRule = rule.nodes.get(value.type as string);
      if (valueRule !== undefined) return this.checkChild(parent, value, valueRule);
      if (rule.kinds.has('Diagnostic') && isDiagnostic(value)) return null;
    } else if (Array.isArray(value) && rule.item) {
      for (let index = 0; index < value.length; index++) {
        const fault = this.checkValue(parent, value[index], rule.item);
        if (fault) return `item ${index} ${fault}`;
      }
      return null;
    } else if (rule.kinds.has(value === null ? 'null' : typeof value) || rule.words.has(value as string)) {
      if (!Number.isNaN(value)) return null;
    } else if (value === true && rule.kinds.has('true')) return null;
    return `is ${describe(value)}; expected ${rule.text}`;
  }

  private checkChild(parent: Fields, child: Fields, valueRule: Rule | null): string | null {
    const { start, end } = child;
    if (this.hasOffsets) {
      if (!isOffset(start) || !isOffset(end) || end < start) return `has the offsets ${start}..${end}`;
      if (start < (parent.start as number) || end > (parent.end as number)) {
        return `at ${start}..${end} is outside its parent`;
      }
      if (start < this.cursor) return `at ${start}..${end} is out of source order`;
      this.cursor = end;
    }
    // Spans that nest and do not overlap already rule out sharing, unless a node is empty or fills its parent.
    if (!this.hasOffsets || start === end || (start === parent.start && end === parent.end)) {
      if (this.seen.has(child)) return 'is a node that stands twice in the tree';
      this.seen.add(child);
    }
    this.pending.push(child);
    this.valueRules.push(valueRule);
    return null;
  }
}

/** Checks a native or recovered tree against the node table of its language, which a recovered root names itself. Returns the first fault, or null. */
export function validateTree(tree: unknown, lang: Lang = 'js'): string | null {
  const rules = lang !== 'js' || (isObject(tree) && 'lang' in tree) ? languageRules : javaScriptRules;
  if (!isObject(tree) || !rules.root.nodes.has(tree.type as string)) {
    return `the root is ${describe(tree)}; expected ${rules.root.text}`;
  }
  const { start, end } = tree;
  if ((tree.type === 'RootNode' || 'start' in tree) && !(isOffset(start) && isOffset(end) && start <= end)) {
    return `the root has the offsets ${start}..${end}`;
  }
  return new Validation(tree, rules).run();
}
