// The shape of a PRU Ethernet node.
import type { DtNode } from '../dts/tree';
import { baseName, disablerOf, numberIn } from '../dts/values';
import { ALL_SOCS } from '../targets/socs';
import { childNamed, compatibleMatching } from './recognise';

export interface Port {
  readonly node: DtNode;
  readonly slice: 0 | 1;
  readonly enabled: boolean;
}

export interface Ethernet {
  readonly kind: 'icssg-ethernet' | 'icssm-ethernet';
  /** The first AM65x silicon, which has no Tx_PRU. */
  readonly sr1: boolean;
  /** TI's form up to 5.10: ports named `ethernet-mii0` and `ethernet-mii1`, and no `ti,` before the parts. */
  readonly vendorForm: boolean;
  readonly ports: readonly Port[];
}

const SOCS_COMPATIBLES = ALL_SOCS.flatMap(({ ethernet }) => ethernet.compatible ?? []);
const ETHERNET = new RegExp(`^(?:ti,\\w+-(?:sr1-)?icssg-prueth|${SOCS_COMPATIBLES.join('|')})(?:-sr1)?$`);

export function ethernetOf(node: DtNode): Ethernet | undefined {
  const compatible = compatibleMatching(node, ETHERNET);
  if (!compatible) return undefined;
  const icssg = compatible.includes('icssg');
  const vendorPorts = node.children.filter(({ name }) => /^ethernet-mii[01]$/.test(name));
  const ports = childNamed(node, 'ethernet-ports')?.children ?? [];
  return {
    kind: icssg ? 'icssg-ethernet' : 'icssm-ethernet',
    sr1: compatible.includes('sr1'),
    vendorForm: vendorPorts.length > 0,
    ports: [
      ...vendorPorts.flatMap((port) => portAt(port, Number(port.name.at(-1)), node)),
      ...ports
        .filter((port) => baseName(port) === (icssg ? 'port' : 'ethernet-port'))
        .flatMap((port) => portAt(port, numberIn(port, 'reg'), node)),
    ],
  };
}

/** The drivers ask for a port's own `status`, and never for that of `ethernet-ports`. */
function portAt(node: DtNode, slice: number | undefined, owner: DtNode): Port[] {
  const enabled = disablerOf(node) !== node && !disablerOf(owner);
  return slice === 0 || slice === 1 ? [{ node, slice, enabled }] : [];
}

/** Whether the driver takes entry `index` of its core list: ICSSM and SR1.0 skip the slice of a port that is off. */
export function takesCore({ kind, sr1, ports }: Ethernet, index: number): boolean {
  if ((kind === 'icssg-ethernet' && !sr1) || !ports.some(({ enabled }) => enabled)) return true;
  const slice = sr1 ? index >> 1 : index;
  return ports.some((port) => port.enabled && port.slice === slice);
}
