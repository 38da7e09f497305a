import type { RuleDescription } from '../source/rule-description';

export const BINDING_RULES: readonly RuleDescription[] = [
  {
    id: 'binding/missing-property',
    severity: 'error',
    summary: 'A node lacks a property or child that its binding requires.',
    details:
      'A node with `status = "disabled"`, or below one, may leave required properties for a board to fill in. A property that needs another, as `clock-names` needs `clocks`, needs it even there.',
  },
  {
    id: 'binding/unexpected-property',
    severity: 'error',
    summary: 'A node has a property that its binding does not allow.',
    details: 'No driver reads it. Most often the name is misspelt, or belongs to another kernel’s binding.',
  },
  {
    id: 'binding/unexpected-child',
    severity: 'error',
    summary: 'A node has a child whose name its binding does not allow.',
    details: 'Drivers often find their children by name. The finding’s `node` is the parent.',
  },
  {
    id: 'binding/type',
    severity: 'error',
    summary: 'A value is of the wrong kind or width.',
    details:
      'A compiled tree holds only bytes, and the driver reads them as the binding’s type. `<0x20>` read as an 8-bit number is 0: write `/bits/ 8 <0x20>`.',
  },
  {
    id: 'binding/value',
    severity: 'error',
    summary: 'A cell or string is not one that the binding allows at its position.',
  },
  {
    id: 'binding/length',
    severity: 'error',
    summary: 'A list has too few or too many entries, or an entry too few or too many cells.',
    details:
      'Entries are counted as the kernel counts them, by `#address-cells`, `#interrupt-cells` and the like, not by where `<` and `>` stand.',
  },
  {
    id: 'binding/node-name',
    severity: 'error',
    summary: 'A node’s name is not one that its binding allows.',
  },
  {
    id: 'binding/combination',
    severity: 'error',
    summary: 'A node has properties that its binding does not allow together.',
  },
  {
    id: 'binding/unknown-compatible',
    severity: 'note',
    summary: 'No binding has a node’s compatible, but one has a string that differs only by a slip of the keys.',
    details: 'If it is misspelt, no driver binds to the node, and no binding checks it.',
  },
  {
    id: 'binding/no-core-schemas',
    severity: 'note',
    summary: 'Bindings refer to dt-schema’s core schemas, which are not loaded.',
    details:
      'A kernel tree does not hold them. Install dt-schema, pass its `schemas` folder with `--bindings`, or open that folder in the editor. Until then, whatever depends on them is left unjudged.',
  },
  {
    id: 'binding/unresolved-ref',
    severity: 'note',
    summary: 'A binding that applies to the tree refers to a schema that is not loaded.',
    details: 'The rest of the binding is still applied. In the binding’s own file, this is an error on the `$ref`.',
  },
  {
    id: 'binding/broken',
    severity: 'note',
    summary: 'A binding cannot be read or applied, and is skipped.',
    details: 'The other bindings still apply. `prudent check FILE.yaml` shows its mistakes on their lines.',
  },
  {
    id: 'binding/yaml',
    severity: 'error',
    summary: 'A binding file is not valid YAML, or is past a limit on size, nesting or aliases.',
  },
  {
    id: 'binding/schema',
    severity: 'error',
    summary: 'A binding file has a mistake in its schema.',
    details:
      'Such as an unknown keyword, a value of the wrong kind, a pattern that does not compile or a missing `$id`. What only breaks the kernel’s conventions for bindings is a warning.',
  },
  {
    id: 'binding/unmatched-example',
    severity: 'error',
    summary: 'A compatible in a binding’s example matches no binding.',
    details:
      'Nothing checks that node, so the example proves nothing. It is a note where the kernel’s bindings, which may have that compatible, are not loaded.',
  },
];
