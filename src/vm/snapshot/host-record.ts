/** Records a JavaScript object's own contents, tells `visit` of them, and returns what puts them back. */
export function recordHostObject(object: object, visit: (value: unknown) => void): () => void {
  if (ArrayBuffer.isView(object)) {
    const bytes = new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
    const copy = bytes.slice();
    return () => bytes.set(copy);
  }
  if (Array.isArray(object)) {
    const copy = object.slice();
    copy.forEach(visit);
    return () => {
      object.length = copy.length;
      for (let i = 0; i < copy.length; i++) if (object[i] !== copy[i]) object[i] = copy[i];
    };
  }
  if (object instanceof Map || object instanceof Set) return recordCollection(object, visit);
  const fields = object as Record<string, unknown>;
  const copy = { ...fields };
  Object.values(copy).forEach(visit);
  if (Object.isFrozen(object)) return () => {};
  return () => {
    for (const key of Object.keys(fields)) if (!Object.hasOwn(copy, key)) delete fields[key];
    Object.assign(fields, copy);
  };
}

function recordCollection(collection: Map<unknown, unknown> | Set<unknown>, visit: (value: unknown) => void) {
  const keys = [...collection.keys()];
  const values = [...collection.values()];
  keys.forEach(visit);
  values.forEach(visit);
  return () => {
    let at = 0;
    let isSame = collection.size === keys.length;
    collection.forEach((value, key) => {
      isSame &&= key === keys[at] && value === values[at++];
    });
    if (isSame) return;
    collection.clear();
    for (const [i, key] of keys.entries()) {
      if (collection instanceof Map) collection.set(key, values[i]);
      else collection.add(key);
    }
  };
}
