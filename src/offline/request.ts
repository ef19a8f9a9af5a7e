/** What a page can ask of the service worker. */
export type OfflineRequest = 'check' | 'update';
