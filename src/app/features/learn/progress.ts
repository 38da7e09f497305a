// The user's way along the guided path, kept in this browser.
import { attempt } from '../../base/notices';
import { recall, remember } from '../../base/preferences';
import { openWorkspace, show } from '../../workspace/actions';
import { openStored } from '../../workspace/storage/autosave';
import { useStore } from '../../workspace/store';
import { seedOfExercise, type Exercise } from './exercises';

const keyOf = ({ id }: Exercise, what: 'solved' | 'workspace') => `learn.v1.${id}.${what}`;

export function isSolved(exercise: Exercise): boolean {
  return recall(keyOf(exercise, 'solved')) !== undefined;
}

export function markSolved(exercise: Exercise): void {
  remember(keyOf(exercise, 'solved'), 'yes');
}

/** Opens the exercise as it starts, in a new workspace. An earlier attempt stays among the workspaces. */
export function startAfresh(exercise: Exercise): void {
  openWorkspace(seedOfExercise(exercise));
  remember(keyOf(exercise, 'workspace'), useStore.getState().workspace.id);
}

/** Goes back to the latest attempt, or starts the first. */
export function resume(exercise: Exercise): void {
  attempt(async () => {
    const id = recall(keyOf(exercise, 'workspace'));
    const found = id !== undefined && (id === useStore.getState().workspace.id || (await openStored(id)));
    if (found) show('edit');
    else startAfresh(exercise);
  });
}
