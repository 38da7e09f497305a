import { create } from 'zustand';
import { partsOf } from '../../../analysis/model-reading';
import type { PruModel } from '../../../pru/model';
import type { LocatedFinding } from '../../../source/finding';

export const SCOPES = [
  { value: 'all', label: 'Whole board' },
  { value: 'pru', label: 'PRU only' },
  { value: 'file', label: 'This file' },
] as const;

export type Scope = (typeof SCOPES)[number]['value'];

/** Which findings the list shows. Under a kernel's bindings, an old board has dozens that concern other devices. */
export const useScope = create<Scope>(() => 'all');

/** Only what bindings and dtc say of other nodes is left out of `pru`: a syntax error concerns everything. */
export function scopeTest(scope: Scope, model: PruModel, activeFile?: string): (finding: LocatedFinding) => boolean {
  if (scope === 'all') return () => true;
  if (scope === 'file') return (finding) => [finding, ...finding.related].some(({ file }) => file === activeFile);
  const paths = partsOf(model).map(({ path }) => `${path}/`);
  return ({ rule, node }) =>
    node === undefined || !/^(binding|tree)\//.test(rule) || paths.some((path) => `${node}/`.startsWith(path));
}
