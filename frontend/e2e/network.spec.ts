import type { APIRequestContext, Page } from '@playwright/test';
import type { Network, UnitGraph } from '../src/api/types';
import {
  button,
  confirm,
  expect,
  expectAccessible,
  expectMaps,
  expectVersion,
  field,
  figure,
  find,
  formOf,
  link,
  post,
  test,
} from './fixtures';
import { emptyResearchPlan, researchNetwork, table, tableOf } from './research';

async function stored(api: APIRequestContext, revision: string) {
  const graph = (await (await api.get(`/api${revision}/graph`)).json()) as UnitGraph;
  const { links, attributes } = (await (await api.get(`/api${revision}/network`)).json()) as Network;
  return {
    graph,
    value: (name: string, id: string) => attributes.find((each) => each.name === name)?.values[graph.ids.indexOf(id)],
    capacities: (one: string, other: string) =>
      links
        .filter(({ from, to }) => [from, to].every((end) => [one, other].includes(graph.ids[end] ?? '')))
        .map(({ capacity }) => capacity),
  };
}

async function save(page: Page, message: string, revision: number) {
  await button(page, 'Save…').click();
  await confirm(page, 'Save revision', message);
  await expect(page.getByText(`Revision ${revision} is saved`)).toBeVisible();
}

test('a network is edited in its tables, and the plan is solved again and compared', async ({ page, request }) => {
  const { dataset, plan } = await emptyResearchPlan(request);
  await post(request, `${plan}/runs`, { problem: 'single-cover' });
  await expect.poll(async () => (await request.get(`/api${plan}/versions/1`)).status()).toBe(200);
  await page.goto(`/#${plan}/versions/1`);
  await link(page, 'Edit the network').click();

  await field(page, 'Filter the table').fill('elm campus');
  await field(page, 'Select all 2').check();
  await button(page, 'Change…').click();
  await expect(field(page, 'Demand')).toHaveAttribute('placeholder', /^Various/);
  await field(page, 'Forbidden as a host').selectOption('Yes');
  await field(page, 'Cost of a replica').fill('9');
  await expectAccessible(page);
  await confirm(page, 'Apply');
  await field(page, 'Filter the table').fill('');

  await find(page, 'Alder Archive');
  await button(page, 'Remove').click();
  await button(page, 'Add a computer').click();
  await field(page, 'Name').fill('<i>Kiln</i>');
  await field(page, 'Id').fill('elm');
  await expect(page.getByRole('alert')).toContainText('Elm University has the id');
  await field(page, 'Id').fill('kiln');
  await field(page, 'Longitude').fill('-103');
  await field(page, 'Latitude').fill('42');
  await field(page, 'Demand').fill('5G');
  await confirm(page, 'Add');
  await field(page, 'Iris Field Lab').check();
  await button(page, 'Link them…').click();
  await field(page, 'Capacity').fill('1 GB/s');
  await button(page, 'Add').click();
  await expect(page.getByRole('dialog').locator('input:invalid')).toHaveCount(1);
  await field(page, 'Capacity').fill('1G');
  await confirm(page, 'Add');

  await button(page, 'Links').click();
  await tableOf(page, 'Links').getByRole('button', { name: 'Alder Lab – Birch Institute' }).last().click();
  await field(page, 'Capacity').fill('40G');
  await confirm(page, 'Apply');
  await tableOf(page, 'Links').getByRole('button', { name: 'Elm University – Fern Center' }).first().click();
  await confirm(page, 'Remove this link');
  await expect(page.locator('.panel-foot')).toContainText('7 changes');
  await expectMaps(page);
  await expectAccessible(page);

  // The draft outlasts a reload, and somebody else's revision.
  await page.reload();
  await expect(page.locator('.panel-foot')).toContainText('7 changes');
  await post(request, `${dataset}/revisions/network`, {
    parent: 1,
    changeComputers: [{ id: 'elm', values: { demand: '7G' } }],
  });
  await button(page, 'Save…').click();
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('capacity 10 Gbit/s → 40G');
  await field(page, 'What did you change, and why?').fill('Next year');
  await button(page, 'Save revision').click();
  await expect(page.getByRole('alert')).toContainText('Revision 2 was saved while you were editing');
  await expectAccessible(page);
  await confirm(page, 'Save revision');

  const { graph, value, capacities } = await stored(request, `${dataset}/revisions/3`);
  expect(graph.ids).not.toContain('alder2');
  expect(['demand', 'cost', 'forbidden'].map((name) => value(name, 'elm'))).toEqual(['7 Gbit/s', '9', 'yes']);
  expect(value('demand', 'elm2')).toBe('4 Gbit/s');
  expect([capacities('alder', 'birch'), capacities('elm', 'fern'), capacities('iris', 'kiln')]).toEqual([
    [10e9, 40e9],
    [10e9],
    [1e9],
  ]);

  await link(page, 'See what it means for Mirrors').click();
  await button(page, 'Solve again').click();
  await expect(field(page, 'Use the network as it is now')).toBeChecked();
  await field(page, 'Bandwidth needed').fill('1G');
  await expect(page.getByText('replaces each computer’s own demand')).toBeVisible();
  await field(page, 'Bandwidth needed').fill('');
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  await expect(tableOf(page, 'Replicas')).toContainText('<i>Kiln</i>');
  await link(page, 'Compare with version 1').click();
  await expect(page.getByRole('list', { name: 'Changes to the network' })).toContainText(
    'Computers removed: Alder Archive',
  );
  await expect(tableOf(page, 'Replicas to add')).toContainText('<i>Kiln</i>');
  await expectMaps(page, 2);
});

test('a network is edited on its map', async ({ page, request }) => {
  const line = table('line.csv', 'from,to,capacity', 'a,b,10G');
  const { id } = await post<{ id: number }>(request, '/datasets', formOf(line, { name: 'Pair' }));
  // Two computers on a diagonal lie in opposite corners of the map, and their link runs through its middle.
  const corners = [
    { id: 'a', lon: 0, lat: 0 },
    { id: 'b', lon: 4, lat: 4 },
  ];
  await post(request, `/datasets/${id}/revisions/network`, { parent: 1, changeComputers: corners });
  await page.goto(`/#/datasets/${id}/network`);
  await expectMaps(page);
  const box = (await page.locator('.map').boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const at = (across: number, down: number) => [box.x + across * box.width, box.y + down * box.height] as const;

  await page.mouse.click(...at(0.5, 0.5));
  await field(page, 'Capacity').fill('25G');
  await confirm(page, 'Apply');
  await button(page, 'Place a new computer').click();
  for (const [name, across] of [
    ['c', 0.2],
    ['d', 0.4],
  ] as const) {
    await page.mouse.click(...at(across, 0.3));
    await field(page, 'Name').fill(name);
    await confirm(page, 'Add');
  }
  await button(page, 'Draw a link').click();
  await expect(page.getByText('From d: click the other end.')).toBeVisible();
  await page.mouse.click(...at(0.2, 0.3));
  await field(page, 'Capacity').fill('1G');
  await confirm(page, 'Add');
  await button(page, 'Move a computer').click();
  await page.mouse.click(...at(0.2, 0.3));
  await page.mouse.click(...at(0.6, 0.8));
  await expect(page.locator('.panel-foot')).toContainText('4 changes');
  await button(page, 'Discard').click();
  await expect(page.locator('.panel-foot')).toBeHidden();
  await button(page, 'Undo').click();

  await button(page, 'Select by rectangle').click();
  await page.mouse.move(...at(0.02, 0.6));
  await page.mouse.down();
  await page.mouse.move(...at(0.5, 0.99), { steps: 3 });
  await page.mouse.up();
  await expect(page.getByRole('region', { name: 'Selection' }).getByRole('heading')).toHaveText('a');
  await button(page, 'Change…').click();
  await field(page, 'Holds a replica today').selectOption('Yes');
  await confirm(page, 'Apply');
  await save(page, 'Drawn', 3);

  const { graph, value, capacities } = await stored(request, `/datasets/${id}/revisions/3`);
  expect(graph.ids).toEqual(['a', 'b', 'c', 'd']);
  expect([capacities('a', 'b'), capacities('c', 'd')]).toEqual([[25e9], [1e9]]);
  expect(value('existing', 'a')).toBe('yes');
  expect(graph.lon[2]).toBeGreaterThan(graph.lon[3] ?? Infinity);
});

test('a newer file shows its changes before it becomes a revision', async ({ page, request }) => {
  const { dataset } = await emptyResearchPlan(request);
  const newer = researchNetwork.buffer.toString().replace('>40G<', '>100G<');
  await page.goto(`/#${dataset}/network`);
  await button(page, 'Read a newer file').click();
  await field(page, 'Network file').setInputFiles(table('other.csv', 'from,to,capacity', 'x,y,1G'));
  await expect(page.getByRole('dialog')).toContainText('No computer in this file has an id of this network');
  await field(page, 'Network file').setInputFiles({ ...researchNetwork, buffer: Buffer.from(newer) });
  await expect(page.getByRole('list', { name: 'Changes to the network' })).toContainText('40 Gbit/s → 100 Gbit/s');
  await expectAccessible(page);
  await confirm(page, 'Store as a revision');
  await expect(page.getByText('Revision 2 is saved')).toBeVisible();

  await link(page, 'Data').click();
  await expect(page.getByRole('list', { name: 'Changes to the network' })).toContainText('Changed capacity');
  const card = await find(page, 'Alder Archive');
  await expect(card.getByRole('row', { name: /^Alder Lab/ })).toContainText('100 Gbit/s');
  await expect(figure(page, 'Id')).toHaveText('alder2');
});
