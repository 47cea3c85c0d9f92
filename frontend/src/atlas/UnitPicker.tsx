import { MousePointerClick } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { MapState, Picker } from '../map/useMapState';
import { IconButton } from '../ui/Button';
import type { Atlas } from './Atlas';
import { UnitSearch } from './UnitSearch';

interface Props {
  atlas: Atlas;
  mapState: MapState;
  /** Such as "Add a center". */
  label: string;
  onPick: (unit: number) => void;
}

/** Takes units by name, or by clicks on the map. One picker at a time has the map. */
export function UnitPicker({ atlas, mapState: { picker, setPicker }, label, onPick }: Props) {
  const latestOnPick = useRef(onPick);
  const [own] = useState<Picker>(() => ({
    prompt: `${label}: click on the map.`,
    onPick: (unit) => latestOnPick.current(unit),
    onDone: () => setPicker((active) => (active === own ? null : active)),
  }));
  useEffect(() => {
    latestOnPick.current = onPick;
  });
  useEffect(() => own.onDone, [own]);
  return (
    <div className="row">
      <UnitSearch atlas={atlas} label={label} onChoose={onPick} />
      <IconButton
        icon={MousePointerClick}
        label={`${label} by clicking on the map`}
        aria-pressed={picker === own}
        onClick={() => setPicker(picker === own ? null : own)}
      />
    </div>
  );
}
