// A browser may refuse Web Storage altogether. Only conveniences are kept here, so that is no error.

type Scope = 'localStorage' | 'sessionStorage';

export function recall(key: string, scope: Scope = 'localStorage'): string | undefined {
  try {
    return window[scope].getItem(`prudent.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string, scope: Scope = 'localStorage'): void {
  try {
    window[scope].setItem(`prudent.${key}`, value);
  } catch {
    // The default applies next time.
  }
}
