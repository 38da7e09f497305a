import { create } from 'zustand';
import type { Tone } from './ui';

export interface Notice {
  readonly tone: Tone;
  readonly text: string;
  readonly action?: { readonly title: string; readonly run: () => void };
}

const NOTICE_MS = 6000;

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

/** Errors and warnings stay until they are dismissed. */
export function notify(tone: Tone, text: string, action?: Notice['action']): void {
  const notice = { tone, text, action };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((old) => old.text !== text).slice(-3), notice],
  }));
  if (tone === 'success' || tone === 'note') setTimeout(() => dismiss(notice), action ? 2 * NOTICE_MS : NOTICE_MS);
}

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs what the user asked for, and says so if it fails. */
export function attempt(action: () => Promise<unknown>): void {
  action().catch((error: unknown) => notify('error', messageOf(error)));
}

export function copyText(text: string, done = 'Copied.'): void {
  attempt(async () => {
    await navigator.clipboard.writeText(text);
    notify('success', done);
  });
}
