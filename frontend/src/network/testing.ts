import type { Dataset, Network, Revision } from '../api/types';
import { Atlas } from '../atlas/Atlas';

/** A network of one-letter computers, from its links such as "ab". A pair that is named twice has parallel links. */
export function networkFrom(computers: string, pairs: string[], number = 1): { atlas: Atlas; network: Network } {
  const ids = Array.from(computers);
  const edges = [...new Set(pairs)];
  const end = (pair: string, side: number) => ids.indexOf(pair.charAt(side));
  const atlas = new Atlas({ kind: 'network' } as Dataset, { number } as Revision, {
    ids,
    names: ids.map((id) => id.toUpperCase()),
    lon: ids.map((_, unit) => unit),
    lat: ids.map(() => 0),
    from: edges.map((pair) => end(pair, 0)),
    to: edges.map((pair) => end(pair, 1)),
    added: [],
    capacities: null,
    populations: null,
  });
  const links = pairs.map((pair, link) => ({
    id: pairs.indexOf(pair) === link ? pair : `${pair}2`,
    edge: edges.indexOf(pair),
    from: end(pair, 0),
    to: end(pair, 1),
    capacity: 10e9,
    length: null,
    risk: '',
  }));
  const attributes = [{ name: 'demand', values: ids.map(() => '1 Gbit/s') }];
  return { atlas, network: { lengthUnit: '', links, attributes } };
}
