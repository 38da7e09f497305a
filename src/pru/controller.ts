import { interruptsOf, type Interrupt } from '../dts/interrupts';
import type { DtNode, Tree } from '../dts/tree';
import { bytesOf, numberIn } from '../dts/values';
import { CONTROLLER_SIZES, FIRST_LINUX_HOST, LINUX_HOSTS } from './hardware';
import type { Controller, Dialect, HostLine } from './model';
import { mappedPartOf, nameOf, type Window } from './parts';
import { compatibleMatching } from './recognise';

export function controllerOf(node: DtNode, window: Window, dialect: Dialect, tree: Tree): Controller {
  const large = compatibleMatching(node, /icssg-intc$/) !== undefined;
  return {
    ...mappedPartOf(node, window),
    ...CONTROLLER_SIZES[large ? 'icssg' : 'pru-icss'],
    interruptCells: numberIn(node, '#interrupt-cells'),
    lines: linesOf(node, window.node, dialect, tree),
  };
}

function linesOf(controller: DtNode, subsystem: DtNode, dialect: Dialect, tree: Tree): HostLine[] {
  const own = interruptsOf(controller, tree);
  const outputs = own.length > 0 ? own : interruptsOf(subsystem, tree);
  const oldNames = dialect === 'proposal' || dialect === 'ti-4.x';
  const reserved = reservedMask(controller, dialect);
  return Array.from({ length: LINUX_HOSTS }, (_, line) => {
    const host = FIRST_LINUX_HOST + line;
    const name = oldNames ? `host${host}` : `host_intr${line}`;
    const output = outputs.find((interrupt) => interrupt.name === name && !interrupt.short);
    // Before `ti,irqs-reserved`, the driver knew which hosts each SoC keeps, and trees left those out.
    const kept = oldNames ? !output && outputs.length > 0 : ((reserved >> line) & 1) === 1;
    return { host, name, reserved: kept, target: output && describe(output), at: output?.at };
  });
}

/** TI's 5.4 lists the lines' numbers; later drivers read the first byte as a mask. */
function reservedMask(controller: DtNode, dialect: Dialect): number {
  const property = controller.properties.get('ti,irqs-reserved');
  const bytes = property ? bytesOf(property) : new Uint8Array();
  const isList = dialect === 'ti-5.4' && bytes.every((line) => line < LINUX_HOSTS);
  return isList ? bytes.reduce((mask, line) => mask | (1 << line), 0) : (bytes[0] ?? 0);
}

function describe({ controller, cells }: Interrupt): string {
  const [first, second] = cells.map(({ value }) => value);
  if (cells.length < 3) return `${nameOf(controller)} ${first}`;
  if (compatibleMatching(controller, /crossbar/)) return `crossbar ${second}`;
  return `GIC ${first === 0 ? 'SPI' : 'PPI'} ${second}`;
}
