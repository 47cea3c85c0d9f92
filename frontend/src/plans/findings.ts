import type { Finding, Version } from '../api/types';
import type { Places } from '../atlas/Atlas';

export const WHOLE_PLAN = -1;

/** The findings about the territory with this key. */
export function findingsAbout(version: Version | null, key: number | null): Finding[] {
  const index = version?.territories.findIndex((territory) => territory.key === key) ?? WHOLE_PLAN;
  return index === WHOLE_PLAN ? [] : (version?.findings.filter(({ territory }) => territory === index) ?? []);
}

export function placesOf(findings: readonly Places[]): Places {
  return { vertices: findings.flatMap(({ vertices }) => vertices), edges: findings.flatMap(({ edges }) => edges) };
}
