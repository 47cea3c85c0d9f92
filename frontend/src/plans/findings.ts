import type { Finding, LinkLoad } from '../api/types';
import type { Places } from '../atlas/Atlas';
import { isRedrawn } from '../edit/changes';
import type { Workbench } from './workbench';

const WHOLE_PLAN = -1;

type Shown = Pick<Workbench, 'version' | 'editor'>;

/** The solver's findings hold for its own answer alone. */
function standing({ version, editor }: Shown): Finding[] {
  return version && !isRedrawn(editor) ? version.findings : [];
}

const NO_LOADS: LinkLoad[] = [];

/** So do its loads. */
export function standingLoads({ version, editor }: Shown): LinkLoad[] {
  return version && !isRedrawn(editor) ? version.linkLoads : NO_LOADS;
}

export function findingsAboutPlan(shown: Shown): Finding[] {
  return standing(shown).filter(({ territory }) => territory === WHOLE_PLAN);
}

/** The findings about the territory with this key. */
export function findingsAbout(shown: Shown, key: number | null): Finding[] {
  const index = shown.version?.territories.findIndex((territory) => territory.key === key) ?? WHOLE_PLAN;
  return index === WHOLE_PLAN ? [] : standing(shown).filter(({ territory }) => territory === index);
}

export function placesOf(findings: readonly Places[]): Places {
  return { vertices: findings.flatMap(({ vertices }) => vertices), edges: findings.flatMap(({ edges }) => edges) };
}
