/** For a large reply: it stays out of the cache, and is not asked for again when a colleague changes something. */
export const askOnce = { fetchPolicy: 'no-cache', nextFetchPolicy: 'no-cache', context: { live: false } } as const;
