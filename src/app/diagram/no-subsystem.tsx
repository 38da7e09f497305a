import { Cpu } from 'lucide-react';
import type { Absence } from '../../pru/model';
import { reveal } from '../state/actions';
import { Button, EmptyState } from '../ui';

export function NoSubsystem({ absence }: { absence: Absence }) {
  const { title, explanation, at } = absence;
  return (
    <EmptyState icon={Cpu} title={title} actions={at && <Button onClick={() => reveal(at)}>Show the source</Button>}>
      {explanation}
    </EmptyState>
  );
}
