import { basename } from 'pathe';
import { leavesFirmwareFolder, plainName } from '../../pru/firmware/names';
import { groupBy } from '../../source/group-by';
import { listOf, nearNames } from '../../source/words';
import { setItem } from '../helpers/fixes';
import { placedAll } from '../helpers/places';
import { agreeing } from '../helpers/wording';
import type { Report, RuleContext, RuleSet } from '../rule';
import { loadsOf, type Load } from './loads';

export const firmwareFiles: RuleSet = {
  descriptions: [
    {
      id: 'firmware/not-found',
      severity: 'warning',
      summary: 'A consumer’s firmware is not among the files given.',
      details:
        'The core fails to start with `-ENOENT`. It is a note for a core’s default name, which is used only if ' +
        'something starts that core, and for a compressed file, which the kernel may load but Prudent does not read. ' +
        'The firmware rules run only when firmware files are given.',
    },
  ],
  check(context) {
    const names = [...(context.firmware?.keys() ?? [])].map(plainName);
    const absent = loadsOf(context).filter(({ core, name }) => !core.image && !leavesFirmwareFolder(name));
    // One finding covers a consumer's images, which come as one package, and one all the names that the SoC file gave.
    const isUntouched = ({ core, node }: Load) =>
      node === core.path && !context.nodeAt(node).properties.get('firmware-name')?.overridden.length;
    const groups = groupBy(absent, (load) => `${isUntouched(load) || load.node} ${!compressedAs(load.name, names)}`);
    return [...groups.values()].map((loads) => notFound(loads, names, context));
  },
};

function compressedAs(name: string, names: readonly string[]): string | undefined {
  return [`${name}.zst`, `${name}.xz`].find((packed) => names.includes(packed));
}

function notFound(loads: readonly [Load, ...Load[]], names: readonly string[], context: RuleContext): Report {
  const [{ core, name, node }] = loads;
  const quoted = loads.map((load) => `"${load.name}"`);
  const common = {
    rule: 'firmware/not-found' as const,
    ...placedAll(
      loads,
      ({ mark }) => mark,
      loads.flatMap(({ marks }) => marks),
    ),
    node,
    property: 'firmware-name',
  };
  if (compressedAs(name, names)) {
    const message = `${agreeing(quoted, 'is', 'are')} there only in compressed form, which is not checked`;
    return { ...common, severity: 'note', message, hint: 'Unpack a copy to have it checked.' };
  }
  const isDefault = node === core.path;
  const elsewhere = names.filter((each) => basename(each) === basename(name));
  const near = loads.length > 1 ? [] : [...new Set([...elsewhere, ...nearNames(name, names)])].slice(0, 3);
  const claims = context.consumers.find(({ path }) => path === node)?.claims ?? [];
  const index = Math.max(
    claims.findIndex((claim) => claim.core === core.path),
    0,
  );
  return {
    ...common,
    severity: isDefault ? 'note' : 'warning',
    message: `${agreeing(quoted, 'is', 'are')} not among the firmware files`,
    hint:
      (isDefault
        ? 'A core’s own name matters only if something starts that core without naming another.'
        : 'The core fails to start with -ENOENT.') +
      (near.length > 0
        ? ` Did you mean ${listOf(
            near.map((each) => `"${each}"`),
            'or',
          )}?`
        : ''),
    log: `Direct firmware load for ${name} failed with error -2`,
    fixes: near.map((each) => ({
      title: `Change to "${each}"`,
      changes: [setItem(context.nodeAt(node), 'firmware-name', index, JSON.stringify(each))],
    })),
  };
}
