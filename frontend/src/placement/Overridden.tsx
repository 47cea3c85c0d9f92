import type { Parameters, Problem } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { isBlank } from '../runs/parameters';

/** Each of them falls back on the column of its own name. */
const PER_COMPUTER = ['demand', 'cost', 'storage', 'supply'];

/** Warns that one figure in the form hides what was set computer by computer. */
export function Overridden({ atlas, problem, parameters }: { atlas: Atlas; problem: Problem; parameters: Parameters }) {
  const isColumn = (name: unknown) => atlas.columns.some((column) => column === name);
  return (
    <div className="stack tight" role="status">
      {problem.parameters
        .filter(
          ({ name }) =>
            PER_COMPUTER.includes(name) && isColumn(name) && !isBlank(parameters[name]) && !isColumn(parameters[name]),
        )
        .map(({ name, label }) => (
          <p key={name} className="help">
            “{label}” replaces each computer’s own {name}. Leave it empty to use those.
          </p>
        ))}
    </div>
  );
}
