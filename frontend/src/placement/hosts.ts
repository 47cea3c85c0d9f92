import type { Atlas } from '../atlas/Atlas';
import type { Draft } from '../edit/draft';

/** The parameter that lists the hosts that stay. */
export const KEEP_HOSTS = 'keepHosts';

/** The ids of the computers that hold a replica. */
export const hostsOf = ({ territories }: Draft, atlas: Atlas): string[] =>
  territories.flatMap(({ center }) => (center === null ? [] : atlas.id(center)));
