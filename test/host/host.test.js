// @vitest-environment jsdom
// The stand-in is of use only while it stays as strict, late and surprising as the app.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { htmlToMarkdown, MarkdownView, Plugin, requestUrl } from 'obsidian';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { hasCorpora, unpack } from '../corpora.js';
import { readNote } from './cache/reader.js';
import { startApp } from './start.js';

afterEach(() => vi.useRealTimers());

function record(app, emitter, names, heard = []) {
  for (const name of names) app[emitter].on(name, (file) => heard.push(`${name} ${file.path}`));
  return heard;
}

async function serve(respond) {
  const server = createServer(respond);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test('`create` refuses a taken path in any letter case, and a missing folder', async () => {
  const { vault } = await startApp({ 'A.md': '' });
  await expect(vault.create('a.md', '')).rejects.toThrow('File already exists.');
  await expect(vault.create('no/B.md', '')).rejects.toThrow('ENOENT');
});

test('`create` fires for every file before the layout is ready', async () => {
  let heard;
  const prepare = (app) => {
    heard = record(app, 'vault', ['create']);
    app.workspace.onLayoutReady(() => heard.push('ready'));
  };
  await startApp({ 'A.md': '', '.hidden/B.md': '' }, { prepare });
  expect(heard).toEqual(['create A.md', 'ready']);
});

test("the cache's events come after the vault's, and a rename fires no `changed`", async () => {
  const app = await startApp({ 'A.md': '# Old' });
  const heard = record(
    app,
    'metadataCache',
    ['changed'],
    record(app, 'vault', ['modify', 'rename']),
  );
  const file = app.vault.getFileByPath('A.md');
  await app.vault.modify(file, '# New');
  expect(app.metadataCache.getFileCache(file).headings[0].heading).toBe('Old');
  await app.settled();
  await app.vault.rename(file, 'B.md');
  await app.settled();
  expect(heard).toEqual(['modify A.md', 'changed A.md', 'rename B.md']);
});

test('an editor saves two seconds late, with LF and without the BOM', async () => {
  const app = await startApp({ 'A.md': '\uFEFFa\r\nb' });
  const { editor } = await app.openNote('A.md');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  editor.replaceRange('!', { line: 1, ch: 1 });
  const after = async (delay) => {
    await vi.advanceTimersByTimeAsync(delay);
    await app.settled();
    return app.disk.read('A.md');
  };
  expect([await after(1999), await after(1)]).toEqual(['\uFEFFa\r\nb', 'a\nb!']);
});

test('Live Preview drops the part of a transaction that falls in the properties', async () => {
  const app = await startApp({ 'A.md': '---\na: 1\n---\nbody' });
  const { editor } = await app.openNote('A.md');
  const changes = [1, 3].map((line) => ({ from: { line, ch: 4 }, text: '!' }));
  editor.transaction({ changes });
  expect(editor.getValue()).toBe('---\na: 1\n---\nbody!');
});

test('a tab left in the background has no real view until it is shown', async () => {
  const deferred = [{ type: 'markdown', state: { file: 'A.md' } }];
  const { workspace } = await startApp({ 'A.md': '' }, { deferred });
  const [leaf] = workspace.getLeavesOfType('markdown');
  expect(leaf.view).not.toBeInstanceOf(MarkdownView);
  await workspace.revealLeaf(leaf);
  expect(leaf.view).toBeInstanceOf(MarkdownView);
});

test('what a plugin leaves behind is named', async () => {
  class Careless extends Plugin {
    onload() {
      this.registerEvent(this.app.vault.on('create', () => {}));
      this.app.vault.on('modify', () => {});
      this.app.commands.findCommand('editor:save-file').checkCallback = () => true;
    }
  }
  const app = await startApp({}, { plugin: Careless });
  app.disablePlugin('sample');
  expect(app.leftovers()).toEqual(["vault.on('modify')", 'a patch on editor:save-file']);
});

test('`requestUrl` throws from status 400, and reaches only the servers that the test named', async () => {
  const other = vi.fn((_, response) => response.end());
  const unnamed = await serve(other);
  const url = await serve((request, response) => {
    response.writeHead(request.url === '/away' ? 302 : 404, { location: unnamed }).end('gone');
  });
  await startApp({}, { servers: [url] });
  await expect(requestUrl(url)).rejects.toThrow('status 404');
  expect(await requestUrl({ url, throw: false }).text).toBe('gone');
  await expect(requestUrl(`${url}/away`)).rejects.toThrow("not among the test's `servers`");
  expect(other).not.toHaveBeenCalled();
});

test('`htmlToMarkdown` escapes nothing', () => {
  expect(htmlToMarkdown('<h2>A</h2><p><b>b</b> [[c]]</p>')).toBe('## A\n\n**b** [[c]]');
});

test.skipIf(!hasCorpora)('its metadata is what the real app recorded', () => {
  const { dir, remove } = unpack('recordings');
  onTestFinished(remove);
  const names = readdirSync(`${dir}/metadata`).filter((name) => name.endsWith('.json'));
  expect(names.length).toBeGreaterThan(50);
  const factsOf = (cache) =>
    ['frontmatter', 'frontmatterLinks', 'links', 'embeds', 'tags', 'headings', 'blocks'].map(
      (key) => cache[key],
    );
  for (const name of names) {
    const { fileContents, cachedMetadata } = JSON.parse(readFileSync(`${dir}/metadata/${name}`));
    expect.soft(factsOf(readNote(fileContents)), name).toEqual(factsOf(cachedMetadata));
  }
});
