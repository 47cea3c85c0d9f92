import { useQuery } from '@tanstack/react-query';
import { queries } from '../api/queries';
import type { FilledRole, ReadOption } from '../api/types';
import { OptionField, type OnOptions } from './OptionField';
import type { OptionFilter } from './options';
import { RoleTable } from './RoleTable';

interface Props {
  /** What the last reading found; nothing if it failed. */
  read: { roles: FilledRole[]; options?: Record<string, string>; fields?: string[] } | null | undefined;
  given: Record<string, string>;
  /** The option that a question is asking for. */
  asked: string | undefined;
  concerns: OptionFilter;
  /** The options that are not folded away, besides those that were given. */
  usual?: string[];
  onChange: OnOptions;
}

/** These name a column of the dataset's own file. Other columns may be in a second file, so they are typed. */
const OWN_COLUMNS = ['id', 'nameField', 'population', 'capacity'];

/** How a file was read: the roles of its columns, and its other options. Any change reads it again. */
export function ReadOptions({ read, given, asked, concerns, usual = [], onChange }: Props) {
  const roles = read?.roles ?? [];
  const options = (useQuery(queries.catalogue()).data?.readOptions ?? [])
    .filter((option) => concerns(option) || option.name in given)
    .filter(({ name }) => name !== asked && !roles.some(({ option }) => option === name));
  const isShown = ({ name }: ReadOption) => usual.includes(name) || name in given;
  const field = ({ name }: ReadOption) => (
    <OptionField
      key={`${name}=${given[name] ?? ''}`}
      name={name}
      given={given[name] ?? ''}
      guessed={read?.options?.[name]}
      choices={OWN_COLUMNS.includes(name) ? read?.fields : undefined}
      onChange={onChange}
    />
  );
  return (
    <div className="stack">
      <RoleTable roles={roles} given={given} onChange={onChange} />
      {options.filter(isShown).map(field)}
      <details>
        <summary>More options</summary>
        <div className="stack">{options.filter((option) => !isShown(option)).map(field)}</div>
      </details>
    </div>
  );
}
