import { expect, test } from 'vitest';
import { mercatorX, mercatorY } from '../map/mercator';
import { sameGroup, UnitPoints } from './selection';

const points = new UnitPoints({ lon: [0, 1, 2, 1, 5], lat: [0, 0, 0, 1, 0] });
const at = (lon: number, lat: number) => [mercatorX(lon), mercatorY(lat)] as const;

test('a fast stroke misses nothing between its ends', () => {
  expect(points.alongStroke(at(0, 0), at(2, 0), 0.5 / 360)).toEqual([0, 1, 2]);
  expect(points.alongStroke(at(1, 0), at(1, 0), 0.5 / 360)).toEqual([1]);
});

test('a rectangle may be drawn from any corner', () => {
  expect(points.inRectangle(at(3, -1), at(0.5, 2))).toEqual([1, 2, 3]);
});

test('units without a county do not form one', () => {
  expect(sameGroup(['a', '', 'a', ''], 0)).toEqual([0, 2]);
  expect(sameGroup(['a', '', 'a', ''], 1)).toEqual([1]);
});
