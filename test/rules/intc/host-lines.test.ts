import { board, marked } from '../marked';

const FOUR = 'interrupts = <20>, <21>, <22>, <23>;';
const NAMES = 'interrupt-names = "host_intr0", "host_intr1", "host_intr2", "host_intr3";';

marked(
  'lines that are neither named nor reserved',
  board(
    'am335x',
    `
    &pruss_intc { ${FOUR} // <~
      ${NAMES} }; // <- error intc/host-unnamed`,
  ),
);

marked(
  'the same lines reserved',
  board('am335x', `&pruss_intc { ${FOUR} ${NAMES} ti,irqs-reserved = /bits/ 8 <0xf0>; };`),
);

marked(
  'a mask that misses one',
  board(
    'am335x',
    `
    &pruss_intc { ${FOUR} ${NAMES} // <~
      ti,irqs-reserved = [70]; }; // <- error intc/host-unnamed`,
  ),
  { says: 'host_intr7 is neither' },
);

marked('names without interrupts', board('am335x', `&pruss_intc { ${FOUR} }; // <- error intc/host-unnamed`));

marked(
  'a reservation that is deleted',
  board('am437x', `&pruss1_intc { /delete-property/ ti,irqs-reserved; }; // <- error intc/host-unnamed`),
);

marked(
  'a 32-bit mask is the binding’s finding alone',
  board('am437x', `&pruss1_intc { ti,irqs-reserved = <0x20>; }; // <- error binding/type`),
);
