/** For the scripts that run before any package is installed, on any system. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

export function isInstalled(name) {
  return existsSync(`node_modules/${name}/package.json`);
}

/** Ends this script as a program that failed did. The program has said why. */
export function succeed({ status, error }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** On Windows npm is a batch file, which only a shell can start. */
export function npm(words) {
  succeed(spawnSync(`npm ${words}`, { shell: true, stdio: 'inherit' }));
}
