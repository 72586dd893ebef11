import fs from 'node:fs';
import path from 'node:path';
import { publish } from './dist';

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

function notice(folder: string): string {
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Manifest;
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const title = `${name} ${version}${license ? ` (${license})` : ''}`;
  const texts = files.length > 0 ? files.sort().map(read) : ['The package has no licence file.'];
  return [`${title}\n${'='.repeat(title.length)}`, ...texts].join('\n\n');
}

/** Gathers the licences of the packages that the bundled files belong to. */
export function writeLicences(bundledFiles: Iterable<string>): void {
  const folders = new Set<string>();
  for (const file of bundledFiles) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
    if (folder) folders.add(folder);
  }
  const preface = 'The files in this folder include code from the packages below.';
  const notices = new Set([...folders].map(notice).sort());
  publish('THIRD-PARTY-LICENSES.txt', `${[preface, ...notices].join('\n\n\n')}\n`);
}
