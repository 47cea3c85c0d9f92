import type { ImportPreview, ReadOption } from '../api/types';
import { inWords } from '../text/words';

const LABELS: Partial<Record<string, string>> = {
  id: 'Id column',
  nameField: 'Name column',
  population: 'Population column',
  crs: 'Coordinate system',
  encoding: 'Text encoding',
  join: 'Table to join',
  joinId: 'Id column of the joined table',
  joinOn: 'Matched with the dataset’s column',
  joinLayer: 'Sheet or layer of the joined table',
  skipMissing: 'Leave out units without a population',
  edges: 'Table of neighbor pairs',
  snap: 'Snapping distance (metres)',
  sites: 'Layer of sites',
  joinCrossings: 'Join lines where they cross',
  capacity: 'Capacity column',
  length: 'Length column',
  lengthUnit: 'Unit of length',
  fromField: 'Column of one end',
  toField: 'Column of the other end',
  xField: 'Longitude or easting column',
  yField: 'Latitude or northing column',
  geometryField: 'Column of shapes',
  pieces: 'Units in several rows',
  planId: 'Unit id column',
  planOn: 'Matched with the dataset’s column',
  districtField: 'District column',
  unassigned: 'Value for no district',
  planLayer: 'Layer or sheet',
  planCrs: 'Coordinate system',
  centersId: 'Unit id column',
  centersName: 'Name column',
  centersX: 'Longitude or easting column',
  centersY: 'Latitude or northing column',
  centersCrs: 'Coordinate system',
  centersLayer: 'Layer or sheet',
};

/** What the page calls a reading option. */
export const labelOf = (option: string) => LABELS[option] ?? inWords(option);

/** The options that most datasets of a kind need. The rest are folded away. */
export const USUAL: Record<ImportPreview['kind'], string[]> = {
  map: ['id', 'nameField', 'population', 'join'],
  network: ['capacity', 'length', 'join'],
};

type Form = 'table' | 'layer' | 'graph';

/** Other endings, such as .zip, .json and .gml, leave the form open. */
const ENDINGS: [Form, RegExp][] = [
  ['table', /\.(csv|tsv|xlsx)$/i],
  ['layer', /\.(shp|geojson|topojson|gpkg|kml|kmz)$/i],
  ['graph', /\.(graphml|dot|gv)$/i],
];

/** What is known of a dataset's file. Before it could be read, it may be anything. */
interface Traits {
  mayBe: (kind: ImportPreview['kind'] | Form | 'polygons' | 'points') => boolean;
  has: (option: string) => boolean;
}

const ofMaps = ({ mayBe }: Traits) => mayBe('map');
const ofNetworks = ({ mayBe }: Traits) => mayBe('network');
const ofJoins = ({ has }: Traits) => has('join');
const ofPolygons = ({ mayBe }: Traits) => mayBe('map') && mayBe('polygons');
const ofLines = ({ mayBe }: Traits) => mayBe('network') && (mayBe('layer') || mayBe('table'));
const ofEdges = ({ mayBe, has }: Traits) => mayBe('network') || has('edges');
/** A list of links that was taken for units becomes a network once its ends are named. */
const ofEnds = ({ mayBe, has }: Traits) => (mayBe('table') && mayBe('points')) || has('edges');
const ofPositions = ({ mayBe, has }: Traits) => mayBe('points') && (mayBe('table') || mayBe('graph') || has('join'));

/** An option that is not listed concerns every file. */
const CONCERNS: Partial<Record<string, (file: Traits) => boolean>> = {
  layer: ({ mayBe }) => mayBe('layer') || mayBe('table'),
  joinId: ofJoins,
  joinOn: ofJoins,
  joinLayer: ofJoins,
  skipMissing: ofMaps,
  pieces: ofMaps,
  edges: ({ mayBe }) => mayBe('map') || mayBe('table'),
  contiguity: ofPolygons,
  snap: (file) => ofPolygons(file) || ofLines(file),
  sites: ofLines,
  joinCrossings: ofLines,
  capacity: ofNetworks,
  defaultCapacity: ofNetworks,
  length: ofEdges,
  lengthUnit: ofEdges,
  fromField: ofEnds,
  toField: ofEnds,
  xField: ofPositions,
  yField: ofPositions,
  geometryField: ({ mayBe }) => mayBe('table'),
};

interface DatasetFile {
  files: string[];
  /** As given. */
  options: Record<string, string>;
  preview: { kind: ImportPreview['kind']; map: Pick<ImportPreview['map'], 'geometry'> } | null;
}

export type OptionFilter = (option: Pick<ReadOption, 'name' | 'subject'>) => boolean;

/** The options that could change how these files are read as a dataset. */
export function forDataset({ files, options, preview }: DatasetFile): OptionFilter {
  const forms = ENDINGS.filter(([, ending]) => files.some((file) => ending.test(file))).map(([form]) => form);
  const traits: Traits = {
    has: (option) => option in options,
    mayBe: (kind) => {
      if (kind === 'map' || kind === 'network') return !preview || preview.kind === kind;
      if (kind === 'polygons' || kind === 'points') return !preview || preview.map.geometry === kind;
      return forms.length === 0 || forms.includes(kind);
    },
  };
  return ({ name, subject }) => (subject === 'dataset' || subject === 'any') && (CONCERNS[name]?.(traits) ?? true);
}

export const forPlan: OptionFilter = ({ subject }) => subject === 'plan' || subject === 'any';

export const forCenters: OptionFilter = ({ subject }) => subject === 'centers' || subject === 'any';

export const forJoinedTable: OptionFilter = ({ name, subject }) =>
  subject === 'any' || ['joinId', 'joinOn', 'joinLayer', 'population', 'skipMissing'].includes(name);
