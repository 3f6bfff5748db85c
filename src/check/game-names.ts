export { readGameList, readGameNames } from "../world/game-names.ts";
