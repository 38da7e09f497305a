// The cores that an Ethernet driver takes, by position.
import { ethernetOf, type Ethernet } from '../../pru/ethernet';
import { CORE_SLOTS } from '../../pru/hardware';
import type { ActiveConsumer } from '../rule';

export function slotsOf({ kind, sr1, vendorForm }: Ethernet, { claims }: ActiveConsumer) {
  if (kind === 'icssm-ethernet') return CORE_SLOTS.filter((slot) => slot.kind === 'pru');
  // TI's 4.19 knew only the first silicon, by the compatible that later came to mean the second.
  const withoutTx = sr1 || (vendorForm && claims.length === 4);
  return CORE_SLOTS.filter((slot) => !withoutTx || slot.kind !== 'tx_pru');
}

/** Whether eth/core-order speaks for the length of a consumer's core list. */
export function hasWrongCount(consumer: ActiveConsumer): boolean {
  const ethernet = ethernetOf(consumer.node);
  if (!ethernet) return false;
  const { length } = slotsOf(ethernet, consumer);
  const lastPort = ethernet.ports.findLast(({ enabled }) => enabled);
  // A driver that takes only the slices in use never reads the second half of the list.
  const halfWillDo = (ethernet.sr1 || ethernet.kind === 'icssm-ethernet') && lastPort?.slice === 0;
  return consumer.claims.length !== length && !(halfWillDo && consumer.claims.length === length / 2);
}
