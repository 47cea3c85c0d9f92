import type { Atlas, Places } from './Atlas';

const pairOf = (atlas: Atlas, edge: number) =>
  JSON.stringify(
    atlas
      .ends(edge)
      .map((unit) => atlas.id(unit))
      .sort(),
  );

/** An edited network numbers its computers and links anew. A map never does. */
export const areNumberedAlike = (one: Atlas, other: Atlas) =>
  one.dataset.kind === 'map' || one.revision.number === other.revision.number;

/** The places of one revision as another numbers them, less those that it lacks. O(edges). */
export function renumbered<Some extends Places>(places: Some, from: Atlas, to: Atlas): Some {
  if (areNumberedAlike(from, to)) return places;
  const pairs = new Set(places.edges.map((edge) => pairOf(from, edge)));
  return {
    ...places,
    vertices: places.vertices.flatMap((unit) => to.find(from.id(unit)) ?? []),
    edges: pairs.size === 0 ? [] : [...to.graph.from.keys()].filter((edge) => pairs.has(pairOf(to, edge))),
  };
}
