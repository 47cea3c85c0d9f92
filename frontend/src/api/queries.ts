import { queryOptions } from '@tanstack/react-query';
import { get, post } from './http';
import type * as Api from './types';

const POLL_MILLISECONDS = 500;

const changing = <Answer>(path: string) => queryOptions({ queryKey: [path], queryFn: () => get<Answer>(path) });

const fixed = <Answer>(path: string) =>
  queryOptions({ ...changing<Answer>(path), staleTime: 'static', structuralSharing: false });

const polled = <Answer>(path: string, isBusy: (answer: Answer) => boolean) =>
  queryOptions({
    ...changing<Answer>(path),
    refetchInterval: ({ state }) => (state.data && !state.error && isBusy(state.data) ? POLL_MILLISECONDS : false),
  });

const revisionPath = (dataset: number, revision: number) => `/datasets/${dataset}/revisions/${revision}`;

export const versionPath = ({ plan, version }: Api.VersionRef) => `/plans/${plan}/versions/${version}`;

export const refOf = (version: Api.VersionSummary): Api.VersionRef => ({ plan: version.plan, version: version.number });

/** As "3:1,3:4". */
export const versionList = (versions: Api.VersionRef[]) =>
  versions.map(({ plan, version }) => `${plan}:${version}`).join(',');

/** A query string without the empty values. */
export const search = (values: Record<string, string>) =>
  new URLSearchParams(Object.entries(values).filter(([, value]) => value !== '')).toString();

/** The ends of a list of transfers. Without `from` it begins at today's copies. */
export const transferEnds = (from: Api.VersionRef | null, to: Api.VersionRef) => ({
  to: String(to.version),
  from: String(from?.version ?? ''),
  fromPlan: String(from?.plan ?? ''),
});

export const isActive = (run: Api.Run) => run.state === 'queued' || run.state === 'running';

/** All that the page reads, as options for `useQuery`. */
export const queries = {
  catalogue: () => fixed<Api.Catalogue>('/catalogue'),
  import: (id: string) =>
    polled<Api.Import>(`/imports/${encodeURIComponent(id)}`, ({ state }) => state === 'reading' || state === 'storing'),

  datasets: (archived: boolean) => changing<Api.DatasetSummary[]>(`/datasets?archived=${String(archived)}`),
  dataset: (id: number) => changing<Api.Dataset>(`/datasets/${id}`),
  revision: (dataset: number, revision: number) => fixed<Api.Revision>(revisionPath(dataset, revision)),
  graph: (dataset: number, revision: number) => fixed<Api.UnitGraph>(`${revisionPath(dataset, revision)}/graph`),
  column: (dataset: number, revision: number, name: string) =>
    fixed<Api.ColumnValues>(`${revisionPath(dataset, revision)}/column?name=${encodeURIComponent(name)}`),
  unit: (dataset: number, revision: number, unit: number) =>
    fixed<Api.UnitDetail>(`${revisionPath(dataset, revision)}/units/${unit}`),
  network: (dataset: number, revision: number) => fixed<Api.Network>(`${revisionPath(dataset, revision)}/network`),
  bridges: (dataset: number, revision: number) => fixed<Api.Bridge[]>(`${revisionPath(dataset, revision)}/bridges`),
  roles: (dataset: number) => changing<Api.DatasetRoles>(`/datasets/${dataset}/roles`),
  shares: (dataset: number, revision: number, kind: 'election' | 'share', of: string) =>
    fixed<Api.UnitShares>(`${revisionPath(dataset, revision)}/shares?${kind}=${encodeURIComponent(of)}`),
  centerSets: (dataset: number) => changing<Api.CenterSet[]>(`/datasets/${dataset}/center-sets`),
  costTables: (dataset: number) => changing<Api.CostTable[]>(`/datasets/${dataset}/cost-tables`),
  fileCatalogues: (dataset: number) => changing<Api.FileCatalogue[]>(`/datasets/${dataset}/file-catalogues`),

  runsUnderWay: () => polled<Api.Run[]>('/runs?active=true', (runs) => runs.length > 0),
  allPlans: () => changing<Api.Plan[]>('/plans'),
  plans: (dataset: number, archived = false) =>
    changing<Api.Plan[]>(`/plans?dataset=${dataset}&archived=${String(archived)}`),
  plan: (id: number) => changing<Api.Plan>(`/plans/${id}`),
  timeline: (plan: number) => changing<Api.VersionSummary[]>(`/plans/${plan}/versions`),
  /** Its review state and comment count may be out of date: `review` has the present ones. */
  version: (ref: Api.VersionRef) => fixed<Api.Version>(versionPath(ref)),
  review: (ref: Api.VersionRef) => changing<Api.Review>(`${versionPath(ref)}/review`),
  limits: (ref: Api.VersionRef) => fixed<Api.RunLimits>(`${versionPath(ref)}/limits`),
  totals: (ref: Api.VersionRef, columns: string[]) =>
    fixed<Api.ColumnTotals[]>(
      `${versionPath(ref)}/totals?${new URLSearchParams(columns.map((column) => ['column', column])).toString()}`,
    ),
  /** On the dataset's roles, or else on the splits of one column. */
  assessment: (ref: Api.VersionRef, splits?: string) =>
    changing<Api.Assessment>(`${versionPath(ref)}/assessment${splits ? `?splits=${encodeURIComponent(splits)}` : ''}`),
  scoreTable: (versions: Api.VersionRef[]) => changing<Api.ScoreTable>(`/scores?versions=${versionList(versions)}`),
  diff: (from: Api.VersionRef, to: Api.VersionRef) =>
    fixed<Api.Diff>(`/plans/${to.plan}/diff?from=${from.version}&to=${to.version}&fromPlan=${from.plan}`),
  clients: (ref: Api.VersionRef) => fixed<Api.Client[]>(`${versionPath(ref)}/clients`),
  disks: (ref: Api.VersionRef) => fixed<Api.Disk[]>(`${versionPath(ref)}/disks`),
  copies: (ref: Api.VersionRef, page: Record<'host' | 'q' | 'offset' | 'limit', string>) =>
    fixed<Api.FilePage>(`${versionPath(ref)}/copies?${search(page)}`),
  transfers: (from: Api.VersionRef | null, to: Api.VersionRef) =>
    fixed<Api.Transfers>(`/plans/${to.plan}/transfers?${search(transferEnds(from, to))}`),
  unitHistory: (plan: number, unitId: string) =>
    changing<Api.UnitMove[]>(`/plans/${plan}/history?unit=${encodeURIComponent(unitId)}`),

  runs: (plan: number) => polled<Api.Run[]>(`/runs?plan=${plan}`, (runs) => runs.some(isActive)),
  limitsOfRun: (plan: number, run: Api.RunRequest) =>
    queryOptions({
      queryKey: ['limits', plan, run],
      queryFn: () => post<Api.RunLimits>(`/plans/${plan}/runs/limits`, run),
      staleTime: 'static',
      gcTime: 0,
    }),
  run: (id: number) => polled<Api.Run>(`/runs/${id}`, isActive),
  alternative: (run: number, number: number) => fixed<Api.Alternative>(`/runs/${run}/alternatives/${number}`),
};
