import { PENDING, SPOTLIGHT } from '../map/colors';
import { lineMark, pointMark, type Mark } from '../map/marks';
import type { ComputerRow, LinkRow } from './draft';

/**
 * Draws unsaved changes over the stored network: what is new or changed in blue, and what goes in red. A pair that
 * loses one of its parallel links has only changed.
 */
export function draftMarks(computers: ComputerRow[], links: LinkRow[], hasMoved: (id: string) => boolean): Mark[] {
  const positions = new Map(computers.map(({ id, position }) => [id, position]));
  const remaining = new Set(links.filter(({ standing }) => standing !== 'removed').map(({ index }) => index));
  const lines = links.flatMap(({ index, from, to, standing }) => {
    const [one, other] = [positions.get(from), positions.get(to)];
    if (!one || !other || (standing === 'kept' && !hasMoved(from) && !hasMoved(to))) return [];
    return lineMark('change', [one, other], remaining.has(index) ? PENDING : SPOTLIGHT);
  });
  const points = computers.flatMap(({ id, name, position, standing }) => {
    if (!position) return [];
    if (standing === 'removed') return pointMark('ring', position, SPOTLIGHT, `${name}: removed`);
    return hasMoved(id) ? pointMark('center', position, PENDING, name) : [];
  });
  return [...lines, ...points];
}
