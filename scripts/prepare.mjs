/** The full build, which npm runs on installing a checkout and before packing one. */
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import process from 'node:process';
import { isInstalled, npm, succeed } from './tools.mjs';

function isLinkToHere(file) {
  const isLink = fs.existsSync(file) && fs.lstatSync(file).isSymbolicLink();
  return isLink && fs.realpathSync(file) === fs.realpathSync('.');
}

// For `npm install -g GIT-URL`, npm clones the repository and runs `npm install` there, but leaves
// -g on. So the build's tools are missing, and the package's global folder has become a link to a
// clone that is about to be deleted.
if (!isInstalled('tsx')) {
  npm('ci --global=false --location=project --prefix . --include=dev --ignore-scripts');
}
if (process.env._PACOTE_NO_PREPARE_) {
  const globalRoot = execSync('npm root --global', { encoding: 'utf8' }).trim();
  const installed = path.join(globalRoot, process.env.npm_package_name);
  if (isLinkToHere(installed)) {
    fs.unlinkSync(installed);
    fs.mkdirSync(installed);
  }
}

const tsx = createRequire(import.meta.url).resolve('tsx/cli');
succeed(spawnSync(process.execPath, [tsx, 'scripts/build.ts', '--full'], { stdio: 'inherit' }));
