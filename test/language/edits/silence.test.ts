import { expect, test } from 'vitest';
import { silencing } from '../../../src/language/edits/silence';
import { silencingComment } from '../../../src/rules/silence';
import { analyseText, problemsIn } from '../../support/analyse';
import { ownTextAfter } from './support';

const RULE = 'pru/firmware-path';
const COMMENT = silencingComment(RULE);
const options = { soc: 'am64x' };

test.each([
  ['above a statement', '&pru0_0 {\n\tfirmware-name = "/a";\n};\n', `\t${COMMENT}\n\tfirmware-name`],
  ['beside a second statement', '&pru0_0 { firmware-name = "/a"; }; // old\n', `}; ${COMMENT} // old`],
  ['beside a line of a mail', '> +&pru0_0 {\n> +\tfirmware-name = "/a";\n> +};\n', `"/a"; ${COMMENT}\n`],
])('a comment %s silences the finding', async (_, text, written) => {
  const analysis = await analyseText(text, options);
  const { at } = analysis.findings.find(({ rule }) => rule === RULE);
  const after = ownTextAfter(analysis, [silencing(RULE, at, analysis.sources)]);
  expect(after).toContain(written);
  expect(await problemsIn(after, options)).toEqual([]);
});
