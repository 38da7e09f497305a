import { expect, test } from 'vitest';
import { regOf } from '../../src/dts/addresses';
import { interruptsOf } from '../../src/dts/interrupts';
import { board, compiled } from './support';

test('an address is carried through each ranges, and is unmapped outside them', () => {
  const { tree } = compiled(
    board(`#address-cells = <2>; #size-cells = <2>;
      outer { #address-cells = <1>; #size-cells = <1>; ranges = <0 1 0x4000 0x1000>;
        same { ranges; a: a@10 { reg = <0x10 4>, <0x2000 4>; }; };
        closed { b: b@10 { reg = <0x10 4>; }; };
      };`),
  );
  const physical = (label) => regOf(tree.byLabel.get(label)).map((entry) => entry.physical);
  expect(physical('a')).toEqual([0x100004010n, undefined]);
  expect(physical('b')).toEqual([undefined]);
});

test('interrupts follow an inherited parent, interrupts-extended and interrupt-map', () => {
  const { tree } = compiled(
    board(`interrupt-parent = <&one>;
      one: one { interrupt-controller; #interrupt-cells = <1>; };
      two: two { interrupt-controller; #interrupt-cells = <2>; };
      bus { inherits: a { interrupts = <5 6>; }; };
      extended: b { interrupts = <9>; interrupts-extended = <&two 1 2>, <&one 3>, <&two 4>; };
      nexus { #address-cells = <0>; #interrupt-cells = <1>; interrupt-map-mask = <3>; interrupt-map = <0 &one 10>, <1 &two 11 12>;
        mapped: c { interrupts = <5>; };
      };
      loop: loop { interrupt-parent = <&loop>; interrupts = <1>; };`),
  );
  const ends = (label) =>
    interruptsOf(tree.byLabel.get(label), tree).map(
      ({ controller, cells, short }) => `${controller.name} ${cells.map(({ value }) => value)}${short ? ' short' : ''}`,
    );
  expect(ends('inherits')).toEqual(['one 5', 'one 6']);
  expect(ends('extended')).toEqual(['two 1,2', 'one 3', 'two 4 short']);
  expect(ends('mapped')).toEqual(['two 11,12']);
  expect(ends('loop')).toEqual([]);
});
