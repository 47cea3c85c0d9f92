import type { Review } from '../api/types';
import { capitalized, formatTime } from '../text/words';
import { Badge, Callout } from '../ui/Callout';
import { ReviewBadge } from './ReviewBadge';

/** Decisions and comments, in the order in which they were made. */
export function ReviewRecord({ review: { decisions, comments }, noun }: { review: Review; noun: string }) {
  const entries = [
    ...decisions.map(({ state, note, ...rest }) => ({ ...rest, text: note, badge: <ReviewBadge state={state} /> })),
    ...comments.map(({ territory, ...rest }) => ({
      ...rest,
      broken: [],
      acknowledged: false,
      badge: territory !== null && <Badge>{`${capitalized(noun)} ${territory}`}</Badge>,
    })),
  ].sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
  if (entries.length === 0) return <p className="muted">No comments or decisions yet.</p>;
  return (
    <ol className="stack" aria-label="Comments and decisions">
      {entries.map(({ author, createdAt, text, badge, broken, acknowledged }, index) => (
        <li key={index}>
          <div className="row wrap">
            <strong>{author}</strong>
            <span className="help">{formatTime(createdAt)}</span>
            {badge}
          </div>
          <p className="written">{text}</p>
          {broken.length > 0 && (
            <Callout tone="warn" title={acknowledged ? 'Acknowledged as not kept' : 'Not kept, and not acknowledged'}>
              {broken.map((rule) => (
                <p key={rule}>{rule}</p>
              ))}
            </Callout>
          )}
        </li>
      ))}
    </ol>
  );
}
