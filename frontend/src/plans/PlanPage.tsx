import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Redirect, useLocation } from 'wouter';
import { useMay } from '../account/permissions';
import { queries } from '../api/queries';
import { queryClient } from '../api/queryClient';
import type { Notice, Version, VersionRef } from '../api/types';
import { gathered, loadEmptyScene, loadScene, type Scene } from '../atlas/loading';
import { overlaps, type Draft } from '../edit/draft';
import { draftsOf, useEditor } from '../edit/useEditor';
import { useMapState } from '../map/useMapState';
import { firstShade } from '../map/useShading';
import type { Preset } from '../runs/presets';
import { useAssessment } from '../scores/useAssessment';
import { PendingPage } from '../shell/Page';
import { paths } from '../shell/paths';
import { PlanLayout } from './PlanLayout';
import { WorkbenchContext, type Launched, type Previewed, type Tool, type Workbench } from './workbench';

/** Leads to the version that this tab has changed, if there is one, and else to the latest. */
export function LatestVersion({ id }: { id: number }) {
  const query = useQuery(
    gathered(['latest', id], async () => {
      const plan = await queryClient.query(queries.plan(id));
      const drafts = await draftsOf(plan).ownVersions();
      return drafts.length > 0 ? Math.max(...drafts) : (plan.latest?.number ?? 0);
    }),
  );
  if (query.data === undefined) return <PendingPage what="the plan" query={query} />;
  return <Redirect replace to={paths.version({ plan: id, version: query.data })} />;
}

interface Place {
  tab: string | undefined;
  run: number | undefined;
}

export function PlanPage({ at, ...place }: Place & { at: VersionRef }) {
  const query = useQuery({
    ...gathered(['opened', at], async () => {
      const scene = await (at.version === 0 ? loadEmptyScene(at.plan) : loadScene(at));
      return { scene, stored: await draftsOf(scene.plan).load(at.version) };
    }),
    // The map stays while another version loads.
    placeholderData: keepPreviousData,
  });
  if (!query.data) return <PendingPage what="the plan" query={query} />;
  return <OpenPlan {...query.data} {...place} isStale={query.isPlaceholderData} />;
}

interface OpenPlanProps extends Place {
  scene: Scene<Version | null>;
  stored: Draft | undefined;
  isStale: boolean;
}

function OpenPlan({ scene, stored, ...place }: OpenPlanProps) {
  const plan = useQuery(queries.plan(scene.plan.id)).data ?? scene.plan;
  const [, navigate] = useLocation();
  const editor = useEditor(scene, stored);
  const assessment = useAssessment(scene, editor);
  const mapState = useMapState(scene.atlas, firstShade(scene.version));
  const [selected, select] = useState<number | null>(null);
  const [tool, setTool] = useState<Tool>('inspect');
  const [preset, setPreset] = useState<Preset | null>(null);
  const [launched, setLaunched] = useState<Launched | null>(null);
  const [previewed, setPreviewed] = useState<Previewed | null>(null);
  const [said, setSaid] = useState<{ version: number; notices: Notice[] } | null>(null);

  const at = { plan: plan.id, version: scene.version?.number ?? 0 };
  const latestNumber = Math.max(at.version, plan.latest?.number ?? 0);
  const isWritable = useMay('edit') && !plan.archived;
  const workbench: Workbench = {
    ...scene,
    plan,
    at,
    latestNumber,
    isWritable,
    isEditable: isWritable && (at.version === latestNumber || editor.isDirty || editor.undo !== null),
    isOverlapping: overlaps(scene.version, scene.atlas.size),
    editor,
    assessment,
    mapState,
    selected,
    select,
    tool,
    setTool,
    preset,
    setPreset,
    launched,
    setLaunched,
    previewed,
    setPreviewed,
    open: (version, notices = []) => {
      setSaid({ version, notices });
      setPreset(null);
      mapState.inspect(null);
      navigate(paths.version({ plan: plan.id, version }), { replace: place.run !== undefined });
    },
    notices: said?.version === at.version ? said.notices : [],
  };
  return (
    <WorkbenchContext value={workbench}>
      <PlanLayout {...place} />
    </WorkbenchContext>
  );
}
