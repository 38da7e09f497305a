import { icssgBoard, icssmBoard } from '../boards';
import { board, marked } from '../marked';

const LIMITS = [
  ['am335x', 'pruss_intc', '63 9 9', ['64 2 2', '20 10 2', '20 2 10']],
  ['am62x', 'pruss_intc', '63 9 8', ['64 6 6']],
  ['am65x', 'icssg2_intc', '159 19 9', ['160 6 6', '24 20 6', '24 6 20', '(-1) 6 6']],
];

for (const [soc, controller, highest, beyond] of LIMITS) {
  const listener = (route) => `a { interrupts-extended = <&${controller} ${route}>; };`;
  marked(`<${highest}> exists on ${soc}`, listener(highest), { soc });
  for (const route of beyond) {
    marked(`<${route}> does not`, `${listener(route)} // <- error intc/out-of-range`, { soc });
  }
}

marked(
  'a map’s route is held to the limits, once',
  `
    a { prus = <&pru0>; interrupt-parent = <&pruss_intc>; interrupts = <21>;
      ti,pru-interrupt-map = <0 21 12 2>; }; // <- error intc/out-of-range`,
  { soc: 'am335x' },
);

marked(
  'one event on two channels, through a macro and an inherited parent',
  icssgBoard(`
    #define ROUTE(event, line) event line line
    / { cape { interrupt-parent = <&icssg1_intc>; // <~
      a { interrupts = <ROUTE(24, 6)>; }; }; }; // <- error intc/event-conflict`),
  { says: 'Event 24 goes to channel 0 for /ethernet and channel 6 for /cape/a' },
);

marked(
  'the same event on the other controller',
  icssgBoard(`/ { a { interrupts-extended = <&icssg0_intc 24 6 6>; }; };`),
);

marked(
  'within one node',
  board(
    'am335x',
    `
    / { a { interrupt-parent = <&pruss_intc>; interrupts = <20 2 2>, // <~
      <20 3 3>; }; }; // <- error intc/event-conflict`,
  ),
  { says: 'channels 2 and 3 for /a' },
);

marked(
  'against an Ethernet port',
  icssmBoard(`/ { a { interrupts-extended = <&pruss2_intc 26 7 7>; }; }; // <- error intc/event-conflict`),
);

marked(
  'unless that port is disabled',
  icssmBoard(`
    &port0 { status = "disabled"; };
    / { a { interrupts-extended = <&pruss2_intc 26 7 7>; }; };`),
);

marked(
  'through an interrupt-map',
  board(
    'am335x',
    `
    / {
      a { interrupts-extended = <&pruss_intc 20 2 2>; }; // <~
      nexus: nexus { #interrupt-cells = <1>; #address-cells = <0>;
        interrupt-map = <1 &pruss_intc 20 3 3>; };
      b { interrupts-extended = <&nexus 1>; }; // <- error intc/event-conflict
    };`,
  ),
  { silenced: ['tree/'] },
);

marked(
  'against a vring it is a warning',
  board('am64x', `/ { a { interrupts-extended = <&icssg0_intc 16 7 7>; }; }; // <- warning intc/event-conflict`),
);

marked(
  'and nothing where that core is disabled',
  board(
    'am64x',
    `
    &pru0_0 { status = "disabled"; };
    / { a { interrupts-extended = <&icssg0_intc 16 7 7>; }; };`,
  ),
);

marked(
  'one channel to two hosts, once the rival is enabled',
  board(
    'am335x',
    `
    / {
      a { interrupts-extended = <&pruss_intc 20 4 4>; }; // <~
      b: b { interrupts-extended = <&pruss_intc 21 4 5>; status = "disabled"; }; // <~
    };
    &b { status = "okay"; }; // <- error intc/channel-conflict`,
  ),
);

marked(
  'a vring’s channel to another host is a warning',
  board('am64x', `/ { a { interrupts-extended = <&icssg0_intc 24 2 7>; }; }; // <- warning intc/channel-conflict`),
);

marked(
  'sharing is legal at each step',
  board(
    'am335x',
    `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20 2 2>, <20 2 2>, <21 2 2>, <22 9 2>; }; };`,
  ),
);

marked(
  'two maps disagree on an event, and its listener adds no finding',
  `
    a { prus = <&pru0>; ti,pru-interrupt-map = <0 21 2 2>; interrupt-parent = <&pruss_intc>; interrupts = <21>; }; // <~
    b { prus = <&pru1>; ti,pru-interrupt-map = <0 21 3 3>; }; // <- error intc/event-conflict`,
  { soc: 'am335x' },
);

marked(
  'a host of the cores',
  board('am335x', `/ { a { interrupts-extended = <&pruss_intc 20 0 0>; }; }; // <- warning intc/host-not-linux`),
);

marked(
  'a host inside an ICSSG',
  board('am64x', `/ { a { interrupts-extended = <&icssg0_intc 24 10 10>; }; }; // <- warning intc/host-not-linux`),
);

marked('channel 0 may lead to Linux', board('am335x', `/ { a { interrupts-extended = <&pruss_intc 20 0 2>; }; };`));

marked(
  'a host that is reserved afterwards',
  board(
    'am335x',
    `
    / { a { interrupts-extended = <&pruss_intc 20 9 9>; }; }; // <~
    &pruss_intc { ti,irqs-reserved = /bits/ 8 <0x80>; }; // <- warning intc/host-not-linux`,
  ),
);

marked(
  'an old listener whose map ends at the cores',
  `
    a { prus = <&pru0>; ti,pru-interrupt-map = <0 21 1 1>; // <~
      interrupt-parent = <&pruss_intc>; interrupts = <21>; }; // <- warning intc/host-not-linux`,
  { soc: 'am335x' },
);

marked(
  'a map may route to the cores, and a kick does',
  `a { prus = <&pru0>; ti,pru-interrupt-map = <0 17 0 0>, <0 16 2 2>, <0 21 1 1>; };`,
  { soc: 'am335x' },
);

marked(
  'an old map may send a core’s vring event to the cores',
  `a { prus = <&pru0>; ti,pru-interrupt-map = <0 16 0 0>; };`,
  {
    soc: 'am335x',
  },
);
