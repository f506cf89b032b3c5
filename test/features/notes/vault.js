import { testVault } from '../../vault';

const ROOTS = { 'Projects/': '', 'Areas/': '', 'Resources/': '', 'Archive/': '' };

/** A vault with the four PARA roots. */
export async function paraVault(files = {}, options) {
  const v = await testVault({ ...ROOTS, ...files }, options);
  return {
    ...v,
    /** Creates the note, and adds its `path`, `text` and `properties` to the outcome. */
    async create(type, title, more) {
      const outcome = await v.perform('new', { type, title, ...more });
      const { path } = outcome.data;
      return {
        ...outcome,
        path,
        text: v.read(path),
        properties: v.vault.note(path).frontmatter?.values,
      };
    },
    /** Nothing can link to a note that has no relatives, so orphans are left out. */
    async faults() {
      return (await v.lint())
        .filter(({ rule }) => rule !== 'orphan-note')
        .map(({ rule, path }) => `${rule} ${path}`);
    },
  };
}
