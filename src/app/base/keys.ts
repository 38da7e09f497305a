const onApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** How Ctrl or Command with `key` is written on this system. */
export function shortcut(key: string): string {
  return onApple ? `⌘${key}` : `Ctrl+${key}`;
}

export function shortcutKey(event: KeyboardEvent): string | undefined {
  const held = onApple ? event.metaKey : event.ctrlKey;
  return held && !event.altKey && !event.shiftKey ? event.key.toLowerCase() : undefined;
}
