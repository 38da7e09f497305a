import { interruptParentOf } from '../../dts/interrupts';
import type { DtNode, Tree } from '../../dts/tree';
import { cellsOf } from '../../dts/values';
import { FIRST_LINUX_HOST } from '../../pru/hardware';
import type { Subsystem } from '../../pru/model';
import { hex } from '../../source/words';
import { setProperty } from '../helpers/fixes';
import { deletionMarks, enablers, nodeMark, placed, valueMark } from '../helpers/places';
import { agreeing, deviceName } from '../helpers/wording';
import { bindingOn, type Report, type RuleContext, type RuleSet } from '../rule';

const RESERVED = 'ti,irqs-reserved';
const OUTPUTS = ['interrupts', 'interrupts-extended', 'interrupt-names'];

export const hostLines: RuleSet = {
  descriptions: [
    {
      id: 'intc/host-unnamed',
      severity: 'error',
      summary: 'A `host_intrN` is neither named nor reserved, so the controller fails to probe.',
      details:
        'The driver asks for `host_intr0` to `host_intr7` by name, skipping those whose bits are set in the one-byte ' +
        '`ti,irqs-reserved`. Without the controller, every consumer of its interrupts waits for ever.',
    },
  ],
  check: (context) => context.subsystems.flatMap((subsystem) => unnamed(subsystem, context)),
};

/** Whether the lines could be followed: a fragment may not show where they go. */
function isKnown(node: DtNode, tree: Tree): boolean {
  if (node.partial || [...OUTPUTS, RESERVED].some((name) => node.properties.get(name)?.broken)) return false;
  const extended = node.properties.get('interrupts-extended');
  if (extended)
    return cellsOf(extended).every(
      ({ reference }) => !reference || (reference.target && !reference.target.placeholder),
    );
  return !node.properties.has('interrupts') || interruptParentOf(node, tree) !== undefined;
}

function unnamed({ controller, dialect }: Subsystem, { nodeAt, tree }: RuleContext): Report[] {
  if (!controller?.enabled || (dialect !== 'mainline' && dialect !== 'ti-5.4')) return [];
  const node = nodeAt(controller.path);
  const lost = controller.lines.filter(({ reserved, target }) => !reserved && target === undefined);
  if (!lost[0] || !isKnown(node, tree)) return [];
  const numbers = controller.lines
    .filter(({ target, reserved }) => reserved || !target)
    .map(({ host }) => host - FIRST_LINUX_HOST);
  const value = dialect === 'mainline' ? hex(numbers.reduce((mask, line) => mask | (1 << line), 0)) : numbers.join(' ');
  const names = lost.map(({ name }) => name);
  return [
    {
      rule: 'intc/host-unnamed',
      severity: 'error',
      message: `${agreeing(names, 'is', 'are')} neither connected nor reserved in ${controller.name}`,
      hint: `At boot, the controller fails to probe, and every consumer of its interrupts waits for ever. Each line needs an entry in both interrupts and interrupt-names, or its bit in ${RESERVED}.`,
      log: `pruss-intc ${deviceName(node)}: error -ENXIO: IRQ ${lost[0].name} not found`,
      ...placed(
        nodeMark(node),
        OUTPUTS.flatMap((name) => valueMark(node, name, name === 'interrupt-names' ? 'their names' : 'the lines')),
        valueMark(node, RESERVED, 'the reserved ones'),
        deletionMarks(node, ...OUTPUTS, RESERVED),
        enablers(node),
      ),
      node: node.path,
      property: 'interrupt-names',
      fixes: [
        {
          title: `Reserve ${names.length > 1 ? 'them' : names[0]}`,
          changes: [setProperty(node, RESERVED, `/bits/ 8 <${value}>`)],
        },
      ],
      follows: bindingOn(node.path, RESERVED),
    },
  ];
}
