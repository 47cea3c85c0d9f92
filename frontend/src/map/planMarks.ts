import type { Version } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import type { Draft } from '../edit/draft';
import { INK, SPAN_COLORS } from './colors';
import { findingMarks } from './findingMarks';
import { lineMark, pairMark, pointMark, type Mark } from './marks';

/** Names and centers of territories, locked units, and what a solver placed: sites, spans and bridges. */
export function planMarks(atlas: Atlas, draft: Draft, version: Version | null): Mark[] {
  const middles = draft.territories.some(({ center }) => center === null) ? middleUnits(atlas, draft.owners) : null;
  const territories = draft.territories.flatMap(({ key, name, color, center }) => {
    if (center !== null) return pointMark('center', atlas.position(center), atlas.hasPolygons ? '#fff' : color, name);
    const middle = middles?.get(key);
    return middle === undefined || !atlas.hasPolygons ? [] : pointMark('label', atlas.position(middle), INK, name);
  });
  const locks = [...draft.lockedUnits].map((unit) => pointMark('dot', atlas.position(unit)));
  return [...(version ? solverMarks(atlas, version) : []), ...territories, ...locks];
}

/** The sites of a placement of many files are left out: they would cover the colors of the disks. */
function solverMarks(atlas: Atlas, { sites, spans, bridges, findings, placesFiles }: Version): Mark[] {
  return [
    ...spans.map(({ line, piece }) => lineMark('span', line, SPAN_COLORS[piece % SPAN_COLORS.length])),
    ...bridges.map(({ from, to }) => pairMark('bridge', atlas, [from, to])),
    ...(placesFiles ? [] : sites).map(({ at }) => pointMark('center', at, '#fff')),
    ...findingMarks(atlas, findings),
  ];
}

/** For each territory, the member nearest to the mean of its members. */
function middleUnits({ graph: { lon, lat } }: Atlas, owners: Int32Array): Map<number, number> {
  const sums = new Map<number, { lon: number; lat: number; count: number; nearest: number; unit: number }>();
  owners.forEach((owner, unit) => {
    let sum = sums.get(owner);
    if (!sum) sums.set(owner, (sum = { lon: 0, lat: 0, count: 0, nearest: Infinity, unit }));
    sum.lon += lon[unit] ?? 0;
    sum.lat += lat[unit] ?? 0;
    sum.count++;
  });
  owners.forEach((owner, unit) => {
    const sum = sums.get(owner);
    if (!sum) return;
    const distance = ((lon[unit] ?? 0) - sum.lon / sum.count) ** 2 + ((lat[unit] ?? 0) - sum.lat / sum.count) ** 2;
    if (distance < sum.nearest) Object.assign(sum, { nearest: distance, unit });
  });
  return new Map([...sums].map(([owner, { unit }]) => [owner, unit]));
}
