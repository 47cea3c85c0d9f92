import { useMemo } from 'react';
import type { Atlas } from '../atlas/Atlas';
import { AtlasMap, type Fill } from '../map/AtlasMap';
import { FocusCamera } from '../map/Camera';
import { PENDING, SPOTLIGHT } from '../map/colors';
import { Legend } from '../map/Legend';
import { pointMark, type Mark } from '../map/marks';
import { PickerPrompt } from '../map/PickerPrompt';
import { UnitCorner } from '../map/UnitCorner';
import { UnitPointer } from '../map/UnitPointer';
import type { MapState } from '../map/useMapState';
import { useShading } from '../map/useShading';
import { ComputerLinks } from '../network/ComputerLinks';
import { draftMarks } from '../network/draftMarks';
import { NetworkControls } from '../network/NetworkControls';
import type { NetworkEditor } from '../network/useNetworkEditor';

interface Props {
  label: string;
  atlas: Atlas;
  mapState: MapState;
  marks?: Mark[];
  /** Given while the network is being edited. */
  editor?: NetworkEditor;
  canEdit: boolean;
}

export function DatasetMap({ label, atlas, mapState, marks, editor, canEdit }: Props) {
  const shading = useShading(atlas, null, mapState.shade);
  const { computers, links, draft, selected, dialog } = editor ?? {};
  const changes = useMemo(() => {
    if (!computers || !links || !draft || !selected) return undefined;
    const hasMoved = (id: string) => draft.computers.get(id)?.fields.position != null;
    // No tile has these, so the map cannot light them up.
    const rings = selected.flatMap(({ id, position }) =>
      position && hasMoved(id) ? pointMark('ring', position, SPOTLIGHT) : [],
    );
    return [...draftMarks(computers, links, hasMoved), ...rings];
  }, [computers, links, draft, selected]);
  const changedFill = useMemo<Fill | undefined>(
    () => computers && ((unit) => (computers[unit]?.standing === 'changed' ? PENDING : null)),
    [computers],
  );
  const edge = dialog?.kind === 'link' ? dialog.link.index : null;
  const selection = useMemo(
    () => selected && { vertices: selected.flatMap(({ index }) => index ?? []), edges: edge === null ? [] : [edge] },
    [selected, edge],
  );
  const describe = (unit: number) =>
    atlas.name(unit) + (shading.values ? ` · ${shading.format(shading.values[unit])}` : '');
  return (
    <AtlasMap
      label={label}
      atlas={atlas}
      fill={shading.fill ?? changedFill}
      marks={changes ?? marks}
      lit={selection ?? mapState.focus}
    >
      <FocusCamera atlas={atlas} focus={mapState.focus} />
      {editor ? (
        <NetworkControls
          editor={editor}
          canEdit={canEdit}
          describe={describe}
          onFind={(unit) => mapState.show([unit])}
        />
      ) : (
        <>
          {mapState.picker ? (
            <PickerPrompt picker={mapState.picker} describe={describe} />
          ) : (
            <UnitPointer describe={describe} onClick={mapState.inspect} />
          )}
          <UnitCorner
            atlas={atlas}
            state={mapState}
            onFind={(unit) => mapState.inspect(unit, true)}
            links={mapState.unit !== null && <ComputerLinks atlas={atlas} unit={mapState.unit} />}
          />
        </>
      )}
      <Legend atlas={atlas} shading={shading} state={mapState} />
    </AtlasMap>
  );
}
