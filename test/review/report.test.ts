import pc from 'picocolors';
import { expect, test } from 'vitest';
import { reviewAsMarkdown, reviewAsReplies } from '../../src/analysis/review-reports';
import { reviewAsJson, reviewAsText } from '../../src/cli/review-report';
import { DTS, mailOf } from './mails';
import { edit, reviewOf } from './tree';

const review = await reviewOf(
  mailOf('[PATCH] Disable a core', edit(`${DTS}/soc.dtsi`, 'okay', 'disabled'), 'Message-ID: <1@example.com>\n'),
);

test('JSON has an entry for each build', () => {
  const { patches, introduced, fixed } = JSON.parse(reviewAsJson(review));
  const [drive, meter] = [`${DTS}/drive.dts`, `${DTS}/meter.dts`];
  expect(introduced.map(({ board, overlays }) => [board, overlays])).toEqual([
    [drive, undefined],
    [drive, [`${DTS}/cape.dtso`]],
    [meter, undefined],
  ]);
  expect(introduced[0]).toMatchObject({
    rule: 'pru/unavailable',
    severity: 'error',
    file: drive,
    line: 10,
    boards: [drive, meter],
  });
  expect(patches).toMatchObject([{ subject: '[PATCH] Disable a core', introduced, fixed }]);
});

test('text and Markdown tell the finding once, with all its boards', () => {
  for (const text of [reviewAsText(review, pc.createColors(false)), reviewAsMarkdown(review)]) {
    expect(text.match(/pru\/unavailable/g)).toHaveLength(1);
    expect(text.replaceAll('\\', '')).toContain('On drive (and 1 overlay build of it) and meter');
    expect(text).toContain('1 new error');
  }
});

test('the reply quotes the offending line, with the remark under it', () => {
  const reply = reviewAsReplies(review);
  expect(reply).toMatch(
    /^Subject: Re: \[PATCH\] Disable a core\nIn-Reply-To: <1@example.com>\n\nPatch author wrote:\n> \+\+\+ b\/arch/,
  );
  expect(reply).toContain('> +\tstatus = "disabled";\n\nError: ');
  expect(reply.split('\n').filter((line) => line.length > 72)).toEqual([]);
});
