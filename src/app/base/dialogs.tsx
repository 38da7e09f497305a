import { Fragment, useId, useState, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button, Dialog, Field, Input } from './ui';

const useDialog = create<{ dialog?: ReactElement; count: number }>(() => ({ count: 0 }));

export function openDialog(dialog: ReactElement): void {
  useDialog.setState(({ count }) => ({ dialog, count: count + 1 }));
}

export function closeDialog(): void {
  useDialog.setState({ dialog: undefined });
}

export function DialogHost() {
  const { dialog, count } = useDialog();
  return <Fragment key={count}>{dialog}</Fragment>;
}

interface QuestionProps {
  readonly title: string;
  /** The label of the button that goes ahead. */
  readonly verb: string;
}

export function ConfirmDialog({
  title,
  verb,
  onConfirm,
  children,
}: QuestionProps & { onConfirm: () => void; children: ReactNode }) {
  const confirm = () => {
    closeDialog();
    onConfirm();
  };
  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="danger" onClick={confirm}>
        {verb}
      </Button>
    </>
  );
  return <Dialog title={title} description={children} footer={footer} onClose={closeDialog} />;
}

interface NameDialogProps extends QuestionProps {
  readonly label?: string;
  readonly initial: string;
  readonly hint?: string;
  /** Resolves to the reason if the name cannot be used. */
  readonly onName: (name: string) => Promise<string | undefined> | undefined;
}

export function NameDialog({ title, verb, label = 'Name', initial, hint, onName }: NameDialogProps) {
  const form = useId();
  const [name, setName] = useState(initial);
  const [refusal, setRefusal] = useState<string>();
  async function submit() {
    const reason = await onName(name.trim());
    if (reason) setRefusal(reason);
    else closeDialog();
  }
  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={!name.trim()}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} footer={footer} onClose={closeDialog}>
      <form id={form} action={submit}>
        <Field label={label} hint={refusal ? <span role="alert">{refusal}</span> : hint}>
          <Input value={name} aria-invalid={!!refusal} onChange={(event) => setName(event.target.value)} />
        </Field>
      </form>
    </Dialog>
  );
}
