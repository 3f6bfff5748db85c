import type { Service } from "../surface/engine-class.ts";
import { type Methods, recorded, simulated, unrecorded } from "../surface/method.ts";

function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

export const FILE_FUNCTIONS: Methods<Service> = {
  kleiloadlua: simulated("s", ({ sim }, path) => sim.host.loadLua(withSlashes(path))),
  kleifileexists: simulated("s", ({ sim }, path) => sim.host.fileExists(withSlashes(path))),
  // The server code of the Forge and the Gorge is not shipped with the game, where this too gives nil.
  requireeventfile: simulated("s", ({ sim }, module) =>
    sim.host.fileExists(`scripts/${module}.lua`) ? sim.scripts.call("require", module) : undefined,
  ),
  ...recorded({ VisitURL: "sB" }),
  ...unrecorded({ kleiregistermods: "t" }),
};
