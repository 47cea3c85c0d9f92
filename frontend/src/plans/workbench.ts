import { createContext, use } from 'react';
import type { Notice, RunRequest, Version, VersionRef } from '../api/types';
import type { Scene } from '../atlas/loading';
import type { Draft } from '../edit/draft';
import type { Editor } from '../edit/useEditor';
import type { MapState } from '../map/useMapState';
import type { Preset } from '../runs/presets';
import type { LiveAssessment } from '../scores/useAssessment';

export type Tool = 'inspect' | 'click' | 'brush' | 'rectangle' | 'county' | 'center';

/** What the tabs and the map of a plan's page share. */
export interface Workbench extends Scene<Version | null> {
  /** Version 0 is the empty plan. */
  at: VersionRef;
  latestNumber: number;
  /** Whether the plan takes new versions from this user. */
  isWritable: boolean;
  /** Whether this version can be the start of a new one. */
  isEditable: boolean;
  isOverlapping: boolean;
  editor: Editor;
  assessment: LiveAssessment;
  mapState: MapState;
  /** The key of the territory that is being painted, or looked at. */
  selected: number | null;
  select: (key: number | null) => void;
  tool: Tool;
  setTool: (tool: Tool) => void;
  /** What the run form opens with. */
  preset: Preset | null;
  setPreset: (preset: Preset | null) => void;
  /** The run that was last started on this page, and the unsaved draft that went into it. */
  launched: Launched | null;
  setLaunched: (launched: Launched | null) => void;
  /** The alternative of a run that the map shows in place of the plan. */
  previewed: Previewed | null;
  setPreviewed: (previewed: Previewed | null) => void;
  /** Goes to a version that was just made, and shows what its making had to say. */
  open: (version: number, notices?: Notice[]) => void;
  notices: Notice[];
}

export interface Launched {
  run: number;
  request: RunRequest;
  draft: Draft | null;
}

export interface Previewed {
  run: number;
  number: number;
}

export const WorkbenchContext = createContext<Workbench | null>(null);

export function useWorkbench(): Workbench {
  const workbench = use(WorkbenchContext);
  if (!workbench) throw new Error('This component belongs inside a PlanPage.');
  return workbench;
}
