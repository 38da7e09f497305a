import { BINDING_RULES } from '../bindings/rule-descriptions';
import { SOURCE_RULES } from '../dts/rule-descriptions';
import { REVIEW_RULES } from '../review/rule-descriptions';
import { RULE_SETS } from '../rules/rule-sets';
import type { RuleDescription } from '../source/rule-description';

export { namesRule } from '../rules/silence';

export const RULE_CATALOG: readonly RuleDescription[] = [
  ...RULE_SETS.flatMap(({ descriptions }) => descriptions),
  ...SOURCE_RULES,
  ...BINDING_RULES,
  ...REVIEW_RULES,
];
