import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from './notices';
import { Button, EmptyState } from './ui';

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
