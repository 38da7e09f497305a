import { recall, remember } from '../base/preferences';
import { useStore, type State } from '../workspace/store';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = () => (systemDark.matches ? 'dark' : 'light');

export function followTheme(): void {
  const follow = () => {
    const chosen = recall('theme');
    apply(chosen === 'light' || chosen === 'dark' ? chosen : systemTheme());
  };
  systemDark.addEventListener('change', follow);
  follow();
}

/** Going back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const theme = useStore.getState().theme === 'dark' ? 'light' : 'dark';
  remember('theme', theme === systemTheme() ? 'system' : theme);
  apply(theme);
}

function apply(theme: State['theme']): void {
  document.documentElement.dataset.theme = theme;
  useStore.setState({ theme });
}
