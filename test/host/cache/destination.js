import { nameOf } from '../vault/files.js';

function fromFolder(folder, relative) {
  const names = folder.split('/').filter(Boolean);
  for (const name of relative.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '.') names.push(name);
  }
  return names.join('/');
}

/** The file that a link reaches. `filesNamed` gives the files with a lower-cased name. */
export function destinationOf(linkpath, sourcePath, filesNamed) {
  let wanted = linkpath.toLowerCase();
  const name = nameOf(wanted);
  if (!name.includes('.') || filesNamed(name).length === 0) wanted += '.md';
  const candidates = filesNamed(nameOf(wanted));
  if (candidates.length === 1 && !wanted.includes('/')) return candidates[0];

  const folder = sourcePath.toLowerCase().replace(/\/?[^/]*$/, '');
  if (/^\.\.?\//.test(wanted)) wanted = fromFolder(folder, wanted);
  const pathOf = (file) => file.path.toLowerCase();
  const exact = candidates.find((file) => pathOf(file) === wanted.replace(/^\//, ''));
  if (exact || wanted.startsWith('/')) return exact ?? null;

  const endings = candidates.filter((file) => pathOf(file).endsWith(wanted));
  endings.sort((a, b) => a.path.length - b.path.length);
  return endings.find((file) => pathOf(file).startsWith(folder)) ?? endings[0] ?? null;
}
