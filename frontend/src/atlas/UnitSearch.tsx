import { Search } from 'lucide-react';
import { useId, useMemo, useState, type KeyboardEvent } from 'react';
import type { Atlas } from './Atlas';

interface Props {
  atlas: Atlas;
  label: string;
  onChoose: (unit: number) => void;
  className?: string;
}

const MOST_MATCHES = 8;

/** Finds a unit by its name or id. */
export function UnitSearch({ atlas, label, onChoose, className = 'grow' }: Props) {
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const matches = useMemo(() => atlas.search(text, MOST_MATCHES), [atlas, text]);
  const listId = useId();
  const open = matches.length > 0;

  const type = (typed: string) => {
    setText(typed);
    setActive(0);
  };
  const choose = (unit: number | undefined) => {
    if (unit === undefined) return;
    type('');
    onChoose(unit);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'ArrowDown') setActive(Math.max(0, Math.min(active + 1, matches.length - 1)));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, 0));
    else if (event.key === 'Enter') choose(matches[active]);
    else if (event.key === 'Escape') type('');
    else return;
    event.preventDefault();
  };

  return (
    <div className={`search ${className}`}>
      <Search />
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? listId : undefined}
        aria-activedescendant={open ? `${listId}-${active}` : undefined}
        placeholder={label}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => type('')}
      />
      {open && (
        <ul id={listId} role="listbox" aria-label="Matches" className="menu-items">
          {matches.map((unit, index) => (
            <li
              key={unit}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              className="option"
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => choose(unit)}
            >
              <span className="grow truncate">{atlas.name(unit)}</span>
              {atlas.name(unit) !== atlas.id(unit) && <span className="help">{atlas.id(unit)}</span>}
            </li>
          ))}
        </ul>
      )}
      {!open && text.trim() !== '' && (
        <div className="menu-items" role="status">
          <p className="option">No {atlas.noun} has that name or id.</p>
        </div>
      )}
    </div>
  );
}
