import type { Measuring, Naming } from './roles';

/** For a page with no names of its own, falls back on those that a recording of it has. */
export function withInventedNames(client: Measuring & Partial<Naming>): Measuring {
  return {
    async measure(artifacts) {
      const plain = await client.measure(artifacts);
      if (plain.layout.names.length > 0 || !client.inventNames) return plain;
      return client.measure(artifacts, await client.inventNames());
    },
  };
}
