import { Plus } from 'lucide-react';
import { openDialog } from '../../base/dialogs';
import { Button } from '../../base/ui';
import { AddConsumerDialog, type Wishes } from './add-consumer-dialog';

export function openAddConsumer(wishes: Wishes = {}): void {
  openDialog(<AddConsumerDialog initial={wishes} />);
}

export default function AddConsumerButton() {
  return (
    <Button small icon={Plus} onClick={() => openAddConsumer()}>
      Add consumer
    </Button>
  );
}
