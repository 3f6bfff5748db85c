import { runPlainLua } from "../world/plain-lua.ts";
import { EXIT } from "./exit-code.ts";

export function runLuaCommand(file: string, args: string[]): number {
  runPlainLua(file, args);
  return EXIT.fine;
}
