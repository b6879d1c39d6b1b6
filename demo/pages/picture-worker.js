// Serves the pictures that the keeper builder has put in the browser's cache. A worker cannot stand in scripts/,
// as it may only look after pages in its own folder.
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  if (event.request.url.includes('/chosen-pictures/')) event.respondWith(caches.match(event.request.url));
});
