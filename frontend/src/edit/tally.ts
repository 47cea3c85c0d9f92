import type { Bridge, UnitGraph } from '../api/types';
import { UNASSIGNED, type Draft } from './draft';

export interface TerritoryTally {
  memberCount: number;
  population: number;
  /** From the ideal, as a fraction of it. */
  deviation: number;
  pieces: number;
  cutEdges: number;
}

/** The scores that need no geometry, counted as the server counts them. */
export interface Tally {
  territories: Map<number, TerritoryTally>;
  unassigned: number[];
  /** Every piece of a territory but its largest. */
  detached: number[][];
  idealPopulation: number;
  maxDeviation: number;
  cutEdges: number;
}

type Graph = Pick<UnitGraph, 'from' | 'to' | 'populations'>;

/** Nearly linear in units and edges, so it can follow a brush. */
export function tallyOf({ territories, owners }: Draft, graph: Graph, bridges: readonly Bridge[]): Tally {
  const tallies = new Map<number, TerritoryTally>(
    territories.map(({ key }) => [key, { memberCount: 0, population: 0, deviation: 0, pieces: 0, cutEdges: 0 }]),
  );
  const pieces = new Pieces(owners.length);
  let cutEdges = 0;
  const { from: froms, to: tos } = graph;
  for (let edge = 0; edge < froms.length; edge++) {
    const from = froms[edge] ?? 0;
    const to = tos[edge] ?? 0;
    if (owners[from] === owners[to]) {
      pieces.join(from, to);
      continue;
    }
    const one = tallies.get(owners[from] ?? UNASSIGNED);
    const other = tallies.get(owners[to] ?? UNASSIGNED);
    if (one && other) {
      one.cutEdges++;
      other.cutEdges++;
      cutEdges++;
    }
  }
  for (const { from, to } of bridges) {
    if (owners[from] === owners[to]) pieces.join(from, to);
  }

  const unassigned: number[] = [];
  const largestPiece = new Map<number, number>();
  let total = 0;
  for (let unit = 0; unit < owners.length; unit++) {
    const owner = owners[unit] ?? UNASSIGNED;
    const people = graph.populations?.[unit] ?? 0;
    const tally = tallies.get(owner);
    total += people;
    if (!tally) {
      unassigned.push(unit);
      continue;
    }
    tally.memberCount++;
    tally.population += people;
    if (pieces.root(unit) !== unit) continue;
    tally.pieces++;
    if (pieces.size(unit) >= pieces.size(largestPiece.get(owner) ?? unit)) largestPiece.set(owner, unit);
  }

  const idealPopulation = total / territories.length;
  let maxDeviation = 0;
  for (const tally of tallies.values()) {
    tally.deviation = idealPopulation > 0 ? tally.population / idealPopulation - 1 : 0;
    maxDeviation = Math.max(maxDeviation, Math.abs(tally.deviation));
  }
  const isWhole = [...tallies.values()].every((tally) => tally.pieces <= 1);
  const detached = isWhole ? [] : piecesExcept(new Set(largestPiece.values()), pieces, owners);
  return { territories: tallies, unassigned, detached, idealPopulation, maxDeviation, cutEdges };
}

function piecesExcept(roots: Set<number>, pieces: Pieces, owners: Int32Array): number[][] {
  const found = new Map<number, number[]>();
  owners.forEach((owner, unit) => {
    const root = pieces.root(unit);
    if (owner === UNASSIGNED || roots.has(root)) return;
    const piece = found.get(root) ?? [];
    piece.push(unit);
    found.set(root, piece);
  });
  return [...found.values()];
}

/** Union-find with union by size. A root holds its size, negated. */
class Pieces {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).fill(-1);
  }

  root(unit: number): number {
    let root = unit;
    while ((this.parents[root] ?? -1) >= 0) root = this.parents[root] ?? root;
    if (root !== unit) this.parents[unit] = root;
    return root;
  }

  size(root: number): number {
    return -(this.parents[root] ?? 0);
  }

  join(one: number, other: number): void {
    const a = this.root(one);
    const b = this.root(other);
    if (a === b) return;
    const larger = this.size(a) >= this.size(b) ? a : b;
    this.parents[larger] = -(this.size(a) + this.size(b));
    this.parents[a + b - larger] = larger;
  }
}
