import { field } from './field';
import { settingsSection } from './settings';

export const generalSettings = settingsSection('general', 'Vault', {
  exclude: field.list('Leave alone', {
    description:
      'Folders, files or globs that are never checked or filed, besides the app\'s "Excluded files". Links to and from them still count.',
  }),
  templateFolders: field.list('Template folders', {
    description: 'Besides those set in the app or Templater, and those named "Templates".',
    names: 'folder',
  }),
});
