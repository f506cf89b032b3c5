// Run by `npm version`, after it has raised the version in package.json.
import { readFileSync, writeFileSync } from 'node:fs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const write = (file, value) => writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);

const { version } = read('package.json');
if (!/^\d+\.\d+\.\d+$/.test(version)) {
  throw new Error(`The community directory takes only versions such as 1.2.3, not ${version}.`);
}
const manifest = { ...read('manifest.json'), version };
write('manifest.json', manifest);
write('versions.json', { ...read('versions.json'), [version]: manifest.minAppVersion });
