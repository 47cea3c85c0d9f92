import { Component, type ReactNode } from 'react';
import { Failure } from '../ui/states';
import { Page } from './Page';

/** Shows a fault of the page itself instead of a blank screen, until the user goes elsewhere. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { fault: Error | null }> {
  override state: { fault: Error | null } = { fault: null };

  private readonly reset = () => this.setState({ fault: null });

  static getDerivedStateFromError(fault: Error) {
    return { fault };
  }

  override componentDidMount() {
    window.addEventListener('hashchange', this.reset);
  }

  override componentWillUnmount() {
    window.removeEventListener('hashchange', this.reset);
  }

  override render() {
    if (!this.state.fault) return this.props.children;
    return (
      <Page title="Something went wrong">
        <div className="page narrow">
          <h1>Something went wrong</h1>
          <p>Saved versions and your unsaved draft are safe.</p>
          <Failure error={this.state.fault} onRetry={() => window.location.reload()} />
        </div>
      </Page>
    );
  }
}
