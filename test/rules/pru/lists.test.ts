import { board, marked } from '../marked';

marked(
  'more names than cores',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>; // <~
      firmware-name = "a.elf", // <~
        "b.elf"; }; }; // <- warning pru/list-length`,
  ),
);

marked(
  'more mux values, after the list was shortened',
  board(
    'am64x',
    `
    / { a: a { ti,prus = <&pru0_0>, <&pru0_1>; ti,pruss-gp-mux-sel = <1 1>; }; }; // <~
    &a { ti,prus = <&pru0_0>; }; // <- warning pru/list-length`,
  ),
);

marked(
  'fewer is a note',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>, <&pru1>;
      firmware-name = "a.elf"; }; }; // <- note pru/list-length`,
  ),
);

marked(
  'as many',
  board(
    'am64x',
    `/ { a { ti,prus = <&pru0_0>, <&pru0_1>; firmware-name = "a.elf", "b.elf"; ti,pruss-gp-mux-sel = <1 3>; }; };`,
  ),
);

marked(
  'a list with a gap is not counted',
  `
    a { ti,prus = <&pru0>, ...;
      firmware-name = "a.elf", "b.elf"; };`,
  { soc: 'am335x' },
);

marked(
  'an absolute name on a core',
  board('am335x', `&pru0 { firmware-name = "/lib/firmware/pru/a.elf"; }; // <- warning pru/firmware-path`),
);

marked(
  'and on a consumer',
  board(
    'am335x',
    `
    / { a { ti,prus = <&pru0>, <&pru1>; firmware-name = "a.elf",
      "/home/b.elf"; }; }; // <- warning pru/firmware-path`,
  ),
);

marked(
  'a name that climbs out',
  board('am335x', `&pru0 { firmware-name = "../a.elf"; }; // <- warning pru/firmware-path`),
);

marked('a name in a folder, with dots', board('am335x', `&pru0 { firmware-name = "pru/a..b.elf"; };`));
