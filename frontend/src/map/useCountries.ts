import { useQuery } from '@tanstack/react-query';
import type { GeoJSONSource, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import worldUrl from 'world-atlas/countries-50m.json?url';
import type { MapSource } from '../api/types';
import type { World } from './countries';
import { COUNTRIES } from './style';

async function loadOutlines() {
  const [{ outlinesOf }, response] = await Promise.all([import('./countries'), fetch(worldUrl)]);
  return outlinesOf((await response.json()) as World);
}

/**
 * Draws land and borders behind points that are places on the Earth. They are Natural Earth's, in the public domain,
 * and the page's own server gives them when a map first needs them. A map is usable without them. Gives whether they are drawn.
 */
export function useCountries(map: MapLibre | undefined, { geometry, schematic }: MapSource) {
  const isWanted = geometry === 'points' && !schematic;
  const { data } = useQuery({
    queryKey: ['countries'],
    queryFn: loadOutlines,
    enabled: isWanted,
    staleTime: 'static',
    structuralSharing: false,
  });
  useEffect(() => {
    if (isWanted && data) void map?.getSource<GeoJSONSource>(COUNTRIES)?.setData(data);
  }, [map, isWanted, data]);
  return isWanted && map !== undefined && data !== undefined;
}
