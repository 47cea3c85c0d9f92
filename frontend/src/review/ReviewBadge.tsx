import type { ReviewState } from '../api/types';
import { capitalized } from '../text/words';
import { Badge, type Tone } from '../ui/Callout';

const TONES: Record<ReviewState, Tone> = { draft: 'plain', proposed: 'warn', approved: 'good', rejected: 'bad' };

export function ReviewBadge({ state }: { state: ReviewState }) {
  return <Badge tone={TONES[state]}>{capitalized(state)}</Badge>;
}
