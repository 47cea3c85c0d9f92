import type { Map as MapLibre, Tile } from 'maplibre-gl';
import { TILES } from './style';

export type TileLayer = 'units' | 'borders' | 'outline' | 'points' | 'links';

const LAYERS: TileLayer[] = ['units', 'borders', 'outline', 'points', 'links'];

/**
 * The features that have been in any tile so far. MapLibre goes through every feature state for each tile that it
 * loads, so on a large map it pays to give state only to these: a tenth of the units, at the first view.
 */
export class LoadedFeatures {
  private readonly layers = new Map(LAYERS.map((layer) => [layer, { known: new Set<number>(), ids: [] as number[] }]));
  private readonly listeners = new Set<() => void>();

  constructor(map: MapLibre) {
    map.on('sourcedata', (event) => {
      if (event.sourceId === TILES && event.tile) this.add(event.tile as Tile);
    });
  }

  /** In order of arrival. The list grows at its end. */
  ids(layer: TileLayer): readonly number[] {
    return this.layers.get(layer)?.ids ?? [];
  }

  /** The listener is called for each new tile, before that is drawn. Gives the function that ends this. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private add(tile: Tile): void {
    const index = tile.latestFeatureIndex;
    const contents = index?.rawTileData ? index.loadVTLayers() : {};
    for (const [name, { known, ids }] of this.layers) {
      const features = contents[name];
      for (let position = 0; features && position < features.length; position++) {
        const { id } = features.feature(position);
        if (typeof id !== 'number' || known.has(id)) continue;
        known.add(id);
        ids.push(id);
      }
    }
    this.listeners.forEach((listener) => listener());
  }
}
