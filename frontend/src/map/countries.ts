import type { FeatureCollection, MultiLineString, MultiPolygon, Position } from 'geojson';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

export type World = Topology<{ countries: GeometryCollection; land: GeometryCollection }>;

const lonOf = (position: Position | undefined) => position?.[0] ?? 0;
const latOf = (position: Position | undefined) => position?.[1] ?? 0;

/** A line on the globe without jumps: it starts near this longitude, and goes on past 180° rather than round the back. */
export function unwrapped(line: Position[], near = lonOf(line[0])): Position[] {
  let last = near;
  return line.map((position) => {
    last = lonOf(position) + 360 * Math.round((last - lonOf(position)) / 360);
    return [last, latOf(position)];
  });
}

/** A polygon on the globe as polygons on the flat map. A ring around a pole, as Antarctica's, is closed along it. */
export function flattened(rings: Position[][]): Position[][][] {
  const lines = rings.map((ring) => unwrapped(ring));
  const polar = lines.filter((line) => Math.abs(lonOf(line.at(-1)) - lonOf(line[0])) > 180);
  if (polar.length > 0) {
    return polar.map((line) => {
      const [first = [], last] = [line[0], line.at(-1)];
      const pole = 90 * Math.sign(latOf(first));
      return [[...line, [lonOf(last), pole], [lonOf(first), pole], first]];
    });
  }
  const [outer = [], ...holes] = lines;
  const lons = outer.map(lonOf);
  const middle = (lons.reduce((a, b) => Math.min(a, b)) + lons.reduce((a, b) => Math.max(a, b))) / 2;
  return [[outer, ...holes.map((hole) => unwrapped(hole, middle))]];
}

/** The land as one feature, and the borders between countries as another. */
export function outlinesOf(world: World): FeatureCollection<MultiPolygon | MultiLineString> {
  const { countries, land } = world.objects;
  const areas = feature(world, land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.flatMap(flattened) : [],
  );
  const borders = mesh(world, countries, (one, other) => one !== other).coordinates.map((line) => unwrapped(line));
  return {
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', properties: {}, geometry: { type: 'MultiPolygon', coordinates: areas } },
      { type: 'Feature', properties: {}, geometry: { type: 'MultiLineString', coordinates: borders } },
    ],
  };
}
