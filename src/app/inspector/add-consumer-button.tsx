import { Plus } from 'lucide-react';
import { openDialog } from '../frame/dialogs';
import { Button } from '../ui';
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
