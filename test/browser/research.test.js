import { expect, test } from 'vitest';
import { startWeb, TOPIC } from '../features/research/web.js';
import { openApp } from './harness.js';

const SYNTHESIS = 'wiki/syntheses/research-stoneware-firing.md';
const NOTES = {
  'Firing.md': 'Stoneware firing is the process that turns dry clay into a dense ceramic.\n',
};
const button = ({ page }, name) => page.getByRole('button', { name, exact: true }).last();

async function openWithWeb(options) {
  const web = await startWeb();
  const settings = {
    parts: { research: true },
    research: { provider: 'searxng', searxngUrl: web.url },
  };
  return { web, app: await openApp({ files: NOTES, settings, servers: [web.url], ...options }) };
}

async function start(app, addresses) {
  await app.run('research');
  await app.page.getByLabel('Topic').fill(TOPIC);
  await app.page.getByLabel('Search with').selectOption('searxng');
  await app.page.getByLabel('Addresses').fill(addresses.join('\n'));
  await button(app, 'Start').click();
}

/** The stand-in reaches only the test's server, so the search finds one local page, which is refused. */
function findOnlyLocal(web) {
  const results = [{ url: `${web.url}/private`, title: 'An <img src=x> intranet page' }];
  web.replies.push(...Array(30).fill({ body: { results } }));
}

test.each([{ theme: 'light' }, { theme: 'dark', phone: true }])(
  'a run shows its rounds, sources and scores, and then its plan (%j)',
  async (look) => {
    const { web, app } = await openWithWeb(look);
    findOnlyLocal(web);
    await start(
      app,
      ['firing', 'mistakes', 'schedules'].map((name) => `${web.url}/${name}`),
    );
    await app.page.getByText('Kept 3 sources. Nothing has been written yet.').waitFor();
    await app.page.getByRole('heading', { name: 'Round 1: angles' }).waitFor();
    const rows = await app.page
      .getByRole('region', { name: 'Sources' })
      .getByRole('listitem')
      .allInnerTexts();
    expect(rows[0]).toMatch(/Stoneware firing[^]*authority 12, recency 20[^]*\d+ → 55/);
    expect(rows[3]).toMatch(/An +intranet page/);
    expect(rows[3]).toContain('is not a public address');
    expect(await app.axe()).toEqual([]);
    await app.screenshot(`research-${look.theme}`);

    await button(app, 'Preview the pages').click();
    await app.page.getByText(`Create ${SYNTHESIS}`).first().waitFor();
    expect(await app.paths()).toEqual(['Firing.md']);
    await app.page.locator('.modal').getByRole('button', { name: 'Apply' }).click();
    await app.until(() => app.read(SYNTHESIS)).toContain('A reading digest of 3 sources');
  },
);

test('cancelling while a search is under way stops the run and writes nothing', async () => {
  const { web, app } = await openWithWeb();
  let answer;
  web.replies.push(new Promise((resolve) => (answer = resolve)));
  await start(app, [`${web.url}/firing`]);
  await app.page.getByText(`${TOPIC} (…)`).waitFor();
  await app.page.getByRole('progressbar').waitFor();
  await app.screenshot('research-running');
  await button(app, 'Cancel').click();
  answer({ body: { results: [] } });

  // A whole later run has time to finish, and the cancelled one does not go on beside it.
  await app.run('research');
  await app.page.getByLabel('Topic').fill(TOPIC);
  await app.page.getByLabel('Search with').selectOption('vault');
  await button(app, 'Start').click();
  await button(app, 'Preview the pages').waitFor();
  await button(app, 'Cancel').click();
  expect(web.searches()).toHaveLength(1);
  expect(await app.paths()).toEqual(['Firing.md']);
  expect(await app.page.locator('.modal').count()).toBe(0);
});

test('a gap found by Ask starts research, and a run that fails leads back to its form', async () => {
  const question = 'Who invented the telescope?';
  const { web, app } = await openWithWeb();
  web.replies.push({ status: 403 });
  await app.run('open-ask');
  await app.page.getByLabel('Keywords or a question').fill(question);
  await app.page.keyboard.press('Enter');
  await button(app, 'Research this').click();
  await button(app, 'Start').click();
  await app.page.getByText('SearXNG refuses the JSON format').waitFor();
  await button(app, 'Back').click();
  expect(await app.page.getByLabel('Topic').inputValue()).toBe(question);
  expect(web.searches()[0].url.searchParams.get('q')).toBe('invented telescope');
});
