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

/** The hashes of the names in use, as signed integers, which JavaScript keeps unboxed. */
export class NameIds {
  private readonly cache = new Map<string, number>();

  of(name: Name): number {
    if (typeof name === "number") return name | 0;
    const known = this.cache.get(name);
    if (known !== undefined) return known;
    // Tags made from GUIDs would grow the cache for ever.
    if (this.cache.size >= CACHE_LIMIT) this.cache.clear();
    const id = hashText(name) | 0;
    this.cache.set(name, id);
    return id;
  }
}
