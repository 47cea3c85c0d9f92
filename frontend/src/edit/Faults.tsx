import { Check, ZoomIn } from 'lucide-react';
import { useState } from 'react';
import { useWorkbench } from '../plans/workbench';
import { counted } from '../text/words';
import { Button } from '../ui/Button';

/** Leads to the units in no territory, and from one detached piece to the next. */
export function Faults() {
  const { editor, atlas, mapState } = useWorkbench();
  const { unassigned, detached } = editor.tally;
  const [visits, setVisits] = useState(0);
  if (unassigned.length + detached.length === 0) {
    return (
      <p className="faults row good">
        <Check /> Nothing is unassigned or detached.
      </p>
    );
  }
  const showNextPiece = () => {
    mapState.show(detached[visits % detached.length] ?? []);
    setVisits(visits + 1);
  };
  return (
    <div className="faults row wrap">
      {unassigned.length > 0 && (
        <Button icon={ZoomIn} onClick={() => mapState.show(unassigned)}>
          {counted(unassigned.length, `unassigned ${atlas.noun}`)}
        </Button>
      )}
      {detached.length > 0 && (
        <Button icon={ZoomIn} onClick={showNextPiece}>
          {counted(detached.length, 'detached piece')}
        </Button>
      )}
    </div>
  );
}
