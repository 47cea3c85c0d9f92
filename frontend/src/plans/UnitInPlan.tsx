import { assign, changeTerritory, setUnitLock, territoryOf, UNASSIGNED } from '../edit/draft';
import { UnitHistory } from '../history/UnitHistory';
import { formatOf } from '../map/useShading';
import { FallbacksOf } from '../placement/Fallbacks';
import { formatNumber } from '../text/numbers';
import { capitalized, plural } from '../text/words';
import { CheckField, SelectField } from '../ui/Field';
import { Figures, type Figure } from '../ui/Figures';
import { useWorkbench } from './workbench';

/** Where one unit stands in the plan, and how it got there. It is also the way to assign a unit by keyboard. */
export function UnitInPlan({ unit }: { unit: number }) {
  const { atlas, version, editor, noun, isEditable, isOverlapping } = useWorkbench();
  const { draft } = editor;
  const owner = territoryOf(draft, draft.owners[unit]);
  const canAssign = isEditable && !isOverlapping && draft.territories.length > 0;
  const isLocked = draft.lockedUnits.has(unit);
  const memberships = isOverlapping ? (version?.territories.filter(({ members }) => members.includes(unit)) ?? []) : [];
  const measures = (version?.measures ?? [])
    .filter(({ scope, values }) => scope === 'vertex' && values[unit] != null)
    .map((measure): Figure => [measure.label, formatOf(measure)(measure.values[unit])]);
  const isMovable = canAssign && !isLocked && !owner?.locked;
  const place: Figure = isOverlapping
    ? [capitalized(plural(noun)), memberships.map(({ name }) => name).join(', ') || 'None']
    : [capitalized(noun), !isMovable && !version?.placesFiles && (owner?.name ?? 'Unassigned')];
  return (
    <>
      <Figures
        look="facts"
        figures={[['Population', atlas.graph.populations && formatNumber(atlas.population(unit))], place, ...measures]}
      />
      <FallbacksOf unit={unit} />
      {isMovable && (
        <SelectField
          label={capitalized(noun)}
          value={String(owner?.key ?? UNASSIGNED)}
          options={[
            { value: String(UNASSIGNED), label: 'Unassigned' },
            ...draft.territories
              .filter(({ locked }) => !locked)
              .map(({ key, name }) => ({ value: String(key), label: name })),
          ]}
          onChange={(key) => editor.change((before) => assign(before, [unit], Number(key)))}
        />
      )}
      {canAssign && owner && (
        <CheckField
          label={`Center of its ${noun}`}
          checked={owner.center === unit}
          onChange={(isCenter) =>
            editor.change((before) => changeTerritory(before, owner.key, { center: isCenter ? unit : null }))
          }
        />
      )}
      {canAssign && owner && atlas.dataset.kind === 'map' && (
        <CheckField
          label={`Lock this ${atlas.noun}`}
          checked={isLocked}
          onChange={(locked) => editor.change((before) => setUnitLock(before, unit, locked))}
        />
      )}
      {version && <UnitHistory unit={unit} />}
    </>
  );
}
