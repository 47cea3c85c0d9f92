import { Cable, CirclePlus, MousePointer2, Move, Redo2, SquareDashed, Undo2, type LucideIcon } from 'lucide-react';
import type { MapMouseEvent } from 'maplibre-gl';
import { useEffect, useEffectEvent, useState } from 'react';
import type { LonLat } from '../api/types';
import { DragPainter } from '../edit/DragPainter';
import { useMap } from '../map/MapView';
import { edgeAt, UnitPointer, type Pixel } from '../map/UnitPointer';
import { IconButton } from '../ui/Button';
import { useShortcuts } from '../ui/useShortcuts';
import { setComputers, type ComputerRow } from './draft';
import type { NetworkEditor } from './useNetworkEditor';

type Tool = 'select' | 'rectangle' | 'computer' | 'link' | 'move';

/** How far from a computer a click may fall, in pixels. */
const REACH = 11;

const toolsFor = (noun: string): { tool: Tool; label: string; key: string; icon: LucideIcon }[] => [
  { tool: 'select', label: 'Select', key: 'v', icon: MousePointer2 },
  { tool: 'rectangle', label: 'Select by rectangle', key: 'r', icon: SquareDashed },
  { tool: 'computer', label: `Place a new ${noun}`, key: 'a', icon: CirclePlus },
  { tool: 'link', label: 'Draw a link', key: 'l', icon: Cable },
  { tool: 'move', label: `Move a ${noun}`, key: 'm', icon: Move },
];

function promptOf(tool: Tool, noun: string, held: ComputerRow | undefined): string {
  switch (tool) {
    case 'select':
      return `Click a ${noun} or a link. Shift selects several.`;
    case 'rectangle':
      return 'Drag to select. Hold Shift to move the map.';
    case 'computer':
      return `Click where the ${noun} stands.`;
    case 'link':
      return held ? `From ${held.name}: click the other end.` : 'Click one end of the link.';
    case 'move':
      return held ? `Click where ${held.name} stands.` : `Click the ${noun} to move.`;
  }
}

/** The toolbar on a network's map, and what its tools do with the pointer. */
export function NetworkTools({ editor, describe }: { editor: NetworkEditor; describe: (unit: number) => string }) {
  const { atlas, computers, links, selected, select, setSelected, setDialog } = editor;
  const map = useMap();
  const [tool, setTool] = useState<Tool>('select');
  const tools = toolsFor(atlas.noun);
  /** The first click of a tool that takes two selects a computer. */
  const held = selected.length === 1 ? selected[0] : undefined;

  // Unsaved computers are in no tile, so the map cannot be asked.
  const computerAt = ({ x, y }: Pixel) => {
    let [nearest, least]: [ComputerRow | undefined, number] = [undefined, REACH];
    for (const row of computers) {
      if (!row.position || row.standing === 'removed') continue;
      const drawn = map.project(row.position);
      const distance = Math.hypot(drawn.x - x, drawn.y - y);
      if (distance < least) [nearest, least] = [row, distance];
    }
    return nearest;
  };

  const click = useEffectEvent(({ point, lngLat, originalEvent }: MapMouseEvent) => {
    const hit = computerAt(point);
    const position: LonLat = [lngLat.lng, lngLat.lat];
    if (tool === 'rectangle') return;
    if (tool === 'computer') {
      setDialog({ kind: 'new-computer', position });
    } else if (tool === 'move' && held) {
      editor.change((draft) => setComputers(editor.stored, draft, [held.id], { position }));
      select([]);
    } else if (tool === 'link' && held && hit && hit !== held) {
      setDialog({ kind: 'new-link', from: held.id, to: hit.id });
      select([]);
    } else if (tool === 'select' && (originalEvent.shiftKey || originalEvent.ctrlKey || originalEvent.metaKey)) {
      if (hit) setSelected([hit.id], !editor.chosen.has(hit.id));
    } else {
      const edge = tool === 'select' && !hit ? edgeAt(map, point) : null;
      const link = edge !== null && links.find(({ index, standing }) => index === edge && standing !== 'removed');
      if (link) setDialog({ kind: 'link', link });
      else select(hit ? [hit.id] : []);
    }
  });
  useEffect(() => {
    const clicks = map.on('click', (event) => click(event));
    return () => clicks.unsubscribe();
  }, [map]);

  useShortcuts({
    ...Object.fromEntries(tools.map((each) => [each.key, () => setTool(each.tool)])),
    escape: () => (tool === 'select' ? select([]) : setTool('select')),
    'mod+z': () => editor.undo?.(),
    'mod+y': () => editor.redo?.(),
    'mod+shift+z': () => editor.redo?.(),
  });

  return (
    <>
      <UnitPointer describe={describe} cursor={tool === 'select' ? undefined : 'crosshair'} />
      {tool === 'rectangle' && (
        <DragPainter
          atlas={atlas}
          shape="rectangle"
          radius={0}
          onPaint={(units) =>
            setSelected(
              units.map((unit) => atlas.id(unit)),
              true,
            )
          }
        />
      )}
      <div className="map-corner top-left across">
        <div className="floating toolbar" role="group" aria-label="Editing tools">
          {tools.map((each) => (
            <IconButton
              key={each.tool}
              icon={each.icon}
              label={each.label}
              title={`${each.label} (${each.key.toUpperCase()})`}
              aria-pressed={tool === each.tool}
              onClick={() => setTool(each.tool)}
            />
          ))}
          <hr />
          <IconButton icon={Undo2} label="Undo" disabled={!editor.undo} onClick={() => editor.undo?.()} />
          <IconButton icon={Redo2} label="Redo" disabled={!editor.redo} onClick={() => editor.redo?.()} />
        </div>
        <p className="floating padded" role="status">
          {promptOf(tool, atlas.noun, held)}
        </p>
      </div>
    </>
  );
}
