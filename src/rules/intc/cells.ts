import { groupsOf } from '../../dts/addresses';
import { cellsOf } from '../../dts/values';
import { CORE_SLOTS } from '../../pru/hardware';
import type { Controller, Subsystem } from '../../pru/model';
import { soundProperty } from '../../pru/parts';
import { INTERRUPT_MAP, MAP_WIDTH } from '../../pru/routes';
import type { Fix } from '../../source/finding';
import { counted } from '../../source/words';
import { stumblesOverInterrupts, widened } from '../helpers/cell-count';
import { setItem, setProperty } from '../helpers/fixes';
import { enablers, placed, placedAll, valueMark } from '../helpers/places';
import { isMisread, isReadable, routeMarks, specifiersOf, type Specifiers } from '../helpers/specifiers';
import { deviceName, namesOf } from '../helpers/wording';
import type { ActiveConsumer, Report, RuleContext, RuleSet } from '../rule';

export const interruptCells: RuleSet = {
  descriptions: [
    {
      id: 'intc/cells',
      severity: 'error',
      summary: 'Interrupt specifiers do not have the controller’s number of cells.',
      details:
        'From 5.10 a specifier is `<event channel host>`; TI’s older kernels take `<event>` alone. The compiler drops ' +
        'the brackets, so `<20>, <21>, <22>` reads as event 20, channel 21, host 22. A route in ' +
        '`ti,pru-interrupt-map` has four cells.',
    },
    {
      id: 'intc/map-index',
      severity: 'error',
      summary: 'A `ti,pru-interrupt-map` route indexes past the core list.',
      details: 'The first cell of a route is a position in `prus`, counted from 0, and not the number of a core.',
    },
  ],
  check: (context) => [
    ...context.subsystems.flatMap((subsystem) => misread(subsystem, context)),
    ...(context.model.kernel.routes === 'vendor' ? context.consumers.flatMap(checkMap) : []),
  ],
};

function misread(subsystem: Subsystem, context: RuleContext): Report[] {
  const { controller } = subsystem;
  if (!isReadable(controller)) return [];
  return specifiersOf(subsystem, context)
    .filter((each) => isMisread(each, controller) && !context.unheard.has(each.routes[0].owner))
    .map((each) => wrongCells(each, subsystem, controller, context));
}

function wrongCells(
  specifiers: Specifiers,
  subsystem: Subsystem,
  controller: Controller,
  context: RuleContext,
): Report {
  const { node, property, groups, routes } = specifiers;
  const oneCell = controller.interruptCells === 1;
  const odd = groups.filter(({ length }) => length !== controller.interruptCells);
  const lengths = namesOf(odd.map(({ length }) => length));
  const [first] = routes;
  const inThrees =
    first.host === undefined
      ? 'the driver gets no interrupt'
      : `the cells are read in threes, starting with event ${first.event}, channel ${first.channel}, host ${first.host}`;
  return {
    rule: 'intc/cells',
    severity: 'error',
    message: `${controller.name} takes ${counted(controller.interruptCells ?? 0, 'cell')} for each interrupt, but ${node.path} gives ${lengths}`,
    hint: oneCell
      ? 'At boot, each cell is taken for an event. Before 5.10, ti,pru-interrupt-map or the firmware gives channel and host.'
      : `At boot, ${inThrees}. From 5.10, a specifier is <event channel host>.`,
    log: oneCell
      ? undefined
      : `${deviceName(node)}: error -ENXIO: IRQ index ${Math.max(routes.length - 1, 0)} not found`,
    ...placed(
      { at: property.valueAt, message: 'the specifiers' },
      valueMark(context.nodeAt(controller.path), '#interrupt-cells', 'the controller’s cell count'),
      routeMarks(first, context),
    ),
    node: node.path,
    property: property.name,
    fixes: cellFixes(specifiers, subsystem, oneCell),
    explains: (earlier) => earlier.node === node.path && stumblesOverInterrupts(earlier),
  };
}

function cellFixes(specifiers: Specifiers, subsystem: Subsystem, oneCell: boolean): Fix[] {
  const { node, property, groups } = specifiers;
  if (oneCell) {
    const events = groups.map(([event]) => `<${event?.value}>`).join(', ');
    const changes = [setProperty(node, property.name, events)];
    return property.name === 'interrupts' ? [{ title: 'Keep only the events', changes }] : [];
  }
  if (!groups.every(({ length }) => length === 1)) return [];
  const others = subsystem.routes.filter((route) => !specifiers.routes.includes(route));
  const changes = widened(specifiers, subsystem, others);
  return changes.length > 0 ? [{ title: 'Give each event a channel and host', changes }] : [];
}

function checkMap({ node, claims, listProperty }: ActiveConsumer): Report[] {
  const map = soundProperty(node, INTERRUPT_MAP);
  if (!map || !listProperty) return [];
  const cells = cellsOf(map);
  const common = { severity: 'error', node: node.path, property: INTERRUPT_MAP } as const;
  const echo = { explains: (earlier: Report) => earlier.node === node.path && earlier.property === INTERRUPT_MAP };
  if (cells.length % MAP_WIDTH !== 0) {
    return [
      {
        ...common,
        ...echo,
        rule: 'intc/cells',
        message: `${INTERRUPT_MAP} takes ${MAP_WIDTH} cells for each route, but has ${cells.length} in all`,
        log: `bad interrupt map data ${cells.length}, expected multiple of 4`,
        hint: 'At boot, the consumer cannot take its cores. A route is <index event channel host>, with the index into prus.',
        ...placed({ at: map.valueAt, message: 'the routes' }, enablers(node)),
      },
    ];
  }
  const [first, ...others] = groupsOf(cells, MAP_WIDTH).flatMap(([index]) =>
    index && index.value >= claims.length ? [index] : [],
  );
  if (!first) return [];
  return [
    {
      ...common,
      rule: 'intc/map-index',
      message: `A route is for entry ${namesOf([first, ...others].map(({ value }) => value))} of ${listProperty}, which has only ${counted(claims.length, 'core')}`,
      hint: `At boot, no core gets the route, so its event never arrives. The first cell counts from 0 in ${listProperty}: ${claims.map(({ name }, index) => `${index} is ${name}`).join(', ')}.`,
      ...placedAll(
        [first, ...others],
        ({ at }) => ({ at, message: 'past the list' }),
        valueMark(node, listProperty, 'the cores'),
        enablers(node),
      ),
      fixes: claims.slice(0, CORE_SLOTS.length).map(({ name }, index) => ({
        title: `Give it to ${name}`,
        changes: [first, ...others].map((cell) => setItem(node, INTERRUPT_MAP, cells.indexOf(cell), index)),
      })),
    },
  ];
}
