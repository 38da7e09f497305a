import { ChevronDown, type LucideIcon } from 'lucide-react';
import { ToggleGroup } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'ghost' | 'danger';
  readonly small?: boolean;
  readonly icon?: LucideIcon;
}

export function Button({ variant, small, icon: Icon, className, children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={classes('button', variant, small && 'small', className)} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({ label, className, ...rest }: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <Button variant="ghost" className={classes('icon-only', className)} aria-label={label} title={label} {...rest} />
  );
}

export function Input({ className, ...rest }: ComponentProps<'input'>) {
  return <input className={classes('input', className)} spellCheck={false} autoComplete="off" {...rest} />;
}

export function TextArea({ className, ...rest }: ComponentProps<'textarea'>) {
  return <textarea className={classes('input mono', className)} spellCheck={false} {...rest} />;
}

export interface Choice<T extends string> {
  readonly value: T;
  readonly label: string;
  readonly disabled?: boolean;
}

interface ChoiceProps<T extends string> {
  readonly value: T;
  readonly options: readonly Choice<T>[];
  readonly onChange: (value: T) => void;
}

export function Select<T extends string>({
  options,
  onChange,
  className,
  ...rest
}: ChoiceProps<T> & Omit<ComponentProps<'select'>, keyof ChoiceProps<T>>) {
  return (
    <span className={classes('select', className)}>
      <select className="input" onChange={(event) => onChange(event.target.value as T)} {...rest}>
        {options.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}

/** One of a few choices, all in sight. */
export function Segmented<T extends string>({ label, value, options, onChange }: ChoiceProps<T> & { label: string }) {
  return (
    <ToggleGroup.Root
      type="single"
      className="segmented"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as T)}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

/** Labels the one control inside it. */
export function Field({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }) {
  return (
    <div className="field">
      <label>
        <span className="field-label">{label}</span>
        {children}
      </label>
      {hint && <span className="field-hint">{hint}</span>}
    </div>
  );
}

export function Checkbox({ label, ...rest }: ComponentProps<'input'> & { label: ReactNode }) {
  return (
    <label className="row">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}
