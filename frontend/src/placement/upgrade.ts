import type { Finding, Link } from '../api/types';

export const UPGRADE = 'upgrade';

/**
 * The link and the capacity that an upgrade names. A finding holds only the edge as data, so its sentence must tell
 * parallel links apart and give the capacity.
 */
export function upgradeIn(
  { text, edges }: Finding,
  links: readonly Link[],
): { link: Link; capacity?: string } | undefined {
  const parallel = links.filter(({ edge }) => edge === edges[0]);
  const link = parallel.length === 1 ? parallel[0] : parallel.find(({ id }) => text.includes(`(${id}) from `));
  return link && { link, capacity: /bit\/s to ([\d.,]+ \w?bit\/s) /.exec(text)?.[1]?.replaceAll(',', '') };
}
