import { PENDING, SPOTLIGHT } from '../map/colors';
import { lineMark, pointMark, type Mark } from '../map/marks';
import type { NetworkEditor } from './useNetworkEditor';

/** Draws unsaved changes over the stored network: what is new or changed in blue, and what goes in red. */
export function draftMarks({
  computers,
  links,
  computerById,
  draft,
}: Pick<NetworkEditor, 'computers' | 'links' | 'computerById' | 'draft'>): Mark[] {
  const hasMoved = (id: string) => draft.computers.get(id)?.fields.position != null;
  const lines = links.flatMap(({ from, to, standing }) => {
    const [one, other] = [computerById.get(from)?.position, computerById.get(to)?.position];
    if (!one || !other || (standing === 'kept' && !hasMoved(from) && !hasMoved(to))) return [];
    return lineMark('change', [one, other], standing === 'removed' ? SPOTLIGHT : PENDING);
  });
  const points = computers.flatMap(({ id, name, position, standing }) => {
    if (!position) return [];
    if (standing === 'removed') return pointMark('ring', position, SPOTLIGHT, `${name}: removed`);
    return hasMoved(id) ? pointMark('center', position, PENDING, name) : [];
  });
  return [...lines, ...points];
}
