import type { Client } from '../api/types';

/** What becomes of a replica's readers when its host fails. */
export interface HostFailure {
  host: number;
  /** Those that need any bandwidth. The host takes its own demand with it. */
  readers: Client[];
  /** The hosts that they can turn to. */
  fallbacks: number[];
}

/** Of the hosts that others read from, the busiest first. */
export function hostFailures(clients: readonly Client[]): HostFailure[] {
  const hosts = clients.filter(({ computer, replica }) => computer === replica);
  const readersByHost = new Map(hosts.map(({ computer }): [number, Client[]] => [computer, []]));
  for (const client of clients) {
    if (client.replica !== client.computer && client.demand > 0) readersByHost.get(client.replica ?? -1)?.push(client);
  }
  return [...readersByHost]
    .filter(([, readers]) => readers.length > 0)
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([host, readers]) => ({
      host,
      readers,
      fallbacks: [...new Set(readers.flatMap(({ fallbacks }) => fallbacks))],
    }));
}
