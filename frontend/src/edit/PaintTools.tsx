import { useQuery } from '@tanstack/react-query';
import {
  Brush,
  Eraser,
  Grid2x2,
  Hand,
  MapPin,
  MousePointerClick,
  Redo2,
  SquareDashed,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import { useState } from 'react';
import { queries } from '../api/queries';
import { queryClient } from '../api/queryClient';
import { UnitPointer } from '../map/UnitPointer';
import { useWorkbench, type Tool } from '../plans/workbench';
import { IconButton } from '../ui/Button';
import { Failure } from '../ui/states';
import { Swatch } from '../ui/Swatch';
import { useShortcuts } from '../ui/useShortcuts';
import { assign, placeCenter, territoryOf, UNASSIGNED } from './draft';
import { DragPainter } from './DragPainter';
import { sameGroup } from './selection';

const TOOLS: { tool: Tool; label: string; key: string; icon: LucideIcon }[] = [
  { tool: 'inspect', label: 'Move and inspect', key: 'v', icon: Hand },
  { tool: 'click', label: 'Assign by click', key: 'a', icon: MousePointerClick },
  { tool: 'brush', label: 'Brush', key: 'b', icon: Brush },
  { tool: 'rectangle', label: 'Rectangle', key: 'r', icon: SquareDashed },
  { tool: 'county', label: 'Whole county', key: 'c', icon: Grid2x2 },
  { tool: 'center', label: 'Place the center', key: 'p', icon: MapPin },
];

interface Props {
  describe: (unit: number) => string;
  onInspect: (unit: number | null) => void;
}

/** The toolbar on the map, and what its tools do with the pointer. */
export function PaintTools({ describe, onInspect }: Props) {
  const { atlas, editor, noun, selected, select, tool, setTool } = useWorkbench();
  const [erasing, setErasing] = useState(false);
  const [radius, setRadius] = useState(18);
  const [groupColumn, setGroupColumn] = useState(atlas.revision.countyColumn ?? '');
  const groupQuery = queries.column(atlas.dataset.id, atlas.revision.number, groupColumn);
  const groups = useQuery({ ...groupQuery, enabled: tool === 'county' && groupColumn !== '' });
  const { territories } = editor.draft;
  const target = territoryOf(editor.draft, selected);

  const choose = (chosen: Tool) => {
    setTool(chosen);
    setErasing(false);
    if (chosen !== 'inspect' && !target) select(territories[0]?.key ?? null);
  };
  const toggleErasing = () => {
    if (tool === 'inspect' || tool === 'center') choose('brush');
    setErasing(!erasing);
  };
  const paint = (units: number[], gesture?: symbol) => {
    const key = erasing ? UNASSIGNED : target?.key;
    if (key !== undefined) editor.change((draft) => assign(draft, units, key), gesture);
  };
  const click = (unit: number | null) => {
    if (tool === 'inspect') onInspect(unit);
    if (unit === null) return;
    if (tool === 'click') paint([unit]);
    if (tool === 'county' && groupColumn !== '') {
      // The column may still be on its way. A failure shows through the query above.
      queryClient.query(groupQuery).then(
        ({ values }) => paint(sameGroup(values, unit)),
        () => undefined,
      );
    }
    if (tool === 'center' && target) editor.change((draft) => placeCenter(draft, target.key, unit));
  };

  useShortcuts({
    ...Object.fromEntries(TOOLS.map((each) => [each.key, () => choose(each.tool)])),
    ...Object.fromEntries(territories.slice(0, 9).map(({ key }, index) => [String(index + 1), () => select(key)])),
    e: toggleErasing,
    escape: () => choose('inspect'),
    'mod+z': () => editor.undo?.(),
    'mod+y': () => editor.redo?.(),
    'mod+shift+z': () => editor.redo?.(),
  });

  const isDragged = tool === 'brush' || tool === 'rectangle';
  return (
    <>
      <UnitPointer describe={describe} onClick={click} cursor={tool === 'inspect' ? undefined : 'crosshair'} />
      {isDragged && <DragPainter atlas={atlas} shape={tool} radius={radius} onPaint={paint} />}
      <div className="map-corner top-left">
        <div className="floating toolbar" role="group" aria-label="Editing tools">
          {TOOLS.map((each) => (
            <IconButton
              key={each.tool}
              icon={each.icon}
              label={each.label}
              title={`${each.label} (${each.key.toUpperCase()})`}
              aria-pressed={tool === each.tool}
              onClick={() => choose(each.tool)}
            />
          ))}
          <hr />
          <IconButton
            icon={Eraser}
            label="Unassign"
            title="Unassign (E)"
            aria-pressed={erasing}
            onClick={toggleErasing}
          />
          <hr />
          <IconButton icon={Undo2} label="Undo" disabled={!editor.undo} onClick={() => editor.undo?.()} />
          <IconButton icon={Redo2} label="Redo" disabled={!editor.redo} onClick={() => editor.redo?.()} />
        </div>
        {tool !== 'inspect' && (
          <div className="floating padded stack tight">
            <p className="row" role="status">
              {target && !erasing && <Swatch color={target.color} />}
              {erasing
                ? 'Unassigning'
                : !target
                  ? `Choose a ${noun} in the table.`
                  : target.locked
                    ? `${target.name} is locked.`
                    : `${tool === 'center' ? 'Placing the center of' : 'Painting'} ${noun} ${target.name}`}
            </p>
            {tool === 'brush' && (
              <label className="row">
                Size
                <input
                  type="range"
                  min={2}
                  max={90}
                  value={radius}
                  onChange={(e) => setRadius(e.target.valueAsNumber)}
                />
              </label>
            )}
            {isDragged && <p className="help">Hold Shift to move the map.</p>}
            {tool === 'county' && (
              <select aria-label="County column" value={groupColumn} onChange={(e) => setGroupColumn(e.target.value)}>
                <option value="">Which column names the county?</option>
                {atlas.columns.map((column) => (
                  <option key={column}>{column}</option>
                ))}
              </select>
            )}
            <Failure error={groups.error} />
          </div>
        )}
      </div>
    </>
  );
}
