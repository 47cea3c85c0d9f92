import type { Parameters, ParameterSpec, ParameterValue, Problem, VersionRef } from '../api/types';

export interface ParameterProps {
  spec: ParameterSpec;
  value: ParameterValue | undefined;
  onChange: (value: ParameterValue) => void;
}

export const isBlank = (value: ParameterValue | undefined) =>
  value == null || value === '' || value === false || (Array.isArray(value) && value.length === 0);

export const namesIn = (value: ParameterValue | undefined): string[] =>
  Array.isArray(value) ? value.filter((entry) => typeof entry === 'string') : [];

/** The stored version that stands for a plan. */
export const versionIn = (value: ParameterValue | undefined): VersionRef | undefined =>
  value && typeof value === 'object' && 'version' in value ? value : undefined;

/**
 * A refusal names parameters as the API does, such as "spanningTree", and perhaps with their flags. A form knows them
 * by their labels.
 */
export function inLabels(text: string, problem: Pick<Problem, 'parameters'> | undefined): string {
  const labelled = (found: string, flagged: string | undefined, bare: string | undefined) => {
    const label = problem?.parameters.find(({ name }) => name === (flagged ?? bare))?.label;
    return label ? `“${label}”` : found;
  };
  return text.replace(/(\w+) \(--[a-z-]+\)|"?([a-z]+[A-Z][A-Za-z]*)"?/g, labelled);
}

export const withLabels = (error: Error | null, problem: Pick<Problem, 'parameters'> | undefined): Error | null =>
  error && new Error(inLabels(error.message, problem));

/** What is left blank gets its default from the server. */
export const withoutBlanks = (values: Parameters): Parameters =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isBlank(value)));
