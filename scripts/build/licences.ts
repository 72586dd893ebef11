/** The notices that the licences of bundled packages ask for. */
import fs from 'node:fs';
import path from 'node:path';
import { publish } from './dist';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** For a package that names its licence and ships no copy: the standard text, with its author. */
function standardText({ name, license, author }: Manifest): string {
  const file = path.join(__dirname, 'licences', `${license}.txt`);
  if (!license || !author || !fs.existsSync(file)) {
    throw new Error(`${name} has no licence file, and needs an author and the text ${file}`);
  }
  const holder = typeof author === 'string' ? author : author.name;
  return [
    'The package has no licence file. This is the licence that it names, with its author.',
    `Copyright (c) ${holder}`,
    fs.readFileSync(file, 'utf8').trim(),
  ].join('\n\n');
}

function notice(folder: string): string {
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), 'utf8').trim();
  const manifest = JSON.parse(read('package.json')) as Manifest;
  const { name, version, license } = manifest;
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const title = `${name} ${version}${license ? ` (${license})` : ''}`;
  const texts = files.length > 0 ? files.sort().map(read) : [standardText(manifest)];
  return [`${title}\n${'='.repeat(title.length)}`, ...texts].join('\n\n');
}

/** One for each package that some of the files belong to. */
function notices(bundledFiles: Iterable<string>): string[] {
  const folders = new Set<string>();
  for (const file of bundledFiles) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
    if (folder) folders.add(folder);
  }
  return [...new Set([...folders].map(notice).sort())];
}

/** A file that is copied into users' sites leaves the package's list behind, so it has its own. */
export function licenceComment(bundledFiles: Iterable<string>): string {
  const text = notices(bundledFiles).join('\n\n').replaceAll('*/', '* /');
  return text && `/*! This file includes code from:\n\n${text}\n*/\n`;
}

export function writeLicences(bundledFiles: Iterable<string>): void {
  const preface = 'The files in this folder include code from the packages below.';
  publish('THIRD-PARTY-LICENSES.txt', `${[preface, ...notices(bundledFiles)].join('\n\n\n')}\n`);
}
