import type { Service } from "../surface/engine-class.ts";
import { type Methods, simulated, unrecorded } from "../surface/method.ts";

function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

export const FILE_FUNCTIONS: Methods<Service> = {
  kleiloadlua: simulated("s", ({ sim }, path) => sim.host.loadLua(withSlashes(path))),
  kleifileexists: simulated("s", ({ sim }, path) => sim.host.fileExists(withSlashes(path))),
  // The server code of the Forge and the Gorge is not shipped with the game.
  requireeventfile: simulated("s", ({ sim }, module) => {
    if (!sim.host.fileExists(`scripts/${module}.lua`)) return sim.host.unsupported("event server script", module);
    return sim.scripts.call("require", module);
  }),
  ...unrecorded({ kleiregistermods: "t" }),
};
