// The service worker. Each release has a cache of its own, which is kept while a tab may still run that release: the
// site no longer has its files. Workbox drops them as soon as any one tab updates.

/** The build fills these in. */
declare const RELEASE: string;
declare const FILES: string[];

/** TypeScript's library for service workers cannot be loaded beside that of the page. */
interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface Events {
  install: LastingEvent;
  activate: LastingEvent;
  message: LastingEvent & MessageEvent<OfflineMessage>;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

/** Tabs of every release send `SKIP_WAITING`, so its name is fixed. `WHICH_RELEASE` is answered on its port. */
export type OfflineMessage = { type: 'SKIP_WAITING' } | { type: 'WHICH_RELEASE' } | { type: 'TIDY'; release: string };

const { scope } = self.registration;
/** Several copies of the site may share an origin, and so its caches. */
const CACHE = `${RELEASE}-${scope}`;
const PAGE = `${scope}index.html`;

async function store(): Promise<void> {
  const response = await fetch(PAGE, { cache: 'reload' });
  const page = await response.text();
  if (!page.includes(RELEASE)) throw new Error('The site is between two releases.');
  const cache = await caches.open(CACHE);
  await cache.addAll(
    FILES.map((file) => new Request(file, { cache: file.startsWith('assets/') ? 'default' : 'reload' })),
  );
  // A copy, since a host may have redirected the request, and a browser will not navigate to such a response.
  await cache.put(PAGE, new Response(page, { headers: response.headers }));
}

/** Precondition: the tab that asks runs this release. If it is the only one, no other release is in use. */
async function dropOtherReleases(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const others = (await caches.keys()).filter((name) => name.endsWith(`-${scope}`) && name !== CACHE);
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function respond(request: Request): Promise<Response> {
  const address = request.url.split(/[?#]/)[0];
  const isPage = request.mode === 'navigate' && (address === scope || address === PAGE);
  // The name of an asset holds the hash of its content, so any release's copy will do.
  const cacheName = address.startsWith(`${scope}assets/`) ? undefined : CACHE;
  return (await caches.match(isPage ? PAGE : address, { cacheName, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(scope)) event.respondWith(respond(event.request));
});
self.addEventListener('message', (event) => {
  const { data, ports } = event;
  if (data.type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  else if (data.type === 'WHICH_RELEASE') ports[0].postMessage(RELEASE);
  else if (data.type === 'TIDY' && data.release === RELEASE) event.waitUntil(dropOtherReleases());
});
