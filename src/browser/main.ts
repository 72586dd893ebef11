/** The site's script. It runs from the head, so that the colour scheme is set before any paint. */
import { installColourSwitch } from './colour-switch';
import { installSearch } from './search';
import { installSidebar } from './sidebar';

// A project's own template loads this for search alone.
if (document.currentScript?.hasAttribute('data-theme')) {
  installColourSwitch();
  document.addEventListener('DOMContentLoaded', installSidebar);
}
installSearch();

// With no export, the bundler takes this for CommonJS and wraps every module in a function.
export {};
