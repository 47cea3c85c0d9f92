import { useState } from 'react';
import { problemOf } from '../api/http';
import type { Question } from '../api/types';
import { SelectField, TextField } from '../ui/Field';
import { labelOf } from './optionLabels';

export type Answers = Record<string, string>;

/** Collects the questions that reading a file raises, as fields, and the user's answers to them. */
export function useQuestions(onAnswered?: (answers: Answers) => void) {
  const [questions, setQuestions] = useState<Question[]>([]);
  const [answers, setAnswers] = useState<Answers>({});
  const type = (option: string, value: string) => setAnswers({ ...answers, [option]: value });
  const answer = (option: string, value: string) => {
    type(option, value);
    onAnswered?.({ ...answers, [option]: value });
  };
  return {
    answers,
    answer,
    isAsked: (option: string) => questions.some((question) => question.option === option),
    /** For a promise's `catch`: notes the refusal's question, if it has one, and passes the refusal on. */
    ask: (error: unknown): never => {
      const question = problemOf(error)?.question;
      if (question) setQuestions((before) => [...before.filter(({ option }) => option !== question.option), question]);
      throw error;
    },
    reset: () => {
      setQuestions([]);
      setAnswers({});
    },
    fields: questions.map(({ option, choices }) => {
      const field = { label: labelOf(option), value: answers[option] ?? '', required: true };
      return choices.length > 0 ? (
        <SelectField
          key={option}
          {...field}
          none="Choose…"
          options={choices}
          onChange={(value) => answer(option, value)}
        />
      ) : (
        <TextField
          key={option}
          {...field}
          onChange={(value) => type(option, value)}
          onBlur={() => onAnswered?.(answers)}
        />
      );
    }),
  };
}
