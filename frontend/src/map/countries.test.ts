import type { Position } from 'geojson';
import { expect, test } from 'vitest';
import world from 'world-atlas/countries-50m.json?raw';
import { flattened, outlinesOf, unwrapped, type World } from './countries';

const line = (...lons: number[]): Position[] => lons.map((lon, index) => [lon, -70 - index]);
const lons = (positions: Position[] | undefined) => positions?.map(([lon]) => lon);

test('a line goes on past the 180th meridian, in either direction', () => {
  expect(lons(unwrapped(line(170, 179, -179, -170)))).toEqual([170, 179, 181, 190]);
  expect(lons(unwrapped(line(-179, 179)))).toEqual([-179, -181]);
});

test('a lake beyond the 180th meridian stays inside its land', () => {
  const [[, lake] = []] = flattened([line(170, -160, -160, 170), line(-170, -165, -165, -170)]);
  expect(lons(lake)).toEqual([190, 195, 195, 190]);
});

test('a coast around the pole is closed along the pole', () => {
  const [[ring] = []] = flattened([line(-180, -60, 60, -180)]);
  expect(ring?.slice(3)).toEqual([
    [180, -73],
    [180, -90],
    [-180, -90],
    [-180, -70],
  ]);
});

test('no coast or border of the world is drawn across the map', () => {
  const lines = outlinesOf(JSON.parse(world) as World).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates,
  );
  const jumps = lines.flatMap((each) =>
    each.filter(([lon = 0, lat = 0], index) => lat > -89 && Math.abs(lon - (each[index - 1]?.[0] ?? lon)) > 30),
  );
  expect(lines.length).toBeGreaterThan(1000);
  expect(jumps).toEqual([]);
});
