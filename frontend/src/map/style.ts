import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import type { MapSource } from '../api/types';
import { BLANK, INK, SPOTLIGHT } from './colors';
import type { Mark } from './marks';
import { onePixelZoom } from './mercator';

export const TILES = 'tiles';
export const MARKS = 'marks';
export const COUNTRIES = 'countries';
const NAMES = 'names';
/** The layer that draws the units, as polygons or as points. */
export const UNITS = 'units';
export const LINKS = 'links';

const FONT = ['Inter Variable', 'sans-serif'];
const BOLD_FONT = ['Inter Variable SemiBold', ...FONT];

export interface Drawing {
  source: MapSource;
  unitCount: number;
  /** The least and the greatest link capacity, where they differ. */
  capacities?: [number, number];
  /** The names of polygons, which their tiles do not hold. */
  names?: Mark[];
}

const state = (name: string): ExpressionSpecification => ['boolean', ['feature-state', name], false];
const stateColor = (fallback: string): ExpressionSpecification => ['coalesce', ['feature-state', 'color'], fallback];
const isKind = (...kinds: string[]): ExpressionSpecification => ['in', ['get', 'kind'], ['literal', kinds]];
const legalZoom = (zoom: number) => Math.min(24, Math.max(0, zoom));
const tileLayer = (name: string) => ({ source: TILES, 'source-layer': name });

/** Geometry is loaded once. All that a plan changes is feature state, or a mark. */
export function styleOf(drawing: Drawing): StyleSpecification {
  const { source, unitCount } = drawing;
  const zoom = onePixelZoom(source.bounds, unitCount);
  return {
    version: 8,
    sources: {
      [TILES]: { type: 'vector', tiles: [window.location.origin + source.tiles], maxzoom: source.maxZoom },
      [MARKS]: { type: 'geojson', data: { type: 'FeatureCollection', features: [] } },
      [COUNTRIES]: { type: 'geojson', data: { type: 'FeatureCollection', features: [] } },
      [NAMES]: { type: 'geojson', data: { type: 'FeatureCollection', features: drawing.names ?? [] } },
    },
    layers:
      source.geometry === 'polygons'
        ? [...polygonLayers(zoom), ...LINE_MARKS, ...pointMarks('bottom')]
        : [
            ...COUNTRY_LAYERS,
            linkLayer(zoom, drawing.capacities),
            ...LINE_MARKS,
            ...pointLayers(zoom),
            ...pointMarks('top'),
          ],
  };
}

/** Grows from `small` to `large` as units get from 4 to 64 pixels apart. */
function bySpacing(
  zoom: number,
  small: number,
  large: number,
  shape: (value: number) => ExpressionSpecification,
): ExpressionSpecification {
  return ['interpolate', ['linear'], ['zoom'], zoom + 2, shape(small), zoom + 6, shape(large)];
}

const borderWidth = (plain: number): ExpressionSpecification => ['case', state('lit'), 3, state('cut'), 1.8, plain];

function polygonLayers(zoom: number): LayerSpecification[] {
  const color: ExpressionSpecification = ['case', state('lit'), SPOTLIGHT, INK];
  return [
    {
      id: UNITS,
      type: 'fill',
      ...tileLayer('units'),
      paint: { 'fill-color': stateColor(BLANK), 'fill-opacity': 0.86, 'fill-antialias': false },
    },
    {
      id: 'borders',
      type: 'line',
      ...tileLayer('borders'),
      paint: {
        'line-color': color,
        // Borders between units of a few pixels cannot be seen, and a line without width costs no fill.
        'line-width': ['step', ['zoom'], borderWidth(0), zoom + 2.5, borderWidth(0.6)],
        'line-opacity': bySpacing(zoom, 0.02, 0.3, (faint) => ['case', ['any', state('lit'), state('cut')], 1, faint]),
      },
    },
    {
      id: 'outline',
      type: 'line',
      ...tileLayer('outline'),
      paint: { 'line-color': color, 'line-width': ['case', state('lit'), 3, 1.1] },
    },
    {
      id: 'names',
      type: 'symbol',
      source: NAMES,
      minzoom: legalZoom(zoom + 6.7),
      layout: {
        'text-field': ['get', 'label'],
        'text-font': FONT,
        'text-size': 11,
        'text-max-width': 6,
        'text-padding': 14,
      },
      paint: { 'text-color': INK, 'text-halo-color': 'rgba(255, 255, 255, 0.9)', 'text-halo-width': 1.3 },
    },
  ];
}

function linkLayer(zoom: number, capacities: Drawing['capacities']): LayerSpecification {
  const logCapacity: ExpressionSpecification = ['ln', ['max', 1, ['to-number', ['get', 'capacity']]]];
  const width: ExpressionSpecification | number = capacities
    ? ['interpolate', ['linear'], logCapacity, Math.log(capacities[0]), 1, Math.log(capacities[1]), 5.5]
    : 1.6;
  return {
    id: LINKS,
    type: 'line',
    ...tileLayer('links'),
    layout: { 'line-cap': 'round' },
    paint: {
      'line-color': ['case', state('lit'), SPOTLIGHT, stateColor('#a9b4ba')],
      'line-width': bySpacing(zoom, 0.35, 1, (scale) => [
        '+',
        ['*', scale, width],
        ['case', state('lit'), 2, state('loaded'), 1.5, 0],
      ]),
    },
  };
}

function pointLayers(zoom: number): LayerSpecification[] {
  return [
    {
      id: UNITS,
      type: 'circle',
      ...tileLayer('points'),
      paint: {
        'circle-color': stateColor(BLANK),
        'circle-radius': bySpacing(zoom, 1.5, 7, (radius) => ['case', state('lit'), radius + 1, radius]),
        'circle-stroke-color': ['case', state('lit'), SPOTLIGHT, INK],
        'circle-stroke-width': bySpacing(zoom, 0.2, 1.1, (width) => ['case', state('lit'), 3, width]),
      },
    },
    {
      id: 'names',
      type: 'symbol',
      ...tileLayer('points'),
      minzoom: legalZoom(zoom + 5.5),
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONT,
        'text-size': 11,
        'text-anchor': 'top',
        'text-offset': [0, 1],
      },
      paint: { 'text-color': '#46535a', 'text-halo-color': '#fff', 'text-halo-width': 1.2 },
    },
  ];
}

/** The outlines are drawn for 1:50 million. At the scale of a city they would put coastal places into the sea. */
const untilCities: ExpressionSpecification = ['interpolate', ['linear'], ['zoom'], 7.5, 1, 9, 0];

const COUNTRY_LAYERS: LayerSpecification[] = [
  {
    id: 'land',
    type: 'fill',
    source: COUNTRIES,
    filter: ['==', ['geometry-type'], 'Polygon'],
    paint: { 'fill-color': '#fdfdfb', 'fill-opacity': untilCities, 'fill-antialias': false },
  },
  {
    id: 'frontiers',
    type: 'line',
    source: COUNTRIES,
    filter: ['==', ['geometry-type'], 'LineString'],
    paint: { 'line-color': '#dcdfdc', 'line-width': 0.8, 'line-opacity': untilCities },
  },
];

const LINE_MARKS: LayerSpecification[] = [
  {
    id: 'spans',
    type: 'line',
    source: MARKS,
    filter: isKind('span'),
    paint: { 'line-color': ['get', 'color'], 'line-width': 6 },
  },
  {
    id: 'pairs',
    type: 'line',
    source: MARKS,
    filter: isKind('pair'),
    paint: { 'line-color': ['get', 'color'], 'line-width': 1.4 },
  },
  {
    id: 'bridges',
    type: 'line',
    source: MARKS,
    filter: isKind('bridge'),
    paint: { 'line-color': ['get', 'color'], 'line-width': 2.2, 'line-dasharray': [2, 1.2] },
  },
  {
    id: 'changes',
    type: 'line',
    source: MARKS,
    filter: isKind('change'),
    paint: { 'line-color': ['get', 'color'], 'line-width': 4, 'line-dasharray': [1.6, 0.7] },
  },
];

/** A label anchored at its top stands where a point's own name would, and so replaces it. */
const pointMarks = (anchor: 'top' | 'bottom'): LayerSpecification[] => [
  {
    id: 'rings',
    type: 'circle',
    source: MARKS,
    filter: isKind('ring'),
    paint: {
      'circle-radius': 13,
      'circle-opacity': 0,
      'circle-stroke-color': ['get', 'color'],
      'circle-stroke-width': 2.5,
    },
  },
  {
    id: 'centers',
    type: 'circle',
    source: MARKS,
    filter: isKind('center'),
    paint: {
      'circle-radius': 8,
      'circle-color': ['get', 'color'],
      'circle-stroke-color': INK,
      'circle-stroke-width': 2,
    },
  },
  {
    id: 'dots',
    type: 'circle',
    source: MARKS,
    filter: isKind('center', 'dot'),
    paint: { 'circle-radius': 2.6, 'circle-color': INK },
  },
  {
    id: 'labels',
    type: 'symbol',
    source: MARKS,
    filter: ['has', 'label'],
    layout: {
      'text-field': ['get', 'label'],
      'text-font': BOLD_FONT,
      'text-size': ['case', ['<', ['length', ['get', 'label']], 4], 17, 13],
      'text-variable-anchor': [anchor, 'left', 'right'],
      'text-radial-offset': ['match', ['get', 'kind'], 'label', 0, 'ring', 1.35, 1],
    },
    paint: { 'text-color': INK, 'text-halo-color': '#fff', 'text-halo-width': 1.8 },
  },
];
