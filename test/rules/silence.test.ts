import { expect, test } from 'vitest';
import { problemsIn } from '../support/analyse';
import { board, marked } from './marked';

const A = 'a { ti,prus = <&pru0>; };';

marked(
  'a comment at the end of the line',
  board(
    'am335x',
    `
    / { ${A}
      b { ti,prus = <&pru0>; }; }; // prudent-ignore pru/already-claimed: only one is ever loaded`,
  ),
);

marked(
  'at a related place, by family',
  board(
    'am335x',
    `
    / { ${A} /* prudent-ignore intc/cells, pru/ */
      b { ti,prus = <&pru0>; }; };`,
  ),
);

marked(
  'above a statement of several lines',
  board(
    'am335x',
    `
    / { ${A} b {
      /* prudent-ignore pru/already-claimed */
      ti,prus = <&pru1>, /* ; */
        <&pru0>;
    }; };`,
  ),
);

marked(
  'but not the statement after that',
  board(
    'am335x',
    `
    / { ${A} b {
      /* prudent-ignore pru/already-claimed */
      compatible = "example,b";
      ti,prus = <&pru0>; // <- error pru/already-claimed
    }; };`,
  ),
);

marked(
  'nor the line below a comment that follows code',
  board(
    'am335x',
    `
    / { ${A}
      b { // prudent-ignore pru/already-claimed
      ti,prus = <&pru0>; }; }; // <- error pru/already-claimed`,
  ),
);

marked(
  'nor another rule',
  board(
    'am335x',
    `
    / { ${A}
      b { ti,prus = <&pru0>; }; }; /* prudent-ignore pru/already */ // <- error pru/already-claimed`,
  ),
);

marked(
  'a silenced cause does not bring back its echoes',
  board('am335x', `/ { a { interrupt-parent = <&pruss_intc>; interrupts = <20>; }; };`),
  { silenced: ['intc/cells'] },
);

test.each([
  [['binding/'], ['pru/already-claimed']],
  [['pru'], ['binding/value']],
  [['pru/already-claimed', 'binding/value'], []],
])('silencing %j leaves %j', async (silenced, left) => {
  const text = board('am335x', `/ { ${A} b { ti,prus = <&pru0>; ti,pruss-gp-mux-sel = <9>; }; };`);
  expect((await problemsIn(text, { silenced })).map(({ rule }) => rule)).toEqual(left);
});
