import type { APIRequestContext } from '@playwright/test';
import { button, expect, expectMaps, formOf, post, test } from './fixtures';
import { textFile } from './prairie';

const SIDE = Number(process.env.BAILIWICK_BENCHMARK_SIDE ?? 500);
const DEGREES = 0.004;
const BRUSH_MOVES = 20;

/** A square grid of units, in 20 rectangular districts. Gives the plan's path. */
async function gridPlan(api: APIRequestContext): Promise<string> {
  const cells = Array.from({ length: SIDE * SIDE }, (_, id) => ({ id, x: id % SIDE, y: Math.floor(id / SIDE) }));
  const corner = (x: number, y: number) => [(-94 + x * DEGREES).toFixed(3), (41 + y * DEGREES).toFixed(3)].map(Number);
  const features = cells.map(({ id, x, y }) => ({
    type: 'Feature',
    properties: { id: `u${id}`, population: 1 + (id % 50) },
    geometry: {
      type: 'Polygon',
      coordinates: [[corner(x, y), corner(x + 1, y), corner(x + 1, y + 1), corner(x, y + 1), corner(x, y)]],
    },
  }));
  const rows = cells.map(({ id, x, y }) => `u${id},${1 + Math.floor((5 * x) / SIDE) + 5 * Math.floor((4 * y) / SIDE)}`);
  const map = textFile('grid.geojson', JSON.stringify({ type: 'FeatureCollection', features }));
  const assignment = textFile('plan.csv', `id,district\n${rows.join('\n')}\n`);
  const dataset = await post<{ id: number }>(api, '/datasets', formOf(map, { name: 'Grid' }));
  const plan = await post<{ id: number }>(api, '/plans', { dataset: dataset.id, name: 'Rectangles' });
  await post(api, `/plans/${plan.id}/versions/import`, formOf(assignment, { parent: '0', message: 'Start' }));
  return `/plans/${plan.id}`;
}

test.use({ actionTimeout: 600_000 });

test('opening and painting a large map', async ({ page, request }) => {
  const plan = await gridPlan(request);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const pageSeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN;
  const lines = ['| Step | Wall time (ms) | CPU time of the page’s thread (ms) |', '|---|--:|--:|'];
  const measure = async (step: string, repeats: number, action: () => Promise<unknown>) => {
    const [wall, cpu] = [performance.now(), await pageSeconds()];
    await action();
    const times = [performance.now() - wall, 1000 * ((await pageSeconds()) - cpu)];
    lines.push(`| ${step} | ${times.map((time) => (time / repeats).toFixed(0)).join(' | ')} |`);
  };
  const open = async () => {
    await page.goto(`/#${plan}`);
    await expectMaps(page);
  };

  await measure('Open, the first time', 1, open);
  await page.goto('about:blank');
  await measure('Open again', 1, open);
  await button(page, 'Brush').click();
  await page.mouse.move(760, 400);
  await page.mouse.down();
  // Without a GPU a frame is drawn in software, and takes so long that the scores are counted again after each move.
  await measure('One move of the brush', BRUSH_MOVES, () => page.mouse.move(1000, 480, { steps: BRUSH_MOVES }));
  await page.mouse.up();
  await expect(page.getByText(/units moved/)).toBeVisible();
  console.log(`\nA grid of ${SIDE * SIDE} units in 20 districts, in headless Chromium\n\n${lines.join('\n')}\n`);
});
