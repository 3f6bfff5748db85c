import { nearestCallers, Table, watchCalls } from "../../vm/index.ts";
import type { Failure, Instance } from "../../world/index.ts";
import type { Finding } from "../finding.ts";
import { field } from "../running/hooks.ts";
import type { ClientStage } from "./stage.ts";

const CALLERS_SEARCHED = 8;

interface Line {
  chunk: string;
  line: number;
}

/** The mods' lines that ran while one side laid out a container, after the line that asked for it. */
interface Trace {
  caller?: Line;
  lines: Line[];
}

/**
 * For a failure in a container's window: the mod's line at which the server and the client parted ways in laying
 * the container out, or else the one that gave the server its layout.
 */
export function placeOfLayout({ frames }: Failure, prefab: string, stage: ClientStage): Partial<Finding> | undefined {
  if (!frames.some(({ file }) => /container/.test(file))) return undefined;
  const { world, client } = stage;
  const [ours, theirs] = [client, world].map((side) => traceLayout(side, prefab));
  const slots = stage.aside(() => stage.stagehand<number[]>("count_slots", prefab));
  const [onClient, onServer] = [ours(), theirs()];
  if (!slots || slots[0] === slots[1]) return undefined;

  const isSame = (a: Line, b?: Line) => a.chunk === b?.chunk && a.line === b.line;
  const parting = onServer.lines.findIndex((line, at) => !isSame(line, onClient.lines[at]));
  const named = (line: Line) => world.sources.lineOf(line.chunk, line.line) ?? "";
  const fork = onServer.lines[parting - 1];
  const place = (fork && /["']/.test(named(fork)) ? fork : undefined) ?? onServer.caller ?? fork;
  const frame = place && world.sources.frameOf(place);
  if (!frame?.mod) return undefined;
  return {
    kind: "container-layout-on-server",
    mod: frame.mod.folder,
    file: frame.mod.file,
    line: frame.line,
    fix: `The server gives ${prefab} ${slots[0]} slots, and a client's replica has ${slots[1]}: a client looks the layout up by the prefab's name. Set containers.params.${prefab} in modmain.lua.`,
  };
}

/** Records until the returned function is called. */
function traceLayout({ vm, sources }: Instance, prefab: string): () => Trace {
  const isInMod = ({ chunk }: { chunk: string }) => sources.originOf(chunk) === "mod";
  const trace: Trace = { lines: [] };
  const stop = watchCalls(field(vm.registry, "_LOADED", "containers", "widgetsetup"), {
    before(container) {
      const own = container instanceof Table && (field(container, "inst", "prefab") ?? prefab) === prefab;
      if (!own) return;
      trace.caller = nearestCallers(CALLERS_SEARCHED).find(isInMod);
      trace.lines = [];
      vm.observeLines((chunk, line) => isInMod({ chunk }) && trace.lines.push({ chunk, line }));
    },
    after: () => vm.observeLines(undefined),
  });
  return () => {
    stop();
    vm.observeLines(undefined);
    return trace;
  };
}
