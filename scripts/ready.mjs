/** Makes a clone runnable. Installing builds too, through the "prepare" script. */
import { isInstalled, npm } from './tools.mjs';

npm(isInstalled('jest') ? 'run --silent build' : 'ci --include=dev');
