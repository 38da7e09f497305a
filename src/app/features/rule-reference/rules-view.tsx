import { SearchX } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { RuleFamily } from '../../../analysis/rule-catalog';
import type { RuleDescription } from '../../../source/rule-description';
import { Badge, Checkbox, EmptyState, Input, Prose } from '../../base/ui';
import { queries, useAnswer } from '../../engine/queries';
import type { PanelProps } from '../../workbench/plugin';
import { setOptions, show } from '../../workspace/actions';
import { useStore } from '../../workspace/store';
import './rule-reference.css';

const worker = queries('reference');

function matching(families: readonly RuleFamily[], query: string): RuleFamily[] {
  const words = query.toLowerCase().split(/\s+/);
  const fits = ({ id, summary, details }: RuleDescription) =>
    words.every((word) => `${id} ${summary} ${details ?? ''}`.toLowerCase().includes(word));
  return families
    .map((family) => ({ ...family, rules: family.rules.filter(fits) }))
    .filter(({ rules }) => rules.length > 0);
}

export default function RulesView({ topic }: PanelProps) {
  const all = useAnswer(worker.ruleFamilies);
  // Each link to a rule is a new request, even to the same one, and a search must not hide it.
  const request = useStore((state) => state.topics);
  const [search, setSearch] = useState({ query: '', request });
  const query = search.request === request ? search.query : '';
  const list = useRef<HTMLDivElement>(null);
  const loaded = all !== undefined;
  useEffect(() => {
    const asked = list.current?.querySelector<HTMLElement>('[aria-current=true]');
    asked?.scrollIntoView({ block: asked.matches('article') ? 'center' : 'start' });
    asked?.focus({ preventScroll: true });
  }, [request, loaded]);
  if (!all) return null;

  const families = matching(all, query);
  return (
    <div className="rules">
      <nav className="rules-index" aria-label="Rule families">
        <Input
          type="search"
          aria-label="Search the rules"
          placeholder="Search the rules"
          value={query}
          onChange={({ target }) => setSearch({ query: target.value, request })}
        />
        {all.map(({ prefix, title, rules }) => (
          <button
            key={prefix}
            type="button"
            className="row"
            aria-current={topic?.startsWith(prefix)}
            onClick={() => show('rules', prefix)}
          >
            <span className="grow truncate">{title}</span>
            <span className="muted">{rules.length}</span>
          </button>
        ))}
        <p className="muted">
          To silence one finding, write <code>/* prudent-ignore RULE */</code> at the end of its line or above it.
        </p>
      </nav>
      <div ref={list} className="rules-list scroll">
        {families.map(({ prefix, title, rules }) => (
          <section key={prefix}>
            <h2 tabIndex={-1} aria-current={topic === prefix}>
              {title}
            </h2>
            {rules.map((rule) => (
              <Rule key={rule.id} rule={rule} asked={topic === rule.id} />
            ))}
          </section>
        ))}
        {families.length === 0 && <EmptyState icon={SearchX} title="No rule mentions that" />}
      </div>
    </div>
  );
}

function Rule({ rule: { id, severity, summary, details }, asked }: { rule: RuleDescription; asked: boolean }) {
  const silenced = useStore((state) => state.workspace.options.silenced) ?? [];
  const byFamily = silenced.some((pattern) => id.startsWith(pattern.replace(/\/?$/, '/')));
  const toggle = () =>
    setOptions({ silenced: silenced.includes(id) ? silenced.filter((other) => other !== id) : [...silenced, id] });
  return (
    <article className="rule" tabIndex={-1} aria-label={id} aria-current={asked}>
      <div className="row">
        <h3 className="mono">{id}</h3>
        <Badge tone={severity}>{severity}</Badge>
        <span className="grow" />
        <Checkbox
          label="Silence"
          aria-label={`Silence ${id} in this workspace`}
          checked={byFamily || silenced.includes(id)}
          disabled={byFamily}
          onChange={toggle}
        />
      </div>
      <p>
        <Prose text={summary} />
      </p>
      {details && (
        <p className="muted">
          <Prose text={details} />
        </p>
      )}
    </article>
  );
}
