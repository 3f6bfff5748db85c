import { nearestCallers, watchCalls } from "../../vm/index.ts";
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
  const seen = stage.aside(() => {
    const tracers = [world, client].map((side) => traceLayout(side, prefab));
    try {
      return { slots: stage.stagehand<number[]>("count_slots", prefab), traces: tracers.map(({ trace }) => trace) };
    } finally {
      for (const { stop } of tracers) stop();
    }
  });
  if (!seen || seen.slots[0] === seen.slots[1]) return undefined;
  const { slots } = seen;
  const [onServer, onClient] = seen.traces;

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

function traceLayout(side: Instance, prefab: string): { trace: Trace; stop(): void } {
  const { vm, sources } = side;
  const isInMod = ({ chunk }: { chunk: string }) => sources.originOf(chunk) === "mod";
  const trace: Trace = { lines: [] };
  const unwatch = watchCalls(side.evaluate('return require("containers").widgetsetup')[0], {
    before(container) {
      // On the server it has no prefab name until its constructor returns.
      if ((field(container, "inst", "prefab") ?? prefab) !== prefab) return;
      trace.caller = nearestCallers(CALLERS_SEARCHED).find(isInMod);
      trace.lines = [];
      vm.observeLines((chunk, line) => isInMod({ chunk }) && trace.lines.push({ chunk, line }));
    },
    after: () => vm.observeLines(undefined),
  });
  const stop = () => {
    unwatch();
    vm.observeLines(undefined);
  };
  return { trace, stop };
}
