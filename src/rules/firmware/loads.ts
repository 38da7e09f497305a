import type { Core, Subsystem } from '../../pru/model';
import { enablers, placed, type Mark } from '../helpers/places';
import type { ActiveConsumer, RuleContext } from '../rule';

/** A core, and the name of what it would run. */
export interface Load {
  readonly subsystem: Subsystem;
  readonly core: Core;
  readonly name: string;
  /** The consumer or core whose `firmware-name` this is. */
  readonly node: string;
  readonly mark: Mark;
  /** The other statements that bring this image to this core. */
  readonly marks: readonly Mark[];
}

export function loadsOf({ firmware, subsystems, consumers, nodeAt, unheard }: RuleContext): Load[] {
  if (!firmware) return [];
  return subsystems.flatMap((subsystem) =>
    subsystem.cores.flatMap((core) => {
      const [owner] = core.owners;
      if (!core.enabled || !core.firmware || unheard.has(owner ?? '')) return [];
      const { value: name, at, from } = core.firmware;
      const node = from === 'consumer' && owner ? owner : core.path;
      const consumer = consumers.find(({ path }) => path === owner);
      const marks = [...(consumer ? claimMarks(consumer, core) : []), ...enablers(nodeAt(node))];
      return [
        {
          subsystem,
          core,
          name,
          node,
          mark: { at, message: 'named here' },
          marks,
        },
      ];
    }),
  );
}

/** The entry that takes a core, unless it simply stands beside the name. */
function claimMarks(
  { node, claims, listProperty = 'ti,prus' }: ActiveConsumer,
  { path, name, firmware }: Core,
): Mark[] {
  const claim = claims.find(({ core }) => core === path);
  const takesPart = firmware?.from === 'core' || node.properties.get(listProperty)?.overridden.length;
  return claim && takesPart ? [{ at: claim.at, message: `${name} is taken here`, only: 'if-later' }] : [];
}

/** What every finding on an image has. */
export function aboutLoad({ mark, marks, node }: Load, ...others: readonly Mark[]) {
  return { ...placed(mark, marks, others), node, property: 'firmware-name' };
}
