import { queryOptions } from '@tanstack/react-query';
import { queries } from '../api/queries';
import { queryClient } from '../api/queryClient';
import type { Catalogue, Plan, Problem, Version, VersionRef } from '../api/types';
import { Atlas } from './Atlas';

/** A version with all that it takes to show it. A plan that is still empty has no version. */
export interface Scene<Shown extends Version | null = Version> {
  plan: Plan;
  version: Shown;
  atlas: Atlas;
  catalogue: Catalogue;
  problem: Problem | undefined;
  /** What one territory is called. */
  noun: string;
}

const KEPT = { staleTime: 'static', structuralSharing: false } as const;

/** The dataset's name and latest revision in it are those of the time of loading. */
export const atlasQuery = (dataset: number, revision: number) =>
  queryOptions({
    ...KEPT,
    gcTime: 0,
    queryKey: ['atlas', dataset, revision],
    queryFn: async () =>
      new Atlas(
        ...(await Promise.all([
          queryClient.query(queries.dataset(dataset)),
          queryClient.query(queries.revision(dataset, revision)),
          queryClient.query(queries.graph(dataset, revision)),
        ])),
      ),
  });

/** A run may have counted people by another column than the dataset's own, and the page must count as it did. */
async function countingBy(column: string | null | undefined, atlas: Atlas): Promise<Atlas> {
  const { dataset, revision, graph } = atlas;
  if (!column || column === revision.population?.column) return atlas;
  const people = await queryClient.query(queries.column(dataset.id, revision.number, column));
  return people.kind === 'numbers' ? new Atlas(dataset, revision, { ...graph, populations: people.values }) : atlas;
}

async function sceneOf<Shown extends Version | null>(planId: number, shown: Promise<Shown>): Promise<Scene<Shown>> {
  const [plan, version, catalogue] = await Promise.all([
    queryClient.query(queries.plan(planId)),
    shown,
    queryClient.query(queries.catalogue()),
  ]);
  const revision = version?.revision ?? (await queryClient.query(queries.dataset(plan.dataset))).latestRevision;
  const atlas = await countingBy(version?.population, await queryClient.query(atlasQuery(plan.dataset, revision)));
  const problem = catalogue.problems.find(({ name }) => name === version?.problem);
  const noun = problem?.territoryNoun ?? (atlas.dataset.kind === 'map' ? 'district' : 'territory');
  return { plan, version, atlas, catalogue, problem, noun };
}

export const loadScene = (ref: VersionRef) => sceneOf(ref.plan, queryClient.query(queries.version(ref)));

export const loadEmptyScene = (plan: number) => sceneOf(plan, Promise.resolve(null));

/** Options for a query that gathers other queries once, each time that its page opens. */
export const gathered = <Data>(queryKey: unknown[], queryFn: () => Promise<Data>) =>
  queryOptions({ ...KEPT, gcTime: 0, retry: false, queryKey, queryFn });

export const sceneQuery = (ref: VersionRef) => gathered(['scene', ref], () => loadScene(ref));

/** Whether balance, contiguity and shape are what its territories are judged by. */
export const hasDistricts = ({ noun, atlas }: Scene<Version | null>) =>
  noun === 'district' && atlas.dataset.kind === 'map';
