import { Fragment, useId } from 'react';
import type { FilledRole } from '../api/types';
import type { OnOptions } from './OptionField';
import { labelOf } from './options';

export const SAMPLE_SEPARATOR = ' · ';

interface Props {
  roles: FilledRole[];
  given: Record<string, string>;
  onChange: OnOptions;
}

/** Which column holds what, with its first values and the reason, for the user to confirm or change. */
export function RoleTable({ roles, given, onChange }: Props) {
  const sources = [...new Set(roles.map(({ source }) => source))];
  if (roles.length === 0) return null;
  return (
    <table className="roles" aria-label="Columns and their roles">
      <tbody>
        {sources.map((source) => (
          <Fragment key={source}>
            {sources.length > 1 && (
              <tr>
                <td colSpan={2} className="help source">
                  In {source}
                </td>
              </tr>
            )}
            {roles
              .filter((role) => role.source === source)
              .map((role) => (
                <RoleRow key={role.option} role={role} isGiven={role.option in given} onChange={onChange} />
              ))}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

function RoleRow({ role, isGiven, onChange }: { role: FilledRole; isGiven: boolean; onChange: OnOptions }) {
  const id = useId();
  const { option, field, samples, evidence, choices } = role;
  const isListed = field === '' || choices.some(({ value }) => value === field);
  return (
    <tr>
      <th scope="row">
        <label htmlFor={id}>{labelOf(option)}</label>
      </th>
      <td>
        <div className="field">
          <select id={id} value={field} onChange={({ target }) => onChange({ [option]: target.value })}>
            {(field === '' || isGiven) && <option value="">{isGiven ? 'Automatic' : 'None'}</option>}
            {!isListed && <option>{field}</option>}
            {choices.map(({ value, samples: values }) => (
              <option key={value} value={value}>
                {value === field || values.length === 0 ? value : `${value} (${values.join(SAMPLE_SEPARATOR)})`}
              </option>
            ))}
          </select>
          {samples.length > 0 && <p className="samples">{samples.join(SAMPLE_SEPARATOR)}</p>}
          {isGiven ? <p className="help">You chose it.</p> : evidence && <p className="help">Because {evidence}.</p>}
        </div>
      </td>
    </tr>
  );
}
