import type { RuleDescription } from '../source/rule-description';

export const REVIEW_RULES: readonly RuleDescription[] = [
  {
    id: 'style/node-name',
    severity: 'note',
    summary: 'A patch adds a node whose name has an underscore.',
    details:
      'The kernel writes node names with dashes. Labels are the ones with underscores: `pru_encoder: pru-encoder { … };`.',
  },
  {
    id: 'style/alignment',
    severity: 'note',
    summary: 'A patch adds a continuation line that does not start under the first value of its property.',
    details:
      'Indent with tabs, eight columns wide, and then with spaces up to the opening `<` or `"` of the line above. It is not reported for a copy of a mail that has lost its indentation.',
  },
  {
    id: 'style/property-order',
    severity: 'note',
    summary: 'A patch adds a property out of the order of the kernel’s DTS coding style.',
    details:
      '`compatible` comes first, then `reg`, then `ranges`, and `status` is the last property before the child nodes.',
  },
  {
    id: 'style/whitespace',
    severity: 'note',
    summary: 'A patch adds a line of device-tree source that is indented with spaces or ends in white space.',
    details: 'Indent with tabs. It is not reported for a copy of a mail whose white space was damaged on the way.',
  },
];
