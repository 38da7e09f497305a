import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, useMemo, type ReactNode } from 'react';
import type { Panel } from '../plugin';
import { messageOf } from '../state/actions';
import { useStore } from '../state/store';
import { Button, EmptyState } from '../ui';

interface GuardProps {
  readonly title: string;
  /** A failed part is tried again when this changes. */
  readonly attempt?: unknown;
  readonly children: ReactNode;
}

/** Lets one part of the page load late, and fail alone. */
export class Guard extends Component<GuardProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override componentDidUpdate(before: GuardProps) {
    if (before.attempt !== this.props.attempt && this.state.failure !== undefined) this.retry();
  }

  retry = () => this.setState({ failure: undefined });

  override render() {
    if (this.state.failure === undefined) return <Suspense>{this.props.children}</Suspense>;
    return (
      <EmptyState
        icon={TriangleAlert}
        title={`${this.props.title} could not be shown`}
        actions={<Button onClick={this.retry}>Try again</Button>}
      >
        {this.state.failure}
      </EmptyState>
    );
  }
}

export function PanelHost({ panel }: { panel: Panel }) {
  const topic = useStore((state) => state.topics[panel.id]);
  const result = useStore((state) => state.result);
  // The same element, so that a new result redraws only the panels that read it.
  const content = useMemo(() => <panel.component topic={topic} />, [panel, topic]);
  return (
    <Guard key={panel.id} title={panel.title} attempt={result}>
      {content}
    </Guard>
  );
}
