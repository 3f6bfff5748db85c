import { checkOnce, type Pass, type PassSetting } from "./check-once.ts";
import { mergeCoverage } from "./coverage-report.ts";
import { Coverage } from "./running/coverage.ts";
import { withRealWorlds } from "./worldgen/index.ts";

/** Checks one configuration on each kind of server that can make a difference to the mods. */
export async function checkServers(setting: PassSetting): Promise<Pass> {
  const coverage = new Coverage(setting.sources);
  try {
    const outcome = await withRealWorlds(setting, coverage, (inWorld) => checkHalves(inWorld, coverage));
    return { ...outcome, coverage: mergeCoverage([...coverage.report(), ...outcome.coverage]) };
  } finally {
    coverage.probe.stop();
  }
}

async function checkHalves(setting: PassSetting, coverage: Coverage): Promise<Pass> {
  const { options, sources } = setting;
  const asHost = { ...setting, options: { ...options, hosted: true } };
  if (options.hosted || sources.every(({ mod }) => mod.info.clientOnly))
    return markedHosted(await checkOnce(asHost, coverage));

  const tellsApart = sources.some(
    ({ mod, files }) => mod.info.clientOnly || files.some(({ facts }) => facts?.asksIfDedicated),
  );
  const first = await checkOnce({ ...setting, half: tellsApart ? "dedicated" : undefined }, coverage);
  // A HUD on a dedicated server is quick to try, but only a host's game can say that its failure is real.
  const kept = first.findings.filter(({ phase }) => phase !== "hud");
  if (first.trials === 0 || (!tellsApart && kept.length === first.findings.length)) return first;

  const progress = (text: string, share?: number) => setting.progress(`hosted: ${text}`, share);
  const onScreen = first.findings.flatMap(({ phase, trial = [] }) => (phase === "hud" ? trial : []));
  const suspects = onScreen.map(({ subject }) => subject);
  const hosted = { ...asHost, half: "hosted" as const, suspects, progress, onPlanned: undefined };
  const second = markedHosted(await checkOnce(hosted, coverage));
  return { ...first, findings: [...kept, ...second.findings], trials: first.trials + second.trials };
}

function markedHosted(pass: Pass): Pass {
  for (const finding of pass.findings) if (finding.stack.length > 0 && !finding.side) finding.hosted = true;
  return pass;
}
