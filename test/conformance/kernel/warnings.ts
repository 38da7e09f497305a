const RULE_BY_CHECK = [
  [/_is_(cell|string|string_list)$|^chosen_node_bootargs$/, 'tree/property-type'],
  [/^node_name_vs_property_name$/, 'tree/name-clash'],
  [/^reg_format$/, 'tree/reg-format'],
  [/ranges_format$/, 'tree/ranges-format'],
  [/^unit_address_format$/, 'tree/unit-address'],
  [/^avoid_default_addr_size$/, 'tree/default-cells'],
  [/^pci_/, 'tree/pci-bus'],
  [/^i2c_/, 'tree/i2c-bus'],
  [/^spi_/, 'tree/spi-bus'],
  [/chosen/, 'tree/chosen'],
  [/^graph_/, 'tree/graph'],
  [/^interrupts_property$/, 'tree/interrupts'],
  [/^interrupt_provider$/, 'tree/interrupt-provider'],
  [/^interrupt_map$/, 'tree/interrupt-map'],
  [/_property$/, 'tree/phandle-arguments'],
];

/** dtc 1.6 lacks these checks, or makes them differently from the kernel's copy. */
const CHANGED_IN_1_7 = [
  'tree/interrupt-provider',
  'tree/interrupt-map',
  'tree/name-clash',
  'tree/graph',
  'tree/phandle-arguments',
];

const ruleOf = (check) => RULE_BY_CHECK.find(([pattern]) => pattern.test(check))?.[1] ?? check;

/** Compares warnings as pairs of a rule and a node. */
export function compareWarnings(log, findings, version) {
  const comparable = (rule) =>
    rule.startsWith('tree/') && !(/^1\.[0-6]\./.test(version) && CHANGED_IN_1_7.includes(rule));
  const pairs = (list) => new Set(list.filter(([rule]) => comparable(rule)).map((pair) => pair.join(' ')));
  const theirs = pairs(
    [...log.matchAll(/Warning \((\w+)\): (\/[^:]*)/g)].map(([, check, node]) => [ruleOf(check), node]),
  );
  const ours = pairs(findings.filter(({ severity }) => severity === 'warning').map(({ rule, node }) => [rule, node]));
  // After some faults dtc gives up a later check for the whole tree, where Prudent goes on.
  const givenUp = [...log.matchAll(/Warning \((\w+)\): Failed prerequisite/g)].map(([, check]) => ruleOf(check));
  return {
    expected: theirs.size,
    missed: [...theirs].filter((pair) => !ours.has(pair)),
    extra: [...ours].filter((pair) => !theirs.has(pair) && !givenUp.some((rule) => pair.startsWith(rule))),
  };
}
