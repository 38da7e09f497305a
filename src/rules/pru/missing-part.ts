import type { DtNode } from '../../dts/tree';
import type { MappedPart, Subsystem } from '../../pru/model';
import { nameOf } from '../../pru/parts';
import { childNamed } from '../../pru/recognise';
import { listOf } from '../../source/words';
import type { SocFacts } from '../../targets/soc-facts';
import { ALL_SOCS, SOC_FACTS } from '../../targets/socs';
import { changedMark, deletionMarks, enablers, nodeMark, placed, valueMark, type Mark } from '../helpers/places';
import { deviceName, probeFailure } from '../helpers/wording';
import { bindingOn, type Report, type RuleContext, type RuleSet } from '../rule';

export const missingPart: RuleSet = {
  descriptions: [
    {
      id: 'pru/missing-part',
      severity: 'error',
      summary: 'A subsystem or core lacks something that its driver asks for.',
      details:
        'The subsystem needs `memories` with `dram0`, `dram1` and `shrdram2`, and `cfg` with `clocks`, `iepclk-mux` ' +
        'and on K3 `coreclk-mux`. Only `ti,am4376-pruss0` has no shared RAM. The driver finds these by node name, ' +
        'and without one no core appears. A core needs `iram`, `control`, `debug` and a `firmware-name`.',
    },
  ],
  check: (context) =>
    context.subsystems
      .filter(({ dialect }) => dialect !== 'uio')
      .flatMap((subsystem) => [
        ...memories(subsystem, context),
        ...configuration(subsystem, context),
        ...subsystem.cores.filter(({ enabled }) => enabled).flatMap((core) => coreParts(core, subsystem, context)),
      ]),
};

const SUBSYSTEM_FAILS = 'At boot, the subsystem’s driver fails, and no core appears.';

function report(node: DtNode, what: string, hint: string, log: string | undefined, marks: readonly Mark[]): Report {
  return {
    rule: 'pru/missing-part',
    severity: 'error',
    message: `${nameOf(node)} has no ${what}`,
    hint,
    log,
    ...placed(nodeMark(node), marks, enablers(node)),
    node: node.path,
  };
}

function missingChild(parent: DtNode, name: string, subsystem: DtNode): Report[] {
  if (parent.partial || childNamed(parent, name)) return [];
  // For its own children the driver prints the node that it did not find.
  const log = `${parent === subsystem ? '(null)' : parent.path} is missing its '${name}' node`;
  const hint = `${SUBSYSTEM_FAILS} It looks for a child of that name, whatever its label.`;
  return [report(parent, `${name} node`, hint, log, deletionMarks(parent, name))];
}

/** Those of `names` that a part has no region for. */
function missingRegions(part: MappedPart, node: DtNode, names: readonly string[]): string[] {
  const unknown = node.partial || ['reg', 'reg-names'].some((name) => node.properties.get(name)?.broken);
  return unknown ? [] : names.filter((name) => !part.regions.some((region) => region.name === name));
}

const regionMarks = (node: DtNode): Mark[] => [
  ...valueMark(node, 'reg', 'its regions'),
  ...valueMark(node, 'reg-names', 'their names'),
  ...deletionMarks(node, 'reg', 'reg-names'),
];

/** Before 5.10, all subsystems of a SoC had one compatible. */
function mayLackSharedRam({ dialect, compatible, soc }: Subsystem, node: DtNode): boolean {
  if (dialect === 'mainline') return ALL_SOCS.flatMap(compatiblesWithoutSharedRam).includes(compatible ?? '');
  return node.properties.has('no-shared-ram') || (!!soc && compatiblesWithoutSharedRam(SOC_FACTS[soc]).length > 0);
}

function compatiblesWithoutSharedRam({ instances }: SocFacts): string[] {
  return instances.flatMap(({ withoutSharedRam }) => withoutSharedRam ?? []);
}

function memories(subsystem: Subsystem, { nodeAt }: RuleContext): Report[] {
  const owner = nodeAt(subsystem.path);
  if (!subsystem.memories) return missingChild(owner, 'memories', owner);
  const node = nodeAt(subsystem.memories.path);
  const missing = missingRegions(subsystem.memories, node, [
    'dram0',
    'dram1',
    ...(mayLackSharedRam(subsystem, owner) ? [] : ['shrdram2']),
  ]);
  if (missing.length === 0) return [];
  const what = listOf(
    missing.map((name) => `${name === 'shrdram2' ? 'shared' : 'data'} RAM "${name}"`),
    'or',
  );
  const hint = `${SUBSYSTEM_FAILS} Each RAM needs an entry in both reg and reg-names.`;
  const marks = [...regionMarks(node), ...changedMark(owner, 'compatible', 'this compatible needs it')];
  return [{ ...report(node, what, hint, probeFailure('pruss', owner, -61), marks), property: 'reg-names' }];
}

function configuration(subsystem: Subsystem, { nodeAt }: RuleContext): Report[] {
  const owner = nodeAt(subsystem.path);
  if (subsystem.dialect !== 'mainline') {
    return subsystem.peripherals.some(({ kind }) => kind === 'cfg') ? [] : missingChild(owner, 'cfg', owner);
  }
  const cfg = childNamed(owner, 'cfg');
  if (!cfg) return missingChild(owner, 'cfg', owner);
  const clocks = childNamed(cfg, 'clocks');
  if (!clocks) return missingChild(cfg, 'clocks', owner);
  const k3 = subsystem.soc ? SOC_FACTS[subsystem.soc].k3 : subsystem.family === 'icssg';
  return [...(k3 ? ['coreclk-mux'] : []), 'iepclk-mux'].flatMap((name) => {
    const mux = childNamed(clocks, name);
    if (!mux) return missingChild(clocks, name, owner);
    if (mux.partial || mux.properties.has('clocks')) return [];
    const log = `pruss ${deviceName(owner)}: mux-clock ${mux.path} must have parents`;
    const lacking = report(mux, 'clocks to choose from', SUBSYSTEM_FAILS, log, deletionMarks(mux, 'clocks'));
    return [{ ...lacking, property: 'clocks', follows: bindingOn(mux.path, 'clocks') }];
  });
}

function coreParts(core: MappedPart, { dialect }: Subsystem, { nodeAt }: RuleContext): Report[] {
  const node = nodeAt(core.path);
  const hint = 'At boot, the core’s driver fails, and its consumer waits for ever.';
  const missing = missingRegions(core, node, ['iram', 'control', 'debug']);
  if (missing.length > 0) {
    const log = `pru-rproc ${deviceName(node)}: failed to parse and map memory resource`;
    const lacking = report(node, `${listOf(missing, 'or')} region`, hint, log, regionMarks(node));
    return [{ ...lacking, property: 'reg-names', follows: bindingOn(node.path, 'reg', 'reg-names') }];
  }
  // Up to 4.9 the driver had the names built in.
  if (dialect !== 'mainline' || node.partial || node.properties.has('firmware-name')) return [];
  const log = `pru-rproc ${deviceName(node)}: unable to retrieve firmware-name -22`;
  const lacking = report(node, 'firmware-name', hint, log, deletionMarks(node, 'firmware-name'));
  return [{ ...lacking, property: 'firmware-name', follows: bindingOn(node.path, 'firmware-name') }];
}
