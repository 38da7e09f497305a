import { SlotTabs } from './slot-tabs';

export default function ReferenceMode() {
  return <SlotTabs slot="reference" label="Reference" />;
}
