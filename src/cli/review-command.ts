import { Command, Option } from 'commander';
import { REVIEW_FLAGS, withOptions, type CheckFlags } from './options';

const FORMATS = ['text', 'json', 'markdown', 'reply'] as const;

export interface ReviewFlags extends CheckFlags {
  readonly format: (typeof FORMATS)[number];
}

export function reviewCommand(): Command {
  const command = new Command('review')
    .description('say what a patch or a series changes in the hardware, and which boards it breaks')
    .argument('<PATCH...>', 'diffs, mails, mailboxes, or folders of them; - is standard input')
    .addOption(new Option('--format <FORMAT>', 'how to print the review').choices(FORMATS).default('text'));
  return withOptions(command, REVIEW_FLAGS).action(async (paths: string[], flags: ReviewFlags) =>
    (await import('./review-run')).runReview(paths, flags),
  );
}
