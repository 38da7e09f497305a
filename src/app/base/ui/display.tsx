import { CircleCheck, CircleX, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '../../../source/finding';

export type Tone = Severity | 'success';

const TONE_ICONS = { error: CircleX, warning: TriangleAlert, note: Info, success: CircleCheck };

/** Each tone has a shape of its own, so that colour is never the only signal. */
export function ToneIcon({ tone }: { tone: Tone }) {
  const Icon = TONE_ICONS[tone];
  return <Icon data-tone={tone} role="img" aria-label={tone} />;
}

export function Badge({ tone, children }: { tone?: Tone | 'accent'; children: ReactNode }) {
  return (
    <span className="badge" data-tone={tone ?? 'neutral'}>
      {children}
    </span>
  );
}

export function Callout({ tone, actions, children }: { tone: Tone; actions?: ReactNode; children: ReactNode }) {
  return (
    <div className="callout" data-tone={tone}>
      <ToneIcon tone={tone} />
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}

interface EmptyStateProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, actions, children }: EmptyStateProps) {
  return (
    <div className="empty-state">
      {Icon && <Icon />}
      <h2>{title}</h2>
      {children && <div className="muted">{children}</div>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Section({ title, actions, children }: { title: string; actions?: ReactNode; children: ReactNode }) {
  return (
    <section className="section">
      <div className="row">
        <h2 className="section-title grow">{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** `children` are the body's rows. */
export function Table({
  label,
  columns,
  children,
}: {
  label: string;
  columns: readonly string[];
  children: ReactNode;
}) {
  return (
    <table className="table" aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function ProgressBar({ label, done, total }: { label: string; done: number; total: number }) {
  return (
    <div className="progress" role="progressbar" aria-label={label} aria-valuenow={done} aria-valuemax={total}>
      <div style={{ width: `${total > 0 ? Math.min(100, (100 * done) / total) : 0}%` }} />
    </div>
  );
}

/** Plain text in which `backticks` mark code. Nothing else in it is markup. */
export function Prose({ text }: { text: string }) {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? <code key={index}>{piece}</code> : piece));
}
