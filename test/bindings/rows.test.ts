import { expect, test } from 'vitest';
import { board, device, head, libraryOf, treeOf, TYPES } from './support';

// Declared apart, as dt-schema does: a length beside the type would fix the shape of the value.
const typed = (list) => `${head('type.yaml')}select: true\nproperties:\n  ${list}: { $ref: ${TYPES}/phandle-array }\n`;

// The name of the provider's count is not always the list's less an s.
test.each([
  ['mboxes', '#mbox-cells'],
  ['dma-masters', '#dma-cells'],
  ['cooling-device', '#cooling-cells'],
  ['msi-parent', '#msi-cells'],
  ['sound-dai', '#sound-dai-cells'],
  ['assigned-clock-parents', '#clock-cells'],
  ['resets', '#reset-cells'],
])('%s is cut into entries by the provider’s %s', (list, counter) => {
  const library = libraryOf(device(`${list}: { maxItems: 1 }`, ''), typed(list));
  const faultsWith = (value) =>
    library
      .validate(treeOf(`${board(`${list} = ${value};`)} / { p: provider { ${counter} = <2>; }; };`))
      .filter(({ rule }) => rule === 'binding/length')
      .map(({ message }) => message);
  expect(faultsWith('<&p 1 2>')).toEqual([]);
  expect(faultsWith('<&p 1 2 &p 3 4>')).toEqual([`${list} takes 1 entry, not 2`]);
});
