import type { Parameters } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import type { Draft } from '../edit/draft';
import { namesIn } from '../runs/parameters';

/** The parameter that lists the hosts that stay. */
export const KEEP_HOSTS = 'keepHosts';

/** The ids of the computers that hold a replica. */
export const hostsOf = ({ territories }: Draft, atlas: Atlas): string[] =>
  territories.flatMap(({ center }) => (center === null ? [] : atlas.id(center)));

/** A host that has left the network cannot be kept. */
export function withHostsIn(atlas: Atlas, parameters: Parameters): Parameters {
  if (!Array.isArray(parameters[KEEP_HOSTS])) return parameters;
  return { ...parameters, [KEEP_HOSTS]: namesIn(parameters[KEEP_HOSTS]).filter((id) => atlas.find(id) !== undefined) };
}
