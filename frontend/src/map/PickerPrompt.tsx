import { Button } from '../ui/Button';
import { useShortcuts } from '../ui/useShortcuts';
import { UnitPointer } from './UnitPointer';
import type { Picker } from './useMapState';

/** Hands clicks on the map to the form that waits for them. */
export function PickerPrompt({ picker, describe }: { picker: Picker; describe: (unit: number) => string }) {
  useShortcuts({ escape: picker.onDone });
  const pick = (unit: number | null) => {
    if (unit !== null) picker.onPick(unit);
  };
  return (
    <>
      <UnitPointer describe={describe} cursor="crosshair" onClick={pick} />
      <div className="map-corner top-left">
        <div className="floating padded row" role="status">
          {picker.prompt}
          <Button onClick={picker.onDone}>Done</Button>
        </div>
      </div>
    </>
  );
}
