/** The switch between light and dark. Choosing what the system has means following it again. */

type Scheme = 'light' | 'dark';

const KEY = 'mldoc-theme';

// Browsers may refuse storage, and then a choice lasts as long as the page.
function recall(): Scheme | undefined {
  try {
    const value = localStorage.getItem(KEY);
    return value === 'light' || value === 'dark' ? value : undefined;
  } catch {
    return undefined;
  }
}

function remember(choice: Scheme | undefined): void {
  try {
    if (choice) localStorage.setItem(KEY, choice);
    else localStorage.removeItem(KEY);
  } catch {
    return;
  }
}

export function installColourSwitch(): void {
  const { dataset } = document.documentElement;
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const system = (): Scheme => (prefersDark.matches ? 'dark' : 'light');
  const button = (): Element | null => document.querySelector('.ml-switch');
  let choice = recall();

  const show = (): void => {
    if (choice) dataset.theme = choice;
    else delete dataset.theme;
    button()?.setAttribute('aria-pressed', String((choice ?? system()) === 'dark'));
  };
  const refresh = (): void => {
    choice = recall();
    show();
  };

  dataset.scripted = '';
  show();
  prefersDark.addEventListener('change', show);
  addEventListener('storage', refresh);
  addEventListener('pageshow', (event) => event.persisted && refresh());
  document.addEventListener('DOMContentLoaded', () => {
    show();
    button()?.addEventListener('click', () => {
      const next = (choice ?? system()) === 'dark' ? 'light' : 'dark';
      choice = next === system() ? undefined : next;
      remember(choice);
      show();
    });
  });
}
