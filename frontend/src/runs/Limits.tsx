import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { queries } from '../api/queries';
import type { RunRequest } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { usePaged } from '../ui/usePaged';
import { useThrottled } from '../ui/useThrottled';

const PAUSE_MILLISECONDS = 300;
const LIMITS_AT_FIRST = 3;

/** What the form's values come to, such as the bounds in people. A form that is not complete yet shows nothing. */
export function Limits({ request }: { request: RunRequest }) {
  const { at } = useWorkbench();
  const asked = useThrottled(request, PAUSE_MILLISECONDS);
  const query = useQuery({ ...queries.limitsOfRun(at.plan, asked), placeholderData: keepPreviousData });
  const { shown, more } = usePaged(query.data?.onScores ?? [], LIMITS_AT_FIRST);
  const isCurrent = asked === request && !query.isPlaceholderData;
  return (
    <div className="stack tight limits" role="status" aria-busy={!isCurrent}>
      {query.data?.sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {shown.map((sentence, index) => (
        <p key={index}>Limit to keep · {sentence}</p>
      ))}
      {more}
    </div>
  );
}
