import { useMemo } from 'react';
import { territoryOf } from '../edit/draft';
import { PaintTools } from '../edit/PaintTools';
import { AtlasMap, type Fill } from '../map/AtlasMap';
import { FocusCamera } from '../map/Camera';
import { faded, SPOTLIGHT } from '../map/colors';
import { flags } from '../map/FeatureState';
import { findingMarks } from '../map/findingMarks';
import { Legend } from '../map/Legend';
import { pairMark, pointMark } from '../map/marks';
import { PickerPrompt } from '../map/PickerPrompt';
import { planMarks } from '../map/planMarks';
import { UnitCorner } from '../map/UnitCorner';
import { UnitPointer } from '../map/UnitPointer';
import { useShading } from '../map/useShading';
import { territoryFill } from '../map/VersionMap';
import { PlanLinks } from '../placement/PlanLinks';
import { alternativeName } from '../runs/Alternatives';
import { usePreviewed } from '../runs/useAlternative';
import { formatNumber } from '../text/numbers';
import { capitalized } from '../text/words';
import { findingsAbout, placesOf, standingLoads } from './findings';
import { UnitInPlan } from './UnitInPlan';
import { useWorkbench } from './workbench';

export function PlanMap({ canPaint }: { canPaint: boolean }) {
  const { atlas, version, editor, mapState, noun, selected, select, isEditable, isOverlapping } = useWorkbench();
  const preview = usePreviewed();
  const draft = preview?.draft ?? editor.draft;
  const counted = preview?.draft ?? editor.counted;
  const { picker, pins, obstacles, focus, unit } = mapState;
  // Why a run on a network has no plan is easier to see without the answer to another request.
  const isBare = obstacles.length > 0 && atlas.dataset.kind === 'network';
  const loads = preview || isBare ? [] : standingLoads({ version, editor });
  const shading = useShading(atlas, version, mapState.shade);

  // Overlapping territories are legible one at a time.
  const alone = isOverlapping && !preview ? version?.territories.find(({ key }) => key === selected) : undefined;
  const isolated = useMemo(() => alone && flags(atlas.size, alone.members), [atlas, alone]);
  const owners = useMemo(() => (isolated ? Int32Array.from(isolated) : draft.owners), [isolated, draft.owners]);
  const fill = useMemo<Fill>(() => {
    if (!alone || !isolated) return territoryFill(draft);
    const others = territoryFill(draft, (color) => faded(faded(color)));
    return (each) => (isolated[each] ? alone.color : others(each));
  }, [draft, alone, isolated]);

  const marks = useMemo(
    () => [
      ...(focus?.marks ?? []),
      ...findingMarks(atlas, obstacles),
      ...(isBare ? [] : planMarks(atlas, counted, preview ? null : version)),
      ...(preview?.alternative.bridges ?? []).map(({ from, to }) => pairMark('bridge', atlas, [from, to])),
      ...pins.map((pin) => pointMark('ring', atlas.position(pin), SPOTLIGHT)),
    ],
    [atlas, counted, version, preview, pins, obstacles, isBare, focus],
  );

  const describe = (each: number) => {
    const territory = territoryOf(draft, draft.owners[each]);
    const people = atlas.graph.populations && `${formatNumber(atlas.population(each))} people`;
    const place = territory && !isOverlapping && `${capitalized(noun)} ${territory.name}`;
    return [atlas.name(each), shading.values ? shading.format(shading.values[each]) : people, place]
      .filter(Boolean)
      .join(' · ');
  };
  const inspect = (chosen: number | null, zoom = false) => {
    mapState.inspect(chosen, zoom);
    if (chosen === null || atlas.dataset.kind === 'map') return;
    // On a network, a click also shows why the territory is needed.
    const key = draft.owners[chosen] ?? null;
    const { vertices, edges } = placesOf(findingsAbout({ version, editor }, key));
    select(key);
    mapState.setFocus({ vertices: [chosen, ...vertices], edges, zoom });
  };

  return (
    <AtlasMap
      label={preview ? 'Map of the alternative' : 'Map of the plan'}
      atlas={atlas}
      fill={shading.fill ?? (isBare ? undefined : fill)}
      owners={owners}
      marks={marks}
      loads={loads}
      lit={focus}
    >
      <FocusCamera atlas={atlas} focus={focus} />
      {preview ? (
        <>
          <UnitPointer describe={describe} />
          <div className="map-corner top-left">
            <p className="floating padded" role="status">
              {alternativeName(preview.alternative)} · not saved
            </p>
          </div>
        </>
      ) : picker ? (
        <PickerPrompt picker={picker} describe={describe} />
      ) : canPaint && isEditable && !isOverlapping && draft.territories.length > 0 ? (
        <PaintTools describe={describe} onInspect={inspect} />
      ) : (
        <UnitPointer describe={describe} onClick={inspect} />
      )}
      <UnitCorner
        atlas={atlas}
        state={mapState}
        onFind={(found) => inspect(found, true)}
        links={unit !== null && !preview && <PlanLinks key={unit} unit={unit} />}
      >
        {unit !== null && !preview && <UnitInPlan unit={unit} />}
      </UnitCorner>
      <Legend atlas={atlas} shading={shading} state={mapState} showsLoads={loads.length > 0} />
    </AtlasMap>
  );
}
