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
  return recordFields(object as Record<string, unknown>, visit);
}

function recordFields(fields: Record<string, unknown>, visit: (value: unknown) => void) {
  const keys = Object.keys(fields);
  const values = Object.values(fields);
  values.forEach(visit);
  return () => {
    let at = 0;
    let isSame = true;
    for (const key in fields) isSame &&= key === keys[at] && Object.is(fields[key], values[at++]);
    if (isSame && at === keys.length) return;
    for (const [i, key] of Object.keys(fields).entries())
      if (key !== keys[i] && !keys.includes(key)) delete fields[key];
    for (let i = 0; i < keys.length; i++) fields[keys[i]] = values[i];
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
