import { silencingComment } from '../../rules/silence';
import type { Change } from '../../source/change';
import type { Sources } from '../../source/finding';
import type { RuleId } from '../../source/rule-ids';
import type { Span } from '../../source/span';
import { leadAt, lineStart } from './layout';

/** The comment that silences `rule` at a place: on a line above, which covers one statement, or else beside it. */
export function silencing(rule: RuleId, { file, start }: Span, sources: Sources): Change {
  const text = sources.get(file)?.text ?? '';
  const comment = silencingComment(rule);
  const line = lineStart(text, start);
  const lead = leadAt(text, start);
  const above = lead.trim() === '' && !/[;{]/.test(text.slice(line, start));
  const offset = above ? line : start + text.slice(start).search(/[ \t]*(?:\/[/*].*)?(?:\n|$)/);
  const span = { file, start: offset, end: offset };
  return { kind: 'replace-text', span, text: above ? `${lead}${comment}\n` : ` ${comment}` };
}
