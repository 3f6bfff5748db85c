import { checkOnce, type Pass, type PassSetting } from "./check-once.ts";
import { Coverage } from "./running/coverage.ts";
import { withRealWorlds } from "./worldgen/index.ts";

type Half = Omit<Pass, "coverage">;

/** Checks one configuration on each kind of server that can make a difference to the mods. */
export function checkServers(setting: PassSetting): Pass {
  const coverage = new Coverage(setting.sources);
  try {
    const outcome = withRealWorlds(setting, coverage, (inWorld) => checkHalves(inWorld, coverage));
    return { ...outcome, coverage: coverage.report() };
  } finally {
    coverage.probe.stop();
  }
}

function checkHalves(setting: PassSetting, coverage: Coverage): Half {
  const { options, sources } = setting;
  const asHost = { ...setting, options: { ...options, hosted: true } };
  if (options.hosted || sources.every(({ mod }) => mod.info.clientOnly))
    return markedHosted(checkOnce(asHost, coverage));

  const tellsApart = sources.some(
    ({ mod, files }) => mod.info.clientOnly || files.some(({ facts }) => facts?.asksIfDedicated),
  );
  const first = checkOnce({ ...setting, half: tellsApart ? "dedicated" : undefined }, coverage);
  // A HUD on a dedicated server is quick to try, but only a host's game can say that its failure is real.
  const kept = first.findings.filter(({ phase }) => phase !== "hud");
  if (first.trials === 0 || (!tellsApart && kept.length === first.findings.length)) return first;

  const progress = (text: string, share?: number) => setting.progress(`hosted: ${text}`, share);
  const second = markedHosted(checkOnce({ ...asHost, half: "hosted", progress, onPlanned: undefined }, coverage));
  return { ...first, findings: [...kept, ...second.findings], trials: first.trials + second.trials };
}

function markedHosted(pass: Half): Half {
  for (const finding of pass.findings) if (finding.stack.length > 0 && !finding.side) finding.hosted = true;
  return pass;
}
