import { peripheralTitle } from '../pru/learn/blocks';
import type { Peripheral, Route, Subsystem } from '../pru/model';
import { counted, sizeText } from '../source/words';
import { centre, inset, type Box } from './drawing';
import { addressOf, regionText } from './labels';
import { drawAbsent } from './memories';
import { line, run, spread } from './shapes';
import { DIMMED, idleText, type Sheet } from './sheet';
import { FONTS } from './text';

export function drawPeripheral(sheet: Sheet, subsystem: Subsystem, peripheral: Peripheral, box: Box): void {
  const live = sheet.isLive(peripheral);
  const hue = live ? sheet.hueOf(peripheral.users[0]) : undefined;
  const title = peripheralTitle(peripheral, subsystem);
  const [region] = peripheral.regions;
  const lines = [
    run(title, FONTS.label, hue ?? (live ? 'ink' : 'muted')),
    ...(peripheral.kind === 'cfg' && region ? [run(sizeText(region.size), FONTS.small)] : []),
    !peripheral.enabled && subsystem.enabled
      ? run(idleText(subsystem), FONTS.small)
      : run(addressOf(region), FONTS.code),
  ];
  const top = centre(box).y - 7 * (lines.length - 1);
  sheet.block('blocks', {
    part: peripheral,
    // The oldest dialects make it one entry of the subsystem's own `reg`.
    value: peripheral.path === subsystem.path ? region : undefined,
    box,
    style: hue ? { fill: `${hue}Soft`, stroke: hue } : live ? { fill: 'block', stroke: 'outline' } : DIMMED,
    description: [
      `${title} of ${subsystem.title}, ${peripheral.name}`,
      region && regionText('Registers', region),
      peripheral.users.length > 0 && `Used by ${peripheral.users.join(' and ')}`,
    ],
    shapes: lines.map((one, index) => line(inset(box, 3), top + 14 * index, [one], 'middle')),
  });
}

export function drawController(sheet: Sheet, subsystem: Subsystem, box: Box): void {
  const { controller, routes } = subsystem;
  if (!controller) return drawAbsent(sheet, subsystem, 'INTC', box);
  const live = sheet.isLive(controller);
  const [region] = controller.regions;
  const capacity = `${controller.events} events → ${controller.channels} channels → ${controller.hosts} hosts`;
  const state = controller.enabled
    ? routeCounts(routes.filter((route) => !sheet.isRemoved(route)))
    : idleText(subsystem);
  const column = inset(box, 8);
  const { y } = centre(box);
  const head = [run('INTC', FONTS.label, live ? 'ink' : 'muted'), run(controller.label, FONTS.code)];
  sheet.block('blocks', {
    part: controller,
    box,
    style: live ? { fill: 'block', stroke: 'outline' } : DIMMED,
    description: [
      `Interrupt controller of ${subsystem.title}, ${controller.name}`,
      region && regionText('Registers', region),
      capacity,
      state,
    ],
    shapes: [
      ...spread(column, y - 14, head, [run(addressOf(region), FONTS.code)]),
      line(column, y, [run(capacity, FONTS.small)]),
      line(column, y + 14, [run(state, FONTS.small)]),
    ],
  });
}

function routeCounts(routes: readonly Route[]): string {
  const count = (vring: boolean) =>
    new Set(routes.filter(({ enabled, source }) => enabled && (source === 'vring') === vring).map(({ event }) => event))
      .size;
  const [vrings, others] = [count(true), count(false)];
  return `${others > 0 ? counted(others, 'event') : 'no events'} routed${vrings > 0 ? `, ${vrings} ready for RPMsg` : ''}`;
}
