import type { Page } from '@playwright/test';
import { button, confirm, expect, expectAccessible, expectMaps, field, link, test as base } from './fixtures';
import { launchServer } from './server';

const PASSWORD = 'four plain test words';

/** With a server of its own, since the first account makes everyone sign in. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: async ({}, use) => {
    const server = await launchServer();
    try {
      server.run(['account', 'add', 'admin'], PASSWORD);
      await use(server.url);
    } finally {
      await server.stop();
    }
  },
});

async function signIn(page: Page, name: string, password: string) {
  await field(page, 'Name').fill(name);
  await field(page, 'Password').fill(password);
  await button(page, 'Sign in').click();
}

test('an admin adds a viewer, who signs in, reads a map, and manages a token and a password', async ({ page }) => {
  const viewer = '<b>viewer</b>';
  await page.goto('/#/people');
  await signIn(page, 'admin', 'not the password');
  await expect(page.getByRole('alert')).toContainText('wrong');
  await expectAccessible(page);
  await signIn(page, 'admin', PASSWORD);

  await button(page, 'Add a person').click();
  await field(page, 'Name').fill(viewer);
  await field(page, 'Role').selectOption('viewer');
  await field(page, 'First password').fill(PASSWORD);
  await confirm(page, 'Add');
  await expect(page.getByRole('row', { name: viewer })).toContainText(`${viewer}Viewer`);
  await expectAccessible(page);
  await button(page, 'admin').click();
  await button(page, 'Sign out').click();

  await signIn(page, viewer, PASSWORD);
  await expect(page.getByRole('alert')).toContainText('Your role, viewer, does not allow this');
  await link(page, 'Bailiwick').click();
  await expectMaps(page);
  await expect(link(page, 'Add a dataset')).toBeHidden();

  await button(page, viewer).click();
  await link(page, 'Your account').click();
  await button(page, 'New token').click();
  await confirm(page, 'Make the token', 'Monitor');
  const headers = { Authorization: `Bearer ${await field(page, 'Token Monitor').inputValue()}` };
  expect((await page.request.get('/api/plans', { headers })).status()).toBe(200);
  await expectAccessible(page);
  await button(page, 'Revoke Monitor').click();
  await expect(button(page, 'Revoke Monitor')).toBeHidden();
  expect((await page.request.get('/api/plans', { headers })).status()).toBe(401);

  await button(page, 'Change password').click();
  await field(page, 'Current password').fill(PASSWORD);
  await field(page, 'New password').fill(`other ${PASSWORD}`);
  await field(page, 'New password again').fill(`other ${PASSWORD}`);
  await confirm(page, 'Change');
  await expect(page.getByText('Your password is changed.')).toBeVisible();

  await page.context().clearCookies();
  await link(page, 'Bailiwick').click();
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('an admin erases a dataset after typing its name', async ({ page }) => {
  const name = 'Central New York (example)';
  await page.goto('/');
  await signIn(page, 'admin', PASSWORD);
  await button(page, `Erase ${name}`).click();
  await field(page, "Type the dataset's name").fill('Central');
  await expect(button(page, 'Erase for good')).toBeDisabled();
  await expectAccessible(page);
  await confirm(page, 'Erase for good', name);

  await expect(link(page, name)).toBeHidden();
  expect(await (await page.request.get('/api/erasures')).json()).toMatchObject([{ name, author: 'admin' }]);
  expect(await (await page.request.get('/api/verification')).json()).toMatchObject({ faults: [] });
});
