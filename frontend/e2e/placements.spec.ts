import type { Page } from '@playwright/test';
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
  link,
  post,
  test,
} from './fixtures';
import { downloaded, emptyResearchPlan, table, tableOf } from './research';

const hosts = (page: Page) => tableOf(page, 'Replicas').getByRole('button');

async function ask(page: Page, question: RegExp) {
  await link(page, 'Solve').click();
  await button(page, question).click();
}

test('the bundled example shows a failure being survived, over countries from its own server', async ({ page }) => {
  const outlines = page.waitForResponse(/countries-50m.*\.json$/);
  await page.goto('/');
  await link(page, /^Survive any one failure/).click();
  await expect(page.getByText(/^The placement holds through any one of \d+ failures/)).toBeVisible();
  expect((await outlines).ok()).toBe(true);
  await expect(page.getByText('Natural Earth')).toBeVisible();

  await expect(hosts(page)).toHaveCount(2);
  const [first = '', second = ''] = await hosts(page).allInnerTexts();
  const failure = tableOf(page, 'If a host fails').getByRole('row').nth(1);
  const failed = await failure.getByRole('button').innerText();
  await expect(failure.getByRole('cell').last()).toHaveText(failed === first ? second : first);
  await failure.getByRole('button').click();
  await expect(failure.getByRole('button')).toHaveAttribute('aria-pressed', 'true');
  await expectMaps(page);
  await expectAccessible(page);

  const card = await find(page, 'Birch Institute');
  await expect(figure(page, 'Falls back on')).toHaveText(new RegExp(`^(${first}|${second})$`));
  await expect(card.getByRole('row', { name: /^Alder Lab/ })).toHaveText([
    /alder-birch10 Gbit/,
    /alder-birch-2.*10 Gbit/,
  ]);
  await expectAccessible(page);
});

test('an admin keeps a placement, makes it survive failures, and takes the files to deploy it', async ({
  page,
  request,
}) => {
  const { plan } = await emptyResearchPlan(request);
  await page.goto(`/#${plan}/versions/0/solve`);
  const questions = page.locator('section', { has: page.getByRole('heading', { name: 'Where should copies go?' }) });
  await expect(questions.getByRole('button')).toHaveCount(5);
  await expect(questions).not.toContainText(/cover/i);
  await expectAccessible(page);
  await button(page, /^So that any one failure/).click();
  await field(page, 'Any one link').uncheck();
  await field(page, 'Any one computer').uncheck();
  await button(page, 'Run').click();
  await expect(hosts(page)).toHaveCount(1);
  const kept = await hosts(page).innerText();

  await button(page, 'Start from this placement').click();
  await expect(field(page, 'Start from this placement')).toBeChecked();
  await expect(field(page, 'Any one link')).not.toBeChecked();
  for (const failure of ['Any one link', 'Any one computer', 'A whole site or rack', 'All links that share a risk']) {
    await field(page, failure).check();
  }
  await expectAccessible(page);
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  const after = await hosts(page).allInnerTexts();
  expect(after).toContain(kept);
  expect(after.length).toBeGreaterThan(1);

  await button(page, 'Deploy it').click();
  expect(await downloaded(page, 'Placement table (CSV)')).toMatch(/fallback[^]*Juniper Array/);
  expect(await downloaded(page, 'Ansible inventory')).toMatch(/replicas:[^]*fallback_replicas/);
  await field(page, 'What is in place now').selectOption('1');
  await expect(tableOf(page, 'Copies and deletions').getByRole('row', { name: /Copy/ })).toHaveCount(after.length - 1);
  await button(page, 'rsync script').click();
  await expect(page.getByRole('alert')).toContainText('Enter the name of the file first');
  await field(page, 'Name of the file').fill('/data/run 7.tar');
  expect(await downloaded(page, 'rsync script')).toMatch(/rsync .*run 7\.tar/);
  await field(page, 'Name of the file').fill('physics:run7');
  expect(await downloaded(page, 'Rucio commands')).toMatch(/rucio rule add .*physics:run7/);
  await expectAccessible(page);
});

test('an impossible request names the computer and the failure, and the stranded can be excused', async ({
  page,
  request,
}) => {
  const { dataset, plan } = await emptyResearchPlan(request);
  await post(request, `${dataset}/revisions/network`, {
    parent: 1,
    changeComputers: [{ id: 'juniper', values: { forbidden: 'yes' } }],
    removeLinks: ['dune-juniper'],
  });
  await page.goto(`/#${plan}/versions/0`);
  await ask(page, /^So that any one failure/);
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText(/Juniper Array.* has no route.*Heath Reactor/);
  await expect(page.getByRole('alert')).not.toContainText('excuseStranded');
  await expectAccessible(page);
  await button(page, /^Excuse the computers/).click();
  await expectVersion(page, 1);
  await expect(button(page, /^Excused: Juniper Array/)).toBeVisible();
  await expectMaps(page);
  await expectAccessible(page);
});

test('links show their loads, and the proposed upgrade saves a replica in the next version', async ({
  page,
  request,
}) => {
  const { plan } = await emptyResearchPlan(request);
  await page.goto(`/#${plan}/versions/0`);
  await ask(page, /^If everyone reads at the same time/);
  await field(page, 'Highest load of a link').fill('90');
  await button(page, 'Run').click();
  await expect(page.getByRole('list', { name: 'Link loads' })).toContainText('Up to 90% full');
  const fullest = tableOf(page, 'Fullest links').locator('tbody td:last-child').first();
  expect(parseFloat(await fullest.innerText())).toBeLessThanOrEqual(90);
  const before = await hosts(page).count();
  await expectMaps(page);
  await expectAccessible(page);

  await button(page, 'Try this upgrade').click();
  await confirm(page, 'Save and solve again');
  await expectVersion(page, 2);
  await link(page, 'Compare with version 1').click();
  await expect(page.getByRole('list', { name: 'Changes to the network' })).toContainText('Changed capacity');
  await expect(figure(page, 'Replicas')).toHaveText(`${before} → ${before - 1}`);
  expect(await downloaded(page, 'Steps (CSV)')).toMatch(/step,action,file,source,target,bytes[^]*delete/);
  await expectMaps(page, 2);
  await expectAccessible(page);
});

test('a catalogue of files is placed on disks, and placed again from there', async ({ page, request }) => {
  const names = Array.from({ length: 12 }, (_, index) => `run${index}`);
  const readers = ['juniper', 'grove', 'birch'];
  const { dataset, plan } = await emptyResearchPlan(request);
  await page.goto(`/#${plan}/versions/0`);
  await ask(page, /^For many files/);
  await button(page, 'Upload a catalogue').click();
  await field(page, 'Files and their sizes').setInputFiles(table('runs.csv', 'file,size', 'run0,heavy'));
  await button(page, 'Upload').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('heavy');
  await field(page, 'Files and their sizes').setInputFiles(
    table('runs.csv', 'file,size', ...names.map((name) => `${name},1TB`), '<b>odd</b>,1TB'),
  );
  await field(page, 'Where they are today (optional)').setInputFiles(
    table('today.csv', 'file,host', ...names.map((name) => `${name},elm`)),
  );
  await field(page, 'Who reads them (optional)').setInputFiles(
    table('reads.csv', 'file,computer,reads', ...names.map((name, index) => `${name},${readers[index % 3] ?? ''},5`)),
  );
  await expectAccessible(page);
  await confirm(page, 'Upload');
  await expect(field(page, 'Files').locator(':checked')).toHaveText('runs.csv (13 files, 13 TB)');
  await field(page, 'Disk size').fill('4TB');
  await button(page, 'Run').click();

  await expect(figure(page, 'To move')).toHaveText('13 TB');
  await expect(field(page, 'Shade by').locator(':checked')).toHaveText('Disk used (%)');
  await expect(page.getByText('1 to 10 of 13 files')).toBeVisible();
  await button(page, 'Next').click();
  await expect(tableOf(page, 'Files').getByRole('button', { name: '<b>odd</b>' })).toBeVisible();
  await expect(tableOf(page, 'Disks').getByRole('row', { name: /^Juniper Array/ })).toContainText('4 TB4 TB100%');
  await tableOf(page, 'Disks').getByRole('button', { name: 'Juniper Array' }).click();
  await expect(tableOf(page, 'Files').getByRole('button')).toHaveText(['run0', 'run3', 'run6', 'run9']);
  await field(page, 'Find a file').fill('run6');
  await expect(tableOf(page, 'Files').getByRole('button')).toHaveText(['run6']);
  await expectMaps(page);
  await expectAccessible(page);

  await button(page, 'Start from this placement').click();
  await field(page, 'Keep down').selectOption('Bytes moved');
  await field(page, 'Disk size').fill('3TB');
  await button(page, 'Run').click();
  await expectVersion(page, 2);
  await expect(figure(page, 'To move')).toHaveText('3 TB');
  await link(page, 'History').click();
  await link(page, 'Compare').first().click();
  const steps = (await downloaded(page, 'Steps (CSV)')).trim().split(/\r?\n/).slice(1);
  expect(steps.map((step) => step.split(',')[1])).toEqual(['copy', 'copy', 'copy', 'delete', 'delete', 'delete']);
  await expectMaps(page, 2);
  await expectAccessible(page);
  await link(page, 'Mirrors').click();
  await link(page, 'Report').click();
  await expect(tableOf(page, 'Disks')).toContainText('3 TB');
  await expectMaps(page);

  // On a network without one of its hosts, the placement keeps its other copies.
  await post(request, `${dataset}/revisions/network`, { parent: 1, removeComputers: ['juniper'] });
  await page.goto(`/#${plan}/versions/2`);
  await button(page, 'Rescore on revision 2').click();
  await expectVersion(page, 3);
  await expect(figure(page, 'Copies')).toHaveText('10');
  await expect(field(page, 'Shade by').locator(':checked')).toHaveText('Files held');
  await expectAccessible(page);
});
