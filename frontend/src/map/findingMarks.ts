import type { Finding, LonLat } from '../api/types';
import type { Atlas } from '../atlas/Atlas';
import { ADVICE, INK, SPOTLIGHT, WARNING } from './colors';
import { pointMark, type Mark } from './marks';
import { latitudeAt, mercatorY } from './mercator';

/** More labels than this would hide the map. */
const MOST_LABELLED = 12;

/** The middle as it is drawn, and so on the line between two places. */
function mean(positions: LonLat[]): LonLat {
  const average = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  return [average(positions.map(([lon]) => lon)), latitudeAt(average(positions.map(([, lat]) => mercatorY(lat))))];
}

/** The findings that show without a click: the worst-served place, who is left short, and the link worth upgrading. */
export function findingMarks(atlas: Atlas, findings: readonly Finding[]): Mark[] {
  const ofKind = (wanted: string) => findings.filter(({ kind }) => kind === wanted);
  const middle = (units: number[]) => mean(units.map((unit) => atlas.position(unit)));
  const rings = (kind: string, color: string, remark: string) => {
    const units = [...new Set(ofKind(kind).flatMap(({ vertices }) => vertices))];
    const labelOf = (unit: number) => (units.length <= MOST_LABELLED ? `${atlas.name(unit)}: ${remark}` : undefined);
    return units.map((unit) => pointMark('ring', atlas.position(unit), color, labelOf(unit)));
  };
  const worstServed = ofKind('worst-served')
    .slice(0, 1)
    .flatMap(({ vertices, edges }) => {
      const ends = vertices.length > 0 ? vertices.slice(0, 1) : edges.slice(0, 1).flatMap((edge) => atlas.ends(edge));
      const label = vertices.length > 0 ? 'Worst served' : 'Worst-served edge';
      return ends.length === 0 ? [] : pointMark('ring', middle(ends), SPOTLIGHT, label);
    });
  const upgrades = ofKind('upgrade')
    .flatMap(({ edges }) => edges)
    .map((edge) => atlas.ends(edge))
    .map((ends) => pointMark('ring', middle(ends), ADVICE, `Upgrade ${ends.map((end) => atlas.name(end)).join('–')}`));
  return [
    ...worstServed,
    ...rings('stranded', WARNING, 'stranded'),
    ...rings('unserved', INK, 'not served'),
    ...upgrades,
  ];
}
