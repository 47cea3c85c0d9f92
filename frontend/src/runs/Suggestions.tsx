import { Play } from 'lucide-react';
import type { RunRequest, Suggestion } from '../api/types';
import { Section } from '../ui/Section';
import { Failure } from '../ui/states';
import { useStartRun } from './useStartRun';

function withChange(request: RunRequest, { parameter, value }: Suggestion): RunRequest {
  if (parameter === 'timeLimit') return { ...request, timeLimit: Number(value) };
  return { ...request, parameters: { ...request.parameters, [parameter]: value } };
}

/** Each suggestion repeats the request with one change. */
export function Suggestions({ suggestions, request }: { suggestions: Suggestion[]; request: RunRequest }) {
  const start = useStartRun();
  if (suggestions.length === 0) return null;
  return (
    <Section title="Worth a try">
      {suggestions.map((suggestion) => (
        <button
          key={suggestion.text}
          type="button"
          className="choice"
          disabled={start.isPending}
          onClick={() => start.mutate(withChange(request, suggestion))}
        >
          <Play /> <span className="grow">{suggestion.text}</span>
        </button>
      ))}
      <Failure error={start.error} />
    </Section>
  );
}
