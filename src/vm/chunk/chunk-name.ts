/** The short form of a chunk's name that Lua 5.1 puts in messages; `room` is the size of its C buffer. */
export function shortChunkName(name: string, room = 60): string {
  if (name.startsWith("=")) return name.slice(1, room);
  if (name.startsWith("@")) {
    const longest = room - 8;
    return name.length - 1 > longest ? `...${name.slice(-longest)}` : name.slice(1);
  }
  const start = name.slice(0, room - 17).split(/[\n\r]/, 1)[0];
  return `[string "${start}${start.length < name.length ? "..." : ""}"]`;
}
