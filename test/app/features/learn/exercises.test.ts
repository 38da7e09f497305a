import { describe, expect, test } from 'vitest';
import { EXERCISES, seedOfExercise } from '../../../../src/app/features/learn/exercises';
import { standingOf } from '../../../../src/app/features/learn/goals';
import { analyseText, problemsIn } from '../../../support/analyse';

const append = (more) => (text) => `${text}\n${more}\n`;
const replace = (from, to) => (text) => text.replace(from, to);
const edits =
  (...steps) =>
  (text) =>
    steps.reduce((edited, step) => step(edited), text);
const remove = (name) => append(`/ { /delete-node/ ${name}; };`);
const disable = (name) => append(`&{/${name}} { status = "disabled"; };`);

const orderCores = replace(/ti,prus = .*/, 'ti,prus = <&pru0_0 &rtu0_0 &tx_pru0_0 &pru0_1 &rtu0_1 &tx_pru0_1>;');
const enableMdio = append('&icssg0_mdio { status = "okay"; };');
const delayClocks = replace('"rgmii"', '"rgmii-id"');

// A dodge makes the findings go away, or some of them, and leaves the hardware not doing its job.
const ANSWERS = {
  'enable-a-pru': {
    rules: ['pru/parent-disabled'],
    solutions: [append('&pruss_tm { status = "okay"; };'), append('&pruss_tm { /delete-property/ status; };')],
    dodges: [replace('status = "okay";', ''), replace('/dts-v1/;', ''), append('/delete-node/ &pru0;')],
  },
  'claim-a-core': {
    rules: ['pru/already-claimed'],
    solutions: [append('&{/sonar} { ti,prus = <&pru1>; };'), replace('<&pru0>', '<&pru1>')],
    dodges: [remove('sonar'), disable('leds'), append('&{/sonar} { /delete-property/ ti,prus; };')],
  },
  'choose-pin-modes': {
    rules: ['pru/mux-slice'],
    solutions: [replace('<&rtu0_0>', '<&pru0_1>'), replace('<&pru0_0>', '<&pru1_0>')],
    dodges: [remove('current-sensor'), replace('<3>', '<1>'), replace('ti,pruss-gp-mux-sel = <3>;', '')],
  },
  'route-an-interrupt': {
    rules: ['intc/host-not-linux'],
    solutions: [replace('<20 1 1>', '<20 2 2>'), replace('<20 1 1>', '<20 1 9>')],
    dodges: [remove('sonar'), replace('interrupts = <20 1 1>;', ''), replace('<20 1 1>', '<21 2 2>')],
  },
  'share-the-controller': {
    rules: ['intc/channel-conflict'],
    solutions: [replace('<20 2 3>', '<20 3 3>'), replace('<21 2 2>', '<21 7 4>')],
    dodges: [remove('leds'), disable('sonar'), replace('<20 2 3>', '<20 2 2>')],
  },
  'bring-up-ethernet': {
    rules: ['eth/core-order', 'eth/phy-mode', 'pru/unavailable'],
    solutions: [edits(orderCores, enableMdio, delayClocks)],
    dodges: [
      remove('ethernet'),
      edits(orderCores, enableMdio),
      edits(orderCores, delayClocks),
      edits(enableMdio, delayClocks),
      edits(orderCores, enableMdio, replace('ti,am642-icssg-prueth', 'example,ethernet')),
      edits(orderCores, enableMdio, replace('"rgmii";', '"rgmii"; // prudent-ignore eth/phy-mode')),
      edits(orderCores, delayClocks, replace('phy-handle = <&phy0>;', 'fixed-link = <0 1 1000 0 0>;')),
    ],
  },
};

describe.each(EXERCISES)('$title', (exercise) => {
  const { files, options } = seedOfExercise(exercise);
  const start = files[options.board];
  const { rules, solutions, dodges } = ANSWERS[exercise.id];

  async function unmet(text, more = {}) {
    const standing = standingOf(exercise.goals, await analyseText(text, more), [text]);
    return standing.filter(({ met }) => !met).map((goal) => goal.text);
  }

  test('starts with just the faults that it teaches', async () => {
    expect((await problemsIn(start)).map(({ rule }) => rule).sort()).toEqual(rules);
    expect((await unmet(start)).length).toBeGreaterThan(1);
  });

  test.each(solutions)('is solved by solution %#', async (solve) => {
    expect(await unmet(solve(start))).toEqual([]);
  });

  test.each(dodges)('is not solved by dodge %#', async (dodge) => {
    expect(dodge(start)).not.toBe(start);
    expect(await unmet(dodge(start))).not.toEqual([]);
  });

  test('is not solved by silencing its rules, or by an empty file', async () => {
    expect(await unmet(start, { silenced: rules })).toContain('No rule is silenced');
    expect(await unmet('')).not.toEqual([]);
  });
});
