import type { ParameterSpec, ParameterValue } from '../api/types';
import { inWords } from '../text/words';
import { namesIn } from './parameters';

/** An empty list would be left out of a request, and so stand for the default. */
export const NO_CHOICE = 'none';

/** By parameter and choice, where the API's word says too little. */
const LABELS: Partial<Record<string, string>> = {
  'survive link': 'Any one link',
  'survive host': 'Any one computer',
  'survive domain': 'A whole site or rack',
  'survive risk': 'All links that share a risk',
  'objective moved': 'Bytes moved',
};

export const choiceLabel = ({ name }: Pick<ParameterSpec, 'name'>, choice: string) =>
  LABELS[`${name} ${choice}`] ?? inWords(choice);

/** The choices that a value stands for: a list, a text such as "link,host", or else the default. */
export function chosenIn(
  { choices, byDefault }: Pick<ParameterSpec, 'choices' | 'byDefault'>,
  value: ParameterValue | undefined,
): string[] {
  const given = Array.isArray(value)
    ? namesIn(value)
    : (typeof value === 'string' ? value : byDefault).split(/\s*,\s*/);
  return choices.filter((choice) => given.includes(choice));
}
