import { explore, pathFromFarthest, type Room } from "./rooms.ts";

const FEWEST_ROOMS = 4;

/** Routes along the links, longest first. Each later one joins an earlier one or crosses land of its own. */
export function planRoads(rooms: Room[], hasLand: (room: Room) => boolean): Room[][] {
  const isOpen = (room: Room) => room.allowsRoads && hasLand(room);
  const seen = new Set<Room>();
  const roads: Room[][] = [];
  for (const room of rooms) {
    if (seen.has(room) || !isOpen(room)) continue;
    const region = explore([room], isOpen);
    for (const reached of region.keys()) seen.add(reached);
    const paved: Room[] = [];
    let road = pathFromFarthest(explore([pathFromFarthest(region)[0]], isOpen));
    for (; road.length >= FEWEST_ROOMS; road = pathFromFarthest(explore(paved, isOpen))) {
      roads.push(road);
      paved.push(...road);
    }
  }
  return roads.sort((a, b) => b.length - a.length);
}
