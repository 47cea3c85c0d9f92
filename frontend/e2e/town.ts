import type { APIRequestContext } from '@playwright/test';
import { post } from './fixtures';

export const textFile = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

const SIDE = 4;
const DEGREES = 0.01;

export const TOWN_UNITS = Array.from({ length: SIDE * SIDE }, (_, unit) => unit);

/** Four by four square units u0, u1, ..., row by row from 5° E, 50° N, named Ward A, Ward B, ... */
export function town(properties: (unit: number) => object = () => ({ population: 1000 })): string {
  const features = TOWN_UNITS.map((unit) => {
    const corner = (right: number, up: number) => [
      5 + ((unit % SIDE) + right) * DEGREES,
      50 + (Math.floor(unit / SIDE) + up) * DEGREES,
    ];
    return {
      type: 'Feature',
      properties: { id: `u${unit}`, name: `Ward ${String.fromCharCode(65 + unit)}`, ...properties(unit) },
      geometry: {
        type: 'Polygon',
        coordinates: [[corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1), corner(0, 0)]],
      },
    };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** Through the API: the town, and a plan whose version 1 has the halves West and East. Gives their paths. */
export async function halvedTown(api: APIRequestContext): Promise<{ dataset: string; plan: string }> {
  const form = new FormData();
  form.append('file', new File([town()], 'town.geojson'));
  const dataset = await post<{ id: number }>(api, '/datasets', form);
  const plan = await post<{ id: number }>(api, '/plans', { dataset: dataset.id, name: 'Council' });
  const moves = Object.fromEntries(TOWN_UNITS.map((unit) => [`u${unit}`, unit % SIDE < 2 ? 'West' : 'East']));
  await post(api, `/plans/${plan.id}/versions`, { parent: 0, message: 'Halves', moves });
  return { dataset: `/datasets/${dataset.id}`, plan: `/plans/${plan.id}` };
}
