// The reference pages are made from the registries. `npm run docs` writes them; otherwise they are compared.
import { expect, test } from 'vitest';
import { commandsPage, rulesPage, settingsPage } from './reference-pages';

test.each([
  ['commands', commandsPage],
  ['rules', rulesPage],
  ['settings', settingsPage],
])('docs/reference/%s.md describes the product as it is', async (name, page) => {
  await expect(page()).toMatchFileSnapshot(`../../docs/reference/${name}.md`);
});
