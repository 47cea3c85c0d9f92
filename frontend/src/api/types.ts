// The HTTP API, type by type. docs/api.md explains the rules that all routes share.
//
// A "unit" is any vertex of a dataset: a unit of a map or a computer of a network. Requests name units by id.
// Answers name them by index: the position in UnitGraph.ids, which is also the feature id in tiles and is the same
// in every revision. Edge indices are positions in UnitGraph.from and belong to one revision.

/** ISO 8601, in UTC. */
export type Timestamp = string;
export type LonLat = [number, number];
/** West, south, east, north. East exceeds 180 on a map across the 180th meridian. */
export type Bounds = [number, number, number, number];

/** Every failure, as application/problem+json. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  /** For the user: what is wrong and what to do. */
  detail: string;
  question?: Question;
  /** On a 409 for a lost race: the number that is now the latest. */
  latest?: number;
}

/** The reading option or parameter that would let the same input be used. No choices means free text. */
export interface Question {
  option: string;
  choices: string[];
  candidates: Candidate[];
}

export interface Candidate {
  value: string;
  samples: string[];
}

export interface FilledRole {
  option: string;
  role: string;
  source: string;
  field: string;
  evidence: string;
  samples: string[];
  choices: Candidate[];
}

export interface PlanPreview {
  territories: { name: string; memberCount: number }[];
  unassignedCount: number;
  roles: FilledRole[];
  notices: Notice[];
}

export interface CentersPreview {
  centers: Center[];
  roles: FilledRole[];
  notices: Notice[];
}

export interface Limits {
  sentences: string[];
}

// ---- Catalogue

/** GET /api/catalogue */
export interface Catalogue {
  program: string;
  problems: Problem[];
  readOptions: ReadOption[];
  exportFormats: ExportFormat[];
  /** The colors that new territories get, in order. */
  palette: string[];
  limits: { uploadBytes: number; timeLimit: number; seeds: number };
}

export type DatasetKind = 'map' | 'network';

export interface Problem {
  name: string;
  title: string;
  question: string;
  summary: string;
  territoryNoun: string;
  kinds: DatasetKind[];
  usesStart: boolean;
  parameters: ParameterSpec[];
  analyses: { name: string; question: string; needsPlan: boolean }[];
}

export type ParameterKind =
  | 'integer'
  | 'number'
  | 'fraction'
  | 'boolean'
  | 'text'
  | 'choice'
  | 'number-column'
  | 'column'
  | 'per-vertex'
  | 'bandwidth'
  | 'centers'
  | 'vertices'
  | 'territories'
  | 'costs';

export interface ParameterSpec {
  name: string;
  kind: ParameterKind;
  label: string;
  help: string;
  required: boolean;
  /** As a user would type it; empty for none. */
  byDefault: string;
  choices: string[];
  flags: string[];
  advanced: boolean;
}

/** Scalars may be sent as typed ("0.5%", "10G"). A stored center set or cost table may stand in for its list. */
export type ParameterValue =
  | string
  | number
  | boolean
  | null
  | string[]
  | Center[]
  | { vertex: string; center: string; cost: number }[]
  | { centerSet: number }
  | { costTable: number };
export type Parameters = Record<string, ParameterValue>;

export interface ReadOption {
  name: string;
  help: string;
  placeholder: string;
  /** A switch is sent as "true", a file as a file part under the option's name. */
  kind: 'text' | 'switch' | 'file';
  subject: 'dataset' | 'plan' | 'centers' | 'any';
}

export interface ExportFormat {
  name: string;
  label: string;
  extension: string;
}

// ---- Imports

export interface Notice {
  kind: 'assumed' | 'repaired' | 'skipped' | 'unmatched' | 'warning';
  text: string;
  units: number[];
  /** Around those units, if any. */
  bounds: Bounds | null;
}

/**
 * A source of vector tiles. Its layers:
 * - `units`: polygons; the feature id is the unit's index. Units too small to see at a zoom are left out.
 * - `borders`: the line that two neighbors share; the feature id is the edge's index, `a` and `b` the units'.
 * - `outline`: the stretches of a unit's boundary that no neighbor shares; the feature id is the unit's index.
 * - `points`: where there are no polygons; the feature id is the unit's index, with `name`.
 * - `links`: where there are no polygons; the feature id is the edge's index, with `a`, `b` and, if known, `capacity`.
 */
export interface MapSource {
  /** A path with {z}, {x} and {y}. */
  tiles: string;
  bounds: Bounds;
  maxZoom: number;
  geometry: 'polygons' | 'points';
  /** The positions are an automatic layout, not places on the Earth. */
  schematic: boolean;
}

export interface ColumnSummary {
  name: string;
  kind: 'numbers' | 'texts';
}

/**
 * POST /api/imports (multipart: one or more `file`, `name`, reading options by name) answers 202.
 * GET /api/imports/{id}
 * POST /api/imports/{id}/options (multipart: options to change, blank to drop one) reads the same files again.
 * POST /api/imports/{id}/store {name?} (at least {}) answers 202; the state goes from `storing` to `stored`.
 * DELETE /api/imports/{id} cancels the work and forgets the files.
 */
export interface Import {
  id: string;
  name: string;
  files: string[];
  state: 'reading' | 'ready' | 'failed' | 'storing' | 'stored';
  stage: string;
  /** Of this stage. */
  fraction: number | null;
  /** The options as given; a file option shows the file's name. */
  options: Record<string, string>;
  /** When failed. With a question, answer it through /options. */
  problem: ProblemDetails | null;
  preview: ImportPreview | null;
  /** When stored. */
  dataset: number | null;
}

export interface ImportPreview {
  kind: DatasetKind;
  unitCount: number;
  edgeCount: number;
  population: Population | null;
  /** The options as applied, guesses filled in. */
  options: Record<string, string>;
  /** The fields to choose from for `id`, `nameField`, `population` and so on. */
  fields: string[];
  roles: FilledRole[];
  columns: ColumnSummary[];
  /** The first few units. */
  sample: UnitDetail[];
  notices: Notice[];
  map: MapSource;
}

// ---- Datasets

/** POST /api/datasets (multipart as for an import) reads and stores in one request, and answers 201. */
export interface DatasetCreated {
  id: number;
  notices: Notice[];
}

/** GET /api/datasets[?archived=true], newest first. */
export interface DatasetSummary {
  id: number;
  name: string;
  kind: DatasetKind;
  unitCount: number;
  latestRevision: number;
  /** Where the data came from: the files' names, or an example's credit. */
  source: string;
  author: string;
  createdAt: Timestamp;
  archived: boolean;
}

/** GET /api/datasets/{id}; PATCH takes a Relabel. */
export interface Dataset extends DatasetSummary {
  /** Oldest first. */
  revisions: Revision[];
}

export interface Relabel {
  name?: string;
  archived?: boolean;
}

export interface Population {
  column: string;
  total: number;
}

/** GET /api/datasets/{id}/revisions/{revision} */
export interface Revision {
  number: number;
  message: string;
  author: string;
  createdAt: Timestamp;
  edgeCount: number;
  population: Population | null;
  /** The column that says which county a unit is in, if one does. */
  countyColumn: string | null;
  /** Only in the preview of a join. */
  roles?: FilledRole[];
  columns: ColumnSummary[];
  notices: Notice[];
  map: MapSource;
}

/**
 * POST /api/datasets/{id}/revisions answers 201 with a Revision, or 409 when `parent` is not the latest.
 * POST /api/datasets/{id}/revisions/join (multipart: `file`, `message`, and `joinId`, `population`, `encoding`,
 * `decimalMark`) adds a table's columns. With ?preview=true it stores nothing and answers 200.
 */
export interface RevisionRequest {
  parent: number;
  message: string;
  /** Another column to count people by. */
  population?: string;
  addNeighbors?: [string, string][];
  removeNeighbors?: [string, string][];
}

/** GET /api/datasets/{id}/revisions/{revision}/graph: one entry per unit, then one per edge. */
export interface UnitGraph {
  ids: string[];
  /** Null when every name is the id. */
  names: string[] | null;
  populations: (number | null)[] | null;
  /** A point inside each unit. */
  lon: number[];
  lat: number[];
  from: number[];
  to: number[];
  /** Bit/s; null when no link has a capacity. */
  capacities: (number | null)[] | null;
  /** The edges that were added by hand. */
  added: number[];
}

/** GET /api/datasets/{id}/revisions/{revision}/column?name=NAME: one value per unit. */
export type ColumnValues =
  { name: string; kind: 'numbers'; values: (number | null)[] } | { name: string; kind: 'texts'; values: string[] };

/** GET /api/datasets/{id}/units?q=TEXT gives up to 20 whose id or name contains the text. */
export interface UnitMatch {
  index: number;
  id: string;
  name: string;
  bounds: Bounds;
}

/** GET /api/datasets/{id}/revisions/{revision}/units/{index} */
export interface UnitDetail extends UnitMatch {
  values: { column: string; text: string }[];
  neighbors: number[];
}

/** GET /api/datasets/{id}/revisions/{revision}/bridges proposes the shortest that join all islands. */
export interface Bridge {
  from: number;
  to: number;
  metres: number;
}

export interface Center {
  /** A unit's id. */
  vertex: string;
  name?: string | null;
  min?: number | null;
  max?: number | null;
  weight?: number | null;
}

/**
 * GET /api/datasets/{id}/center-sets
 * POST /api/datasets/{id}/center-sets {name, centers} answers 201.
 * POST /api/datasets/{id}/center-sets/file (multipart: `file`, `name`) reads a table or a layer of points.
 * DELETE /api/datasets/{id}/center-sets/{set}
 */
export interface CenterSet {
  id: number;
  name: string;
  centers: Center[];
  author: string;
  createdAt: Timestamp;
  /** Only in the answer to a file. */
  notices: Notice[];
}

/** GET /api/datasets/{id}/cost-tables; POST (multipart: `file`, `name`) answers 201. */
export interface CostTable {
  id: number;
  name: string;
  rowCount: number;
  /** The ids of the centers that it prices. */
  centers: string[];
  author: string;
  createdAt: Timestamp;
  /** Only in the answer to a file. */
  notices: Notice[];
}

// ---- Plans

/** POST /api/plans answers 201 with a Plan. A new plan has no version; with `origin` it is a branch and has one. */
export interface PlanRequest {
  dataset: number;
  name: string;
  origin?: VersionRef;
}

export interface VersionRef {
  plan: number;
  version: number;
}

/** GET /api/plans[?dataset=ID][&archived=true], last changed first; GET /api/plans/{id}; PATCH takes a Relabel. */
export interface Plan {
  id: number;
  dataset: number;
  name: string;
  author: string;
  createdAt: Timestamp;
  archived: boolean;
  origin: (VersionRef & { name: string }) | null;
  latest: VersionSummary | null;
}

export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unknown';
export type ReviewState = 'draft' | 'proposed' | 'approved' | 'rejected';

/** Null marks a score that the dataset cannot give. Deviations are fractions of the ideal. */
export interface PlanScores {
  territoryCount: number;
  unassignedCount: number;
  /** Territories in more than one piece. */
  brokenCount: number;
  cutEdges: number;
  idealPopulation: number | null;
  maxDeviation: number | null;
  spread: number | null;
  meanPolsbyPopper: number | null;
  meanReock: number | null;
  meanConvexHull: number | null;
  inertia: number | null;
  splitGroups: number | null;
}

export interface TerritoryScores {
  memberCount: number;
  population: number | null;
  deviation: number | null;
  pieces: number;
  cutEdges: number;
  /** Square metres. */
  area: number | null;
  perimeter: number | null;
  polsbyPopper: number | null;
  reock: number | null;
  convexHull: number | null;
  inertia: number | null;
}

/** What a solver proved about a version. */
export interface Solve {
  run: number;
  status: Status;
  objective: number;
  objectiveLabel: string;
  bound: number | null;
  gap: number | null;
  method: string;
  seed: number;
  steps: number;
  seconds: number;
  program: string;
}

/** GET /api/plans/{id}/versions is the timeline, newest first. */
export interface VersionSummary {
  plan: number;
  number: number;
  revision: number;
  kind: 'solved' | 'edited' | 'imported' | 'restored' | 'branched' | 'rescored';
  /** The version that was restored or branched, or that the run started from. */
  source: VersionRef | null;
  author: string;
  createdAt: Timestamp;
  message: string;
  hash: string;
  /** The problem last solved in this line. Edits keep it, but not `solve`. */
  problem: string | null;
  solve: Solve | null;
  scores: PlanScores;
  review: ReviewState;
  commentCount: number;
}

export interface Territory {
  /** Stays the same through renaming, edits and runs. */
  key: number;
  name: string;
  /** #rrggbb */
  color: string;
  locked: boolean;
  center: number | null;
  /** Ascending. Territories may overlap. */
  members: number[];
  scores: TerritoryScores;
}

/** At a unit, or `offset` along an edge. */
export interface Site {
  vertex: number | null;
  edge: number | null;
  offset: number | null;
  at: LonLat;
}

export interface Span {
  edge: number;
  start: number;
  end: number;
  piece: number;
  line: LonLat[];
}

export interface Finding {
  kind: string;
  /** An index into the territories, or -1 for the whole plan. */
  territory: number;
  text: string;
  vertices: number[];
  edges: number[];
}

export interface Measure {
  name: string;
  label: string;
  scope: 'vertex' | 'territory';
  quantity: 'number' | 'bandwidth';
  values: (number | null)[];
}

export interface Suggestion {
  text: string;
  parameter: string;
  value: string;
}

/** GET /api/plans/{id}/versions/{number}. A file of it: GET .../export?format=NAME. */
export interface Version extends VersionSummary {
  dataset: number;
  parentHash: string | null;
  /** Of the last run in this line. */
  parameters: Parameters | null;
  /** The column by which the scores count people: the one that the last run named, or else the revision's. */
  population: string | null;
  territories: Territory[];
  lockedUnits: number[];
  sites: Site[];
  spans: Span[];
  bridges: Bridge[];
  findings: Finding[];
  measures: Measure[];
  suggestions: Suggestion[];
}

/** Changes a territory, or adds it when no territory has this name. What is left out stays. */
export interface TerritoryEdit {
  name: string;
  rename?: string;
  color?: string;
  locked?: boolean;
  /** A member's id after the moves; an empty string for no center. */
  center?: string;
  /** Its units become unassigned. */
  remove?: boolean;
}

/** `territories` apply first, so `moves` use the new names. */
export interface Edit {
  territories?: TerritoryEdit[];
  /** From a unit's id to its territory; null unassigns it, and a list puts it in several. */
  moves?: Record<string, string | string[] | null>;
  /** Ids of units. */
  lock?: string[];
  unlock?: string[];
}

/**
 * Each of these answers 201 with a VersionSaved, or 409 when `parent` is not the latest number (0 in a new plan):
 * POST /api/plans/{id}/versions with a SaveRequest
 * POST /api/plans/{id}/versions/restore {parent, version, message?}
 * POST /api/plans/{id}/versions/rescore {parent, revision, message?}
 * POST /api/plans/{id}/versions/import (multipart: `file`, `parent`, `message`, reading options)
 */
export interface SaveRequest extends Edit {
  parent: number;
  message: string;
  /** Defaults to the parent's, or in a new plan to the latest. */
  revision?: number;
}

export interface VersionSaved {
  number: number;
  notices: Notice[];
}

/** GET /api/plans/{id}/versions/{number}/totals?column=A&column=B gives one per column. */
export interface ColumnTotals {
  column: string;
  /** One per territory. */
  totals: number[];
}

/** GET /api/plans/{id}/versions/{number}/splits[?column=NAME]: groups, by default counties, that are divided. */
export interface Splits {
  column: string | null;
  groups: { name: string; territories: string[] }[];
}

/** GET /api/plans/{id}/diff?from=1&to=2[&fromPlan=ID] */
export interface Diff {
  from: VersionSummary;
  to: VersionSummary;
  /** Territory names; null for unassigned, and joined by ", " where territories overlap. */
  moved: { index: number; id: string; from: string | null; to: string | null }[];
  peopleMoved: number | null;
  /** Territories paired by overlap, as indices into each version's; null where one has no partner. */
  matches: { from: number | null; to: number | null; unitsGained: number; unitsLost: number }[];
  scores: { name: keyof PlanScores | 'objective'; from: number | null; to: number | null; change: number | null }[];
  /** Centers and sites at units, such as copies of a file, that only one side has. */
  sitesAdded: number[];
  sitesRemoved: number[];
}

/** GET /api/plans/{id}/history?unit=ID gives every version that moved the unit, newest first. */
export interface UnitMove {
  version: VersionSummary;
  from: string | null;
  to: string | null;
}

/**
 * GET /api/plans/{id}/versions/{number}/review. Each of these answers with the new Review:
 * POST .../proposal {note?} proposes it, and DELETE .../proposal makes it a draft again
 * POST .../decision {state: 'approved' | 'rejected', note?}
 * POST .../comments {text, territory?}
 */
export interface Review {
  state: ReviewState;
  /** Oldest first. */
  decisions: { state: ReviewState; note: string; author: string; createdAt: Timestamp }[];
  comments: { id: number; territory: string | null; text: string; author: string; createdAt: Timestamp }[];
}

/** GET /api/verification[?plan=ID] recomputes hashes and scores from the database. */
export interface Verification {
  revisions: number;
  versions: number;
  faults: string[];
}

// ---- Runs

/** A version, perhaps with unsaved changes. Version 0 is the empty plan. */
export interface Start extends Edit {
  version: number;
}

/**
 * POST /api/plans/{id}/runs answers 202 with a Run; 429 when the queue is full.
 * POST /api/plans/{id}/versions/{number}/rerun repeats a solved version from its seed and steps, and answers alike.
 */
export interface RunRequest {
  problem: string;
  parameters: Parameters;
  /** Seconds, for each seed; 10 when neither this nor `steps` is given. */
  timeLimit?: number;
  steps?: number;
  seed?: number;
  /** How many seeds to try, from `seed` up. The best plan is kept. */
  seeds?: number;
  start?: Start;
  /** Defaults to the starting version's, or else the latest. */
  revision?: number;
  message?: string;
}

export interface Progress {
  seconds: number;
  phase: string;
  best: number | null;
  bound: number | null;
}

/**
 * GET /api/runs/{id}; POST /api/runs/{id}/cancel stops it and keeps its best plan.
 * GET /api/runs[?plan=ID][&active=true] gives the newest 50, without `progress` and `findings`.
 */
export interface Run {
  id: number;
  plan: number;
  revision: number;
  /** `done` has a version, `failed` a reason, and `cancelled` either. */
  state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  cancelRequested: boolean;
  problem: string;
  parameters: Parameters;
  timeLimit: number | null;
  steps: number | null;
  seed: number;
  seeds: number;
  seedsDone: number;
  author: string;
  createdAt: Timestamp;
  startedAt: Timestamp | null;
  endedAt: Timestamp | null;
  /** Of the leading seed; the last entry is the present. */
  progress: Progress[];
  version: number | null;
  /** Null until the solver has answered, and when the run broke down. */
  status: Status | null;
  reason: string | null;
  findings: Finding[];
  suggestions: Suggestion[];
  /** For a rerun that has ended: whether it gave the same plan. */
  reproduced: boolean | null;
}

/** POST /api/plans/{id}/analyses answers with a Report. Problem and parameters default to the starting version's. */
export interface AnalysisRequest {
  analysis: string;
  problem?: string;
  parameters?: Parameters;
  start?: Start;
  revision?: number;
  timeLimit?: number;
}

export interface Report {
  summary: string;
  columns: string[];
  rows: { cells: { text: string; number: number | null }[]; vertices: number[]; edges: number[] }[];
  chart: { xColumn: number; yColumn: number } | null;
}
