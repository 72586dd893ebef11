/** The site's script. It runs from the head, so that the colour scheme is set before any paint. */
import { installColourSwitch } from './colour-switch';
import { installReleases } from './releases';
import { installSearch } from './search';
import { installSidebar } from './sidebar';
import { installWholeLists } from './whole-lists';

// A project's own template has none of the theme's controls.
if (document.currentScript?.hasAttribute('data-theme')) {
  installColourSwitch();
  document.addEventListener('DOMContentLoaded', installSidebar);
}
installSearch();
installWholeLists();
document.addEventListener('DOMContentLoaded', () => void installReleases());

// With no export, the bundler takes this for CommonJS and wraps every module in a function.
export {};
