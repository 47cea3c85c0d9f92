import { UnitSearch } from '../atlas/UnitSearch';
import { UnitPointer } from '../map/UnitPointer';
import { NetworkTools } from './NetworkTools';
import { Selection } from './Selection';
import type { NetworkEditor } from './useNetworkEditor';

interface Props {
  editor: NetworkEditor;
  canEdit: boolean;
  describe: (unit: number) => string;
  onFind: (unit: number) => void;
}

/** What lies on the map while a network is edited: the tools, the search box and the selection's card. */
export function NetworkControls({ editor, canEdit, describe, onFind }: Props) {
  const { atlas } = editor;
  const select = (unit: number | null) => editor.select(unit === null ? [] : [atlas.id(unit)]);
  return (
    <>
      {canEdit ? (
        <NetworkTools editor={editor} describe={describe} />
      ) : (
        <UnitPointer describe={describe} onClick={select} />
      )}
      <div className="map-corner top-right roomy">
        <UnitSearch
          atlas={atlas}
          label={`Find a ${atlas.noun}`}
          className="floating"
          onChoose={(unit) => {
            select(unit);
            onFind(unit);
          }}
        />
        <Selection editor={editor} canEdit={canEdit} />
      </div>
    </>
  );
}
