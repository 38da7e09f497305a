import { notify } from '../base/notices';

/** Keeps the page's own files in the browser. A newer version waits until the user takes it. */
export async function workOffline(): Promise<void> {
  // There is no service worker on plain HTTP, or in some private windows. The page then works while online.
  const registration = await navigator.serviceWorker?.register('service-worker.js').catch(() => undefined);
  if (!registration?.active) return;
  const offer = () => {
    const run = () => registration.waiting?.postMessage('take-over');
    if (registration.waiting) notify('note', 'A newer Prudent is ready.', { title: 'Reload', run });
  };
  offer();
  registration.addEventListener('updatefound', () => registration.installing?.addEventListener('statechange', offer));
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
}
