import type { Parameters, ParameterSpec, ParameterValue } from '../api/types';

export interface ParameterProps {
  spec: ParameterSpec;
  value: ParameterValue | undefined;
  onChange: (value: ParameterValue) => void;
}

export const isBlank = (value: ParameterValue | undefined) =>
  value == null || value === '' || value === false || (Array.isArray(value) && value.length === 0);

/** What is left blank gets its default from the server. */
export const withoutBlanks = (values: Parameters): Parameters =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isBlank(value)));
