import { expect, test } from 'vitest';
import { board, marked, textAfterFix } from '../marked';

const OLD_CONSUMER = `/ { uart {
  compatible = "example,uart";
  prus = <&pru0>, <&pru1>; // <~
  firmware-name = "a.elf", "b.elf";
  interrupt-parent = <&pruss_intc>;
  interrupts = <21>, <22>, <25>;
  ti,pru-interrupt-map = <0 21 4 5>, <1 22 3 3>, <0 23 0 0>, <1 24 1 1>; // <- error dialect/mixed
}; };`;
const ENABLED = '&pruss_soc_bus { status = "okay"; }; &pruss { status = "okay"; };';

marked(
  'an old consumer on a new SoC file gets an error for its list, and a warning for its map',
  board('am335x', OLD_CONSUMER.replace('<- error', '<- warning').replace('<~', '<- error dialect/mixed')),
);

marked('and none on its own kernel’s', board('ti-legacy/am335x', ENABLED + OLD_CONSUMER.replace(/\/\/ <.*/g, '')));

for (const kernel of ['mainline', 'ti']) {
  marked(`a whole old tree gets one explanation against ${kernel}`, board('ti-legacy/am335x', ENABLED + OLD_CONSUMER), {
    kernel,
    says: 'written for TI’s 4.x kernels',
    fixesInPart: true,
  });
}

marked('ti,prus on an old kernel', `a { ti,prus = <&pru0>; }; // <- error dialect/mixed`, {
  soc: 'am335x',
  kernel: 'ti-legacy',
});

marked(
  'a whole new tree on an old kernel',
  board('am335x', `/ { a { ti,prus = <&pru0>; }; }; // <- error dialect/mixed`),
  { kernel: 'ti-legacy', says: 'written for kernels from 5.10 on', fixesInPart: true },
);

marked('a node that has both lists suits both', board('am335x', `/ { a { ti,prus = <&pru0>; prus = <&pru0>; }; };`));

marked('a disabled old consumer', board('am335x', `/ { a { prus = <&pru0>; status = "disabled"; }; };`));

marked(
  'an ignored map routes nothing, so it conflicts with nothing',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>; interrupts-extended = <&pruss_intc 21 3 3>;
      ti,pru-interrupt-map = <0 21 2 2>; }; }; // <- warning dialect/mixed`,
  ),
);

const UIO =
  '&pruss { compatible = "ti,pruss-v2"; ti,pintc-offset = <0x20000>; interrupts = <20 21 22 23 24 25 26 27>; };';
marked('UIO on a vendor kernel', board('am335x', UIO), { kernel: 'ti' });
marked('UIO on mainline', board('am335x', `${UIO} // <- error dialect/mixed`), { kernel: 'mainline' });
marked('UIO on an unknown kernel', board('am335x', `${UIO} // <- note dialect/mixed`));

test('the conversion keeps Linux’s routes in the tree, and gives the rest as C', async () => {
  const { fix, text } = await textAfterFix(board('am335x', OLD_CONSUMER));
  expect(text).toContain('ti,prus = <&pru0>, <&pru1>;');
  expect(text).toMatch(/interrupts = <21 4 5>,\s+<22 3 3>,\s+<25 2 2>;/);
  expect(text).not.toContain('ti,pru-interrupt-map');
  const [first, second] = fix.snippet.text.split('\n\n');
  expect(first).toMatch(/a\.elf, on pru0[^]*\t0, 1,.*\n\t23, 0, 0,/);
  expect(second).toMatch(/b\.elf, on pru1[^]*\t0, 1,.*\n\t24, 1, 1,/);
});

test.each([
  ['', /interrupt-parent = <&pruss_intc>;\s*interrupts = <21 4 5>;/],
  ['port { };', /interrupts-extended = <&pruss_intc 21 4 5>;/],
])('a consumer with no interrupts gets the map’s routes to Linux: %s', async (child, written) => {
  const map = 'ti,pru-interrupt-map = <0 21 4 5>, <0 23 0 0>, <0 16 2 2>;';
  const { fix, text } = await textAfterFix(
    board(
      'am335x',
      `/ { a { prus = <&pru0>; ${map} ${child} }; };
    / { b { interrupts-extended = <&pruss_intc 16 2 2>; }; };`,
    ),
  );
  expect(text).toMatch(written);
  expect(fix.snippet.text).toMatch(/\t0, 2,.*\n\t23, 0, 0,.*\n\t16, 2, 2,/);
});

const TI_ETHERNET = `&pruss2_mdio { phy0: ethernet-phy@0 { reg = <0>; }; };
/ { ethernet {
  compatible = "ti,am57-prueth"; MARK
  ti,prus = <&pru2_0>, <&pru2_1>; sram = <&ocmcram1>; mii-rt = <&pruss2_mii_rt>; iep = <&pruss2_iep>;
  interrupt-parent = <&pruss2_intc>;
  ethernet-mii0 { phy-handle = <&phy0>; phy-mode = "mii"; interrupts = <20 2 2>; interrupt-names = "rx"; };
}; };`;
const tiEthernet = (mark) => board('am57xx', TI_ETHERNET.replace('MARK', mark));
marked('TI’s own Ethernet node on TI’s kernel', tiEthernet(''), { kernel: 'ti' });
marked('on mainline', tiEthernet('// <- error dialect/mixed'), { kernel: 'mainline' });
marked('on an unknown kernel', tiEthernet('// <- note dialect/mixed'));
marked(
  'where its own binding still holds',
  tiEthernet('// <- note dialect/mixed').replace('"mii";', '"mmi"; // <- error binding/value\n'),
);

const uart = (mark) =>
  board('am335x', `&pruss { serial@28000 { compatible = "ti,pruss-uart"; reg = <0x28000 0x38>; }; }; ${mark}`);
marked('TI’s UART on TI’s kernel', uart(''), { kernel: 'ti' });
marked('the UART on mainline', uart('// <- error binding/unexpected-child'), { kernel: 'mainline' });
marked('the UART on an unknown kernel', uart('// <- note dialect/mixed'));
