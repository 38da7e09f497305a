import { Cpu } from 'lucide-react';
import type { Absence } from '../../../pru/model';
import { Button, EmptyState } from '../../base/ui';
import { reveal } from '../../workspace/actions';

export function NoSubsystem({ absence }: { absence: Absence }) {
  const { title, explanation, at } = absence;
  return (
    <EmptyState icon={Cpu} title={title} actions={at && <Button onClick={() => reveal(at)}>Show the source</Button>}>
      {explanation}
    </EmptyState>
  );
}
