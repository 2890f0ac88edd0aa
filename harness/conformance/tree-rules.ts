/** The node tables, in the form in which `tree-validator.ts` reads them. */
import { fieldsInSourceOrder, languageGroupTable, languageNodeTable } from '../../parser/ast/language-table.ts';
import { alternativesOf, groupTable, nodeTable } from '../../parser/ast/table.ts';

/** A type of the table, with its groups unfolded. */
export interface Rule {
  text: string;
  /** The node types allowed, each with the rule for its `value` where `PropertyName<X>` narrows that. */
  nodes: Map<string, Rule | null>;
  /** Results of `typeof`, and `null`, `true` and `Diagnostic`. */
  kinds: Set<string>;
  words: Set<string>;
  item: Rule | null;
}

export interface FieldRule {
  rule: Rule;
  /** A field that TypeScript adds is there only if the text has it. */
  added: boolean;
}

export interface TreeRules {
  /** By type, and then by name in source order. */
  fields: Map<string, Map<string, FieldRule>>;
  root: Rule;
  literal: Rule;
  recovered: Rule;
}

function rulesOf(nodes: typeof nodeTable, groups: typeof groupTable): TreeRules {
  const rules = new Map<string, Rule>();

  function ruleOf(text: string): Rule {
    const known = rules.get(text);
    if (known) return known;
    const rule: Rule = { text, nodes: new Map(), kinds: new Set(), words: new Set(), item: null };
    rules.set(text, rule);
    const alternatives = alternativesOf(text);
    for (const name of alternatives) {
      if (name.startsWith("'")) rule.words.add(name.slice(1, -1));
      else if (name.endsWith('[]')) rule.item = ruleOf(name.slice(0, -2));
      else if (name.endsWith('>')) rule.nodes.set('PropertyName', ruleOf(name.slice(name.indexOf('<') + 1, -1)));
      else if (name in groups) alternatives.push(...alternativesOf(groups[name]));
      else if (name in nodes) rule.nodes.set(name, null);
      else rule.kinds.add(name);
    }
    return rule;
  }

  const fields: TreeRules['fields'] = new Map();
  for (const [type, node] of Object.entries(nodes)) {
    const texts = { ...node.fields, ...node.added };
    const ruled = (name: string): [string, FieldRule] => [
      name,
      { rule: ruleOf(texts[name]), added: !(name in node.fields) },
    ];
    fields.set(type, new Map(fieldsInSourceOrder(node).map(ruled)));
  }
  return {
    fields,
    root: ruleOf('Script | Module | RootNode'),
    literal: ruleOf('Literal'),
    recovered: ruleOf('InvalidExpression | InvalidStatement | CoverInitializedName'),
  };
}

export const javaScriptRules: TreeRules = rulesOf(nodeTable, groupTable);
export const languageRules: TreeRules = rulesOf(languageNodeTable, languageGroupTable);
