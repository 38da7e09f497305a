import { Select } from '../../base/ui';
import { frontPanel } from '../../workbench/plugins';
import { useStore } from '../../workspace/store';
import { SCOPES, useScope } from './scope';

const FEW_FAULTS = 5;

/** Offered once the list is too long to take in, and for as long as it hides something. */
export function ScopeChoice() {
  const scope = useScope();
  const isLong = useStore(({ result }) => (result?.located[FEW_FAULTS]?.severity ?? 'note') !== 'note');
  const isInFront = useStore(({ shown }) => frontPanel('bottom', shown)?.id === 'problems');
  if (!isInFront || (!isLong && scope === 'all')) return null;
  return (
    <Select
      className="problem-scope"
      aria-label="Problems to list"
      value={scope}
      options={SCOPES}
      onChange={(chosen) => useScope.setState(chosen, true)}
    />
  );
}
