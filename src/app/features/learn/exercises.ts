import { CORE_SLOTS } from '../../../analysis/model-reading';
import type { PruModel } from '../../../pru/model';
import { SOC_FACTS } from '../../../targets/socs';
import { seedOf } from '../../workspace/examples';
import type { WorkspaceSeed } from '../../workspace/workspace';
import { enabledConsumer, enabledCores, ownCores, routeToLinux, type Goal } from './goals';

/** Backticks mark code in its texts. */
export interface Exercise {
  /** Names its file in examples/exercises/, and is stored with the user's progress. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** What there is to know, and then what to do. */
  readonly lesson: string;
  readonly hint: string;
  /** What to remember, once it is solved. */
  readonly moral: string;
  readonly goals: readonly Goal[];
}

const LEDS = 'example,leds';
const SONAR = 'example,sonar';

export const EXERCISES: readonly Exercise[] = [
  {
    id: 'enable-a-pru',
    title: 'Enable a PRU',
    summary: 'A core says `"okay"`, and Linux still does not see it.',
    lesson:
      'A PRU is a small processor beside the Arm, and Linux loads its firmware. Linux only sees a node if that node and every node above it are enabled. Find what keeps `pru0` off.',
    hint: 'The subsystem sits in a wrapper that the SoC leaves disabled. Add `&pruss_tm { status = "okay"; };` at the end of the file.',
    moral: 'When a PRU is missing at boot, look at the `status` of its parents first.',
    goals: [
      {
        text: '`pru0` is enabled, with `blink.elf`',
        isMet: (model) =>
          enabledCores(model).some(({ slice, firmware }) => slice === 0 && firmware?.value === 'blink.elf'),
      },
    ],
  },
  {
    id: 'claim-a-core',
    title: 'Give each driver a core',
    summary: 'Two drivers ask for the same core.',
    lesson:
      'A node that lists cores in `ti,prus` is a consumer. Its driver takes those cores for itself and loads its own firmware into them. Let the LEDs and the sonar both work.',
    hint: 'The AM335x has two cores, and the diagram shows that one is free. Give the sonar `<&pru1>`.',
    moral: 'A core has one owner. The driver that asks second fails with `-EBUSY`.',
    goals: [
      { text: '`leds.elf` has a core to itself', isMet: (model) => runs(model, LEDS, 'leds.elf') },
      { text: '`sonar.elf` has a core to itself', isMet: (model) => runs(model, SONAR, 'sonar.elf') },
    ],
  },
  {
    id: 'choose-pin-modes',
    title: 'Choose pin modes',
    summary: 'Two different cores, and yet their settings clash.',
    lesson:
      'An ICSSG has two slices of three cores. `ti,pruss-gp-mux-sel` sets what the pins do, and a slice has only one such setting. Keep both modes, and stop them from clashing.',
    hint: 'A label ends in its slice: `pru0_0` and `rtu0_0` are both in slice 0. Move the current sensor to `<&pru0_1>`.',
    moral: 'The pin mode belongs to the slice. Cores that need different modes need different slices.',
    goals: [
      { text: 'The encoder’s slice is in mode 1', isMet: (model) => hasMode(model, 'example,encoder', 1) },
      { text: 'The sensor’s slice is in mode 3', isMet: (model) => hasMode(model, 'example,current-sensor', 3) },
    ],
  },
  {
    id: 'route-an-interrupt',
    title: 'Route an interrupt',
    summary: 'The driver never hears the firmware’s event.',
    lesson:
      'An interrupt is written as its whole route, `<event channel host>`. Hosts 0 and 1 lead back to the cores, and hosts 2 to 9 lead to Linux. Follow event 20 in the Interrupts tab, and bring it to the driver.',
    hint: 'The firmware fixes the event, but the channel and the host are yours to choose. `<20 2 2>` will do.',
    moral: 'The tree holds the routes to Linux. Routes to a core belong in the firmware.',
    goals: [
      { text: '`sonar.elf` has a core to itself', isMet: (model) => runs(model, SONAR, 'sonar.elf') },
      { text: 'Event 20 reaches Linux', isMet: (model) => routeToLinux(model, SONAR, 20) !== undefined },
    ],
  },
  {
    id: 'share-the-controller',
    title: 'Share the controller',
    summary: 'Each route is fine alone, but not both together.',
    lesson:
      'All cores and consumers of a subsystem share one controller. Many events may go to one channel, but a channel goes to only one host. Give the sonar a line to Linux that the LEDs do not use.',
    hint: 'Both routes pass through channel 2, which cannot lead to two hosts. Write `<20 3 3>` for the sonar.',
    moral: 'Taking channel N to host N is only a habit, but it rules out this mistake.',
    goals: [
      { text: 'The LEDs’ event 21 reaches Linux', isMet: (model) => routeToLinux(model, LEDS, 21) !== undefined },
      {
        text: 'Event 20 does, on another host',
        isMet(model) {
          const sonar = routeToLinux(model, SONAR, 20);
          return sonar !== undefined && sonar.host !== routeToLinux(model, LEDS, 21)?.host;
        },
      },
    ],
  },
  {
    id: 'bring-up-ethernet',
    title: 'Bring up Ethernet',
    summary: 'It passes its binding, and fails in three ways.',
    lesson:
      'ICSSG Ethernet is a consumer too. Its driver takes the cores by position, finds the PHY on the subsystem’s MDIO bus, and accepts only some `phy-mode` values. This node gets all three wrong.',
    hint: 'List PRU, RTU and Tx_PRU of slice 0, then of slice 1. Set `status = "okay"` in `&icssg0_mdio`. Use `"rgmii-id"`.',
    moral: 'This tree passed its binding all along. What a driver needs goes beyond what a binding can say.',
    goals: [
      { text: 'Six cores, in the driver’s order', isMet: hasEthernetOrder },
      { text: 'The port’s PHY is on an enabled bus', isMet: reachesPhy },
    ],
  },
];

export function seedOfExercise({ id, title }: Exercise): WorkspaceSeed {
  return { ...seedOf({ title: `Exercise: ${title}`, options: { board: `${id}.dts` } }), tags: { exercise: id } };
}

function runs(model: PruModel, compatible: string, firmware: string): boolean {
  return ownCores(model, compatible).some((core) => core.firmware?.value === firmware);
}

function hasMode(model: PruModel, compatible: string, mode: number): boolean {
  return ownCores(model, compatible).some((core) => {
    const neighbours = model.subsystems.find(({ cores }) => cores.includes(core))?.cores ?? [];
    const agrees = neighbours.every(({ slice, mux }) => slice !== core.slice || (mux?.value ?? mode) === mode);
    return core.mux?.value === mode && agrees;
  });
}

function ethernetIn(model: PruModel) {
  const compatible = model.soc && SOC_FACTS[model.soc].ethernet.compatible;
  return compatible ? enabledConsumer(model, compatible) : undefined;
}

function hasEthernetOrder(model: PruModel): boolean {
  const claims = ethernetIn(model)?.claims ?? [];
  return CORE_SLOTS.every(({ kind, slice }, index) =>
    enabledCores(model).some((core) => core.path === claims[index]?.core && core.kind === kind && core.slice === slice),
  );
}

function reachesPhy(model: PruModel): boolean {
  const path = ethernetIn(model)?.path;
  return model.subsystems
    .flatMap(({ peripherals }) => peripherals)
    .some(({ kind, enabled, users }) => kind === 'mdio' && enabled && users.some((user) => user === path));
}
