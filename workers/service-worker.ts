import { serveOffline } from '../src/offline/serve-offline.ts';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: { url: string }[] };

serveOffline(
  self,
  self.__WB_MANIFEST.map(({ url }) => url),
);
