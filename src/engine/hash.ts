/** The game's 32-bit string hash (sdbm), which ignores the case of ASCII letters. */
export function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    hash = (Math.imul(hash, 65599) + (code >= 65 && code <= 90 ? code + 32 : code)) | 0;
  }
  return hash >>> 0;
}

/** Wherever the engine takes a name, it also takes the name's hash. */
export type Name = string | number;

const CACHE_LIMIT = 16384;

/** Outside any engine, so that snapshots need not record it. */
const cache = new Map<string, number>();

/** The hashes of the names in use, as signed integers, which JavaScript keeps unboxed. */
export class NameIds {
  of(name: Name): number {
    if (typeof name === "number") return name | 0;
    const known = cache.get(name);
    if (known !== undefined) return known;
    // Tags made from GUIDs would grow the cache for ever.
    if (cache.size >= CACHE_LIMIT) cache.clear();
    const id = hashText(name) | 0;
    cache.set(name, id);
    return id;
  }
}
