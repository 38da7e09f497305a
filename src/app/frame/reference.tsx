import { SlotTabs } from './slot-tabs';

export default function Reference() {
  return <SlotTabs slot="reference" label="Reference" />;
}
