import { versionList } from '../api/queries';
import type { VersionRef } from '../api/types';

export type PlanTab = 'plan' | 'scores' | 'rules' | 'solve' | 'what-if' | 'history' | 'review';

export type DatasetTab = 'data' | 'neighbors' | 'network';

const version = ({ plan, version }: VersionRef) => `/plans/${plan}/versions/${version}`;
const comparison = (from: VersionRef, to: VersionRef) =>
  `/compare/${from.plan}/${from.version}/${to.plan}/${to.version}`;

/** The addresses of the pages, after the "#". People keep them as links, so they must not change. */
export const paths = {
  home: '/',
  account: '/account',
  people: '/people',
  upload: '/import',
  import: (id: string) => `/import/${id}`,
  dataset: (id: number, tab?: DatasetTab) => `/datasets/${id}${tab ? `/${tab}` : ''}`,
  plan: (id: number) => `/plans/${id}`,
  version: (ref: VersionRef, tab: PlanTab = 'plan') => version(ref) + (tab === 'plan' ? '' : `/${tab}`),
  run: (ref: VersionRef, run: number) => `${version(ref)}/solve/${run}`,
  report: (ref: VersionRef) => `${version(ref)}/report`,
  scores: (versions: VersionRef[]) => `/scores/${versionList(versions)}`,
  comparison,
  comparisonReport: (from: VersionRef, to: VersionRef) => `${comparison(from, to)}/report`,
};
