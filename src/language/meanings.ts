// What the values in one file mean, in a few words each.
import { regOf } from '../dts/addresses';
import type { DtNode } from '../dts/tree';
import type { Consumer, Route, Subsystem } from '../pru/model';
import { muxMeaning } from '../pru/mux';
import type { Span } from '../source/span';
import { hex } from '../source/words';
import type { Known } from './known';
import { nameOf, subsystemAround } from './pru-parts';

export interface Meaning {
  readonly at: Span;
  readonly text: string;
}

function routeMeaning({ event, channel, host, source, core, at }: Route, { tree }: Known): Meaning {
  const text = channel === undefined ? `event ${event}` : `event ${event}, channel ${channel}, host ${host}`;
  return { at, text: source === 'interrupt-map' && core ? `${nameOf(core, tree)}: ${text}` : text };
}

function claimMeanings({ claims }: Consumer, { model }: Known): Meaning[] {
  return claims.flatMap(({ name, core, firmware, mux }) => {
    const soc = subsystemAround(core, model)?.soc ?? model.soc;
    const short = name.slice(name.lastIndexOf('/') + 1);
    return [
      ...(firmware ? [{ at: firmware.at, text: short }] : []),
      ...(mux ? [{ at: mux.at, text: `${short}: ${muxMeaning(soc, mux.value)}` }] : []),
    ];
  });
}

function controllerMeanings({ controller }: Subsystem, { tree }: Known): Meaning[] {
  if (!controller) return [];
  const reserved = controller.lines.filter((line) => line.reserved).map(({ name }) => name);
  const mask = tree.byPath.get(controller.path)?.properties.get('ti,irqs-reserved');
  return [
    ...controller.lines.flatMap(({ at, host }) => (at ? [{ at, text: `host ${host}` }] : [])),
    ...(mask && reserved.length > 0 ? [{ at: mask.valueAt, text: reserved.join(', ') }] : []),
  ];
}

function addressMeanings(node: DtNode, file: string): Meaning[] {
  const reg = node.properties.get('reg');
  if (reg?.at.file !== file || reg.broken) return [];
  return regOf(node).flatMap(({ address, physical, at }) =>
    physical === undefined || physical === address ? [] : [{ at, text: `at ${hex(physical)}` }],
  );
}

export function meaningsIn(known: Known, file: string): Meaning[] {
  const { subsystems, consumers } = known.model;
  const routes = subsystems.flatMap((subsystem) => subsystem.routes).filter(({ source }) => source !== 'firmware');
  return [
    ...routes.map((route) => routeMeaning(route, known)),
    ...consumers.flatMap((consumer) => claimMeanings(consumer, known)),
    ...subsystems.flatMap((subsystem) => controllerMeanings(subsystem, known)),
    ...known.tree.nodes.flatMap((node) => addressMeanings(node, file)),
  ].filter(({ at }) => at.file === file);
}
