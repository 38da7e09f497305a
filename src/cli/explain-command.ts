import { Command } from 'commander';
import type { RuleDescription } from '../source/rule-description';
import { listOf, nearNames } from '../source/words';
import { Failure } from './failure';
import { coloursFor } from './terminal';

const WIDTH = 100;

export function explainCommand(): Command {
  return new Command('explain')
    .description('say what a rule checks and why, or list the rules')
    .argument('[RULE]', 'a rule such as pru/already-claimed, or a family such as intc/')
    .action(explain);
}

async function explain(wanted: string | undefined): Promise<void> {
  const { RULE_CATALOG, namesRule } = await import('../analysis/rule-catalog');
  const { bold, dim } = coloursFor(process.stdout);
  const rules = RULE_CATALOG.filter(({ id }) => wanted === undefined || namesRule(wanted, id));
  if (wanted !== undefined && rules.length === 0) {
    const ids = RULE_CATALOG.map(({ id }) => id);
    const near = [...ids.filter((id) => id.endsWith(`/${wanted}`)), ...nearNames(wanted, ids)];
    const advice = near.length > 0 ? `Did you mean ${listOf(near, 'or')}?` : 'Leave out the name to list them all.';
    throw new Failure(`there is no rule ${wanted}. ${advice}`);
  }
  const entry = ({ id, severity, summary, details }: RuleDescription) =>
    [`${bold(id)} ${dim(`(${severity})`)}`, ...wrapped(summary), ...(wanted && details ? wrapped(details) : [])].join(
      '\n',
    );
  process.stdout.write(`${rules.map(entry).join(wanted ? '\n\n' : '\n')}\n`);
}

function wrapped(text: string): string[] {
  return (text.match(new RegExp(`\\S.{0,${WIDTH - 3}}(?=\\s|$)|\\S+`, 'g')) ?? []).map((row) => `  ${row}`);
}
