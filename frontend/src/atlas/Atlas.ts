import type { Bounds, DatasetSummary, LonLat, Revision, UnitGraph } from '../api/types';

/** Units and edges by index. */
export interface Places {
  vertices: readonly number[];
  edges: readonly number[];
}

/** One revision of a dataset, with all that the page needs to draw and name its units. */
export class Atlas {
  private indexById?: Map<string, number>;

  constructor(
    readonly dataset: DatasetSummary,
    readonly revision: Revision,
    readonly graph: UnitGraph,
  ) {}

  get size(): number {
    return this.graph.ids.length;
  }

  get hasPolygons(): boolean {
    return this.revision.map.geometry === 'polygons';
  }

  /** What one vertex is called. */
  get noun(): string {
    if (this.dataset.kind === 'map') return 'unit';
    return this.graph.capacities ? 'computer' : 'place';
  }

  get numberColumns(): string[] {
    return this.revision.columns.filter(({ kind }) => kind === 'numbers').map(({ name }) => name);
  }

  get columns(): string[] {
    return this.revision.columns.map(({ name }) => name);
  }

  id(unit: number): string {
    return this.graph.ids[unit] ?? '';
  }

  name(unit: number): string {
    return this.graph.names?.[unit] ?? this.id(unit);
  }

  population(unit: number): number {
    return this.graph.populations?.[unit] ?? 0;
  }

  position(unit: number): LonLat {
    return [this.graph.lon[unit] ?? 0, this.graph.lat[unit] ?? 0];
  }

  ends(edge: number): [number, number] {
    return [this.graph.from[edge] ?? 0, this.graph.to[edge] ?? 0];
  }

  find(id: string): number | undefined {
    this.indexById ??= new Map(this.graph.ids.map((each, unit) => [each, unit]));
    return this.indexById.get(id);
  }

  nameOfId(id: string): string {
    const unit = this.find(id);
    return unit === undefined ? id : this.name(unit);
  }

  /** The other ends of the edges at these units. O(edges). */
  neighbors(units: readonly number[]): number[] {
    const given = new Set(units);
    const found: number[] = [];
    this.graph.from.forEach((from, edge) => {
      const to = this.graph.to[edge] ?? from;
      if (given.has(from)) found.push(to);
      else if (given.has(to)) found.push(from);
    });
    return found;
  }

  /** A box around some places and their neighbors, which stand in for their extent. */
  boundsAround({ vertices, edges }: Places): Bounds {
    const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
    for (const unit of [...vertices, ...this.neighbors(vertices), ...edges.flatMap((edge) => this.ends(edge))]) {
      const [lon, lat] = this.position(unit);
      box[0] = Math.min(box[0], lon);
      box[1] = Math.min(box[1], lat);
      box[2] = Math.max(box[2], lon);
      box[3] = Math.max(box[3], lat);
    }
    return box;
  }

  /** Units whose id or name contains the text: exact matches first, then those that start with it. */
  search(text: string, most: number): number[] {
    const wanted = text.trim().toLowerCase();
    const ranked: [number[], number[], number[]] = [[], [], []];
    for (let unit = 0; unit < this.size && wanted !== ''; unit++) {
      const words = [this.id(unit).toLowerCase(), this.name(unit).toLowerCase()];
      if (!words.some((word) => word.includes(wanted))) continue;
      ranked[words.includes(wanted) ? 0 : words.some((word) => word.startsWith(wanted)) ? 1 : 2].push(unit);
    }
    return ranked.flat().slice(0, most);
  }
}
