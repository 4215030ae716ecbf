import type { StoredItems } from '../../protocol';

function itemsOf(storage: Storage): [string, string][] {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
  return keys.map((key) => [key, storage.getItem(key)!]);
}

export async function readStorage(): Promise<StoredItems> {
  const databases = (await indexedDB.databases?.()) ?? [];
  return { local: itemsOf(localStorage), session: itemsOf(sessionStorage), isPartial: databases.length > 0 };
}

export function writeStorage({ local, session }: StoredItems): void {
  for (const [key, value] of local) localStorage.setItem(key, value);
  for (const [key, value] of session) sessionStorage.setItem(key, value);
}
