import type { Center, Parameters, Problem, Version } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import type { Draft } from '../edit/draft';
import { placesReplicas } from '../placement/questions';
import { NO_CHOICE } from './choices';
import { SMOOTHING } from './districtForm';
import { isBlank } from './parameters';

// The run form is made from the catalogue alone. These shortcuts fill it in, and so know some parameters by name.

/** What the run form opens with. */
export interface Preset {
  /** Replaces the problem's question as the form's heading. */
  purpose?: string;
  /** For the history, where the purpose is not. */
  message?: string;
  problem: string;
  parameters: Parameters;
  fromPlan: boolean;
}

export const DISTRICTS = 'districts';

/** They describe one run's start, and so must not carry over to the next run. */
const ABOUT_THE_START = ['lockedUnits', 'lockedDistricts', 'keepAssigned'];

/** Every problem that places one file takes them, so they carry over from one to another. */
const ABOUT_THE_HOSTS = ['demand', 'cost', 'existing', 'forbidden'];

const firstParameters = (problem: string): Parameters => (problem === DISTRICTS ? SMOOTHING : {});

/** The parameters that this problem was last solved with in the version's line, or else the page's own. */
export function lastParameters(version: Version | null, problem: string): Parameters {
  const last = Object.entries(version?.parameters ?? {});
  if (version?.problem !== problem) {
    const isRelated = placesReplicas(version?.problem) && placesReplicas(problem);
    return isRelated
      ? Object.fromEntries(last.filter(([name]) => ABOUT_THE_HOSTS.includes(name)))
      : firstParameters(problem);
  }
  return Object.fromEntries(
    last
      .filter(([name, value]) => !ABOUT_THE_START.includes(name) && value !== 'least-change')
      .map(([name, value]) => [name, name === 'survive' && isBlank(value) ? NO_CHOICE : value]),
  );
}

/** The locks of a draft, for those of a problem's parameters that take them. */
export function lockParameters(problem: Problem, draft: Draft, atlas: Atlas): Parameters {
  const locks = {
    lockedUnits: [...draft.lockedUnits].map((unit) => atlas.id(unit)),
    lockedDistricts: draft.territories.filter(({ locked }) => locked).map(({ name }) => name),
  };
  return Object.fromEntries(
    Object.entries(locks).filter(([name]) => problem.parameters.some((each) => each.name === name)),
  );
}

function fromDraft(purpose: string, version: Version | null, draft: Draft, extra: Parameters): Preset {
  const parameters = { ...lastParameters(version, DISTRICTS), count: draft.territories.length, ...extra };
  return { purpose, problem: DISTRICTS, parameters, fromPlan: true };
}

export const finishing = (version: Version | null, draft: Draft) =>
  fromDraft('Finish this plan', version, draft, { keepAssigned: true });

export const improving = (version: Version | null, draft: Draft) =>
  fromDraft('Improve what is unlocked', version, draft, {});

export const rebalancing = (version: Version | null, draft: Draft) =>
  fromDraft('Rebalance with least change', version, draft, { objective: 'least-change' });

/** The territories' centers. A site on an edge is stood in for by the edge's nearer end. */
export function centersOf(draft: Draft, version: Version | null, atlas: Atlas): Center[] {
  const centers = new Map<number, Center>();
  for (const { name, center } of draft.territories) {
    if (center !== null) centers.set(center, { vertex: atlas.id(center), name });
  }
  // The points of a plan without territories are cuts, not sites.
  for (const { edge, at } of draft.territories.length > 0 ? (version?.sites ?? []) : []) {
    if (edge === null) continue;
    const distance = (unit: number) =>
      Math.hypot(...atlas.position(unit).map((value, axis) => value - (at[axis] ?? 0)));
    const end = atlas.ends(edge).reduce((one, other) => (distance(one) <= distance(other) ? one : other));
    if (!centers.has(end)) centers.set(end, { vertex: atlas.id(end) });
  }
  return [...centers.values()];
}

/** A run of another problem around given centers. */
export function around(problem: Problem, centers: Center[]): Preset {
  const parameters = problem.parameters.flatMap(({ name, kind }): [string, Parameters[string]][] => {
    if (kind === 'centers') return [[name, centers]];
    return name === 'count' ? [[name, centers.length]] : [];
  });
  return {
    problem: problem.name,
    parameters: { ...firstParameters(problem.name), ...Object.fromEntries(parameters) },
    fromPlan: false,
  };
}
