import { format } from 'prettier';
import { expect, test } from 'vitest';
import { RULE_CATALOG, ruleFamilies } from '../../src/analysis/rule-catalog';
import { RULE_NAMES } from '../../src/source/rule-ids';

const INTRODUCTION = `<!-- Generated from the rules' own descriptions by: npx vitest run test/rules/reference --update -->

# Rules

Every finding names its rule. \`prudent explain RULE\` prints the same text as this page, and the editor has it under
Reference. The rules follow the drivers of Linux 6.12 (for ICSSM Ethernet, its later mainline driver) and of TI's
kernels; they have not been tried on hardware.

- A node counts only when it and all its ancestors have no \`status\`, or \`"okay"\` or \`"ok"\`.
- A finding's places are the statements that take part. The one written last is its main place.
- One cause gives one finding. Where a binding names the cause, its finding carries the rule's advice.

## Silencing a rule

| Where | How |
| --- | --- |
| One line | \`/* prudent-ignore pins/conflict */\` at its end |
| One statement | The same comment on a line of its own above it |
| Everywhere | \`--silence pins/conflict\`, or the workspace's settings |

The comment works at any of a finding's places. It takes several rules, a family such as \`tree/\`, and a reason:
\`// prudent-ignore intc/host-not-linux, pru/overlap: the driver only raises this event\`.
`;

function ruleText({ id, severity, summary, details = '' }) {
  return `### ${id}\n\n**${severity[0].toUpperCase()}${severity.slice(1)}.** ${summary}\n\n${details}\n`;
}

test('docs/rules.md is what the rules say of themselves', async () => {
  const families = ruleFamilies();
  const page = [
    INTRODUCTION,
    ...families.flatMap(({ title, rules }) => [`## ${title}\n`, ...rules.map(ruleText)]),
  ].join('\n');
  const markdown = await format(page, { parser: 'markdown', printWidth: 120, proseWrap: 'always' });
  await expect(markdown).toMatchFileSnapshot('../../docs/rules.md');
});

test('each rule is described once', () => {
  const ids = Object.entries(RULE_NAMES).flatMap(([family, names]) => names.map((name) => `${family}/${name}`));
  expect(RULE_CATALOG.map(({ id }) => id).sort()).toEqual([...new Set(ids)].sort());
});
