// Builds the plugin (dist/main.js, dist/styles.css) and the CLI (dist/cli.js).
import { copyFile, rm } from 'node:fs/promises';
import { build } from 'esbuild';
import svelte from 'esbuild-svelte';
import { SVELTE_FLAGS, trimmers } from './scripts/trim.mjs';

const plugin = {
  entryPoints: ['src/main.ts'],
  outfile: 'dist/main.js',
  format: 'cjs',
  target: 'es2022',
  minify: true,
  // In a library, such a literal would be a syntax error for all of main.js before iOS 16.4.
  supported: { 'regexp-lookbehind-assertions': false },
  define: SVELTE_FLAGS,
  conditions: ['svelte', 'browser', 'production'],
  external: ['obsidian', '@codemirror/state', '@codemirror/view', 'node:*'],
  // 'tree' keeps innerHTML, which the community directory forbids, out of Svelte's runtime.
  plugins: [svelte({ compilerOptions: { fragments: 'tree' } }), ...trimmers],
};

const styles = { entryPoints: ['src/ui/styles/index.css'], outfile: 'dist/styles.css' };

const cli = {
  entryPoints: { cli: 'src/cli/main.ts' },
  outdir: 'dist',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // A library behind `import()` gets a chunk of its own, which other commands never load.
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  banner: {
    js: [
      '#!/usr/bin/env node',
      "import { createRequire as requireFrom } from 'node:module';",
      'const require = requireFrom(import.meta.url);',
    ].join('\n'),
  },
};

await rm('dist', { recursive: true, force: true });
await Promise.all(
  [plugin, styles, cli].map((options) => build({ bundle: true, logLevel: 'warning', ...options })),
);
await copyFile('manifest.json', 'dist/manifest.json');
// The community directory compares a release with what the build leaves at the root.
for (const file of ['main.js', 'styles.css']) await copyFile(`dist/${file}`, file);
