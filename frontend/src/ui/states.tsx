import type { UseQueryResult } from '@tanstack/react-query';
import { LoaderCircle, RotateCw, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { Callout } from './Callout';

export function Loading({ what }: { what: string }) {
  return (
    <div className="empty" role="status">
      <LoaderCircle className="spin" />
      Loading {what}…
    </div>
  );
}

export function Empty({ icon: Icon, title, children }: { icon: LucideIcon; title: string; children?: ReactNode }) {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

/** Shows nothing while there is no error. */
export function Failure({ error, onRetry }: { error: Error | null; onRetry?: () => unknown }) {
  return (
    error && (
      <Callout tone="bad">
        <p className="written">{error.message}</p>
        {onRetry && (
          <div>
            <Button icon={RotateCw} onClick={() => void onRetry()}>
              Try again
            </Button>
          </div>
        )}
      </Callout>
    )
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T>;
  what: string;
  children: (data: T) => ReactNode;
}

/** A query's data once it is there; until then, its loading or error state. */
export function Loaded<T>({ query, what, children }: LoadedProps<T>) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failure error={query.error} onRetry={query.refetch} /> : <Loading what={what} />;
}
