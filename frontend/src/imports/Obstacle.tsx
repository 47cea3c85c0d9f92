import { useQuery } from '@tanstack/react-query';
import { queries } from '../api/queries';
import type { ProblemDetails, Question } from '../api/types';
import { Button } from '../ui/Button';
import { Callout } from '../ui/Callout';
import { FieldGroup } from '../ui/Field';
import { usePaged } from '../ui/usePaged';
import { OptionField, type OnOptions } from './OptionField';
import { labelOf } from './options';
import { SAMPLE_SEPARATOR } from './RoleTable';

const ANSWERS_AT_FIRST = 8;

interface Props {
  problem: ProblemDetails;
  given: Record<string, string>;
  onAnswer: OnOptions;
}

/** Why a file could not be read, with the question that would settle it, if there is one. */
export function Obstacle({ problem: { detail, question }, given, onAnswer }: Props) {
  if (!question) {
    return (
      <Callout tone="bad" title="This file cannot be used as it is">
        <p className="written">{detail}</p>
      </Callout>
    );
  }
  const { option } = question;
  return (
    <Callout tone="warn" title="One question first">
      <p className="written" role="alert">
        {detail}
      </p>
      <Answers key={detail} question={question} onAnswer={onAnswer} />
      {option in given && (
        <div>
          <Button onClick={() => onAnswer({ [option]: '' })}>Take back “{given[option]}”</Button>
        </div>
      )}
    </Callout>
  );
}

function Answers({ question: { option, choices, candidates }, onAnswer }: { question: Question; onAnswer: OnOptions }) {
  const kind = useQuery(queries.catalogue()).data?.readOptions.find(({ name }) => name === option)?.kind;
  const { shown, more } = usePaged(choices, ANSWERS_AT_FIRST);
  if (choices.length === 0 || kind !== 'text') return <OptionField name={option} given="" onChange={onAnswer} />;
  const samplesOf = (choice: string) => candidates.find(({ value }) => value === choice)?.samples;
  return (
    <>
      <FieldGroup label={labelOf(option)}>
        {shown.map((choice) => (
          <button key={choice} type="button" className="choice" onClick={() => onAnswer({ [option]: choice })}>
            <span className="grow">
              <strong>{choice}</strong> <span className="samples">{samplesOf(choice)?.join(SAMPLE_SEPARATOR)}</span>
            </span>
          </button>
        ))}
        {more}
      </FieldGroup>
      <OptionField name={option} label="Another answer" given="" onChange={onAnswer} />
    </>
  );
}
