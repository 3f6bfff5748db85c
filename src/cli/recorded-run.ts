import { resolve } from "node:path";
import { checkWritable, findActor, Recording, type Replay, tellStory, writeReport } from "../report/index.ts";
import { type Failure, printableLine, ScriptError, UsageError, type World } from "../world/index.ts";
import { exitCodeAfter } from "./exit-code.ts";

export interface RecordingFlags {
  scenario?: string;
  report?: string;
  trace?: string;
  why?: string;
}

export function checkOutputs({ scenario, report, trace }: RecordingFlags): void {
  const files = [scenario, report, trace].filter((file) => file !== undefined);
  const shared = files.find((file, index) => files.findIndex((other) => resolve(other) === resolve(file)) < index);
  if (shared !== undefined) {
    throw new UsageError(`${shared} is given twice. The scenario, the report and the trace each need their own file.`);
  }
  if (report !== undefined) checkWritable("report", report);
  if (trace !== undefined) checkWritable("trace", trace);
}

/** Plays the world, and writes what the flags ask for, also when it crashes. */
export function whileRecording(world: World, flags: RecordingFlags, play: (world: World) => void): void {
  const { scenario, report, trace, why } = flags;
  if ((report ?? trace ?? why) === undefined) {
    play(world);
    return;
  }
  const traceOnly = (report ?? why) === undefined;
  const recording = new Recording(world, { title: scenario ?? "dstlab run", trace, traceOnly });
  try {
    play(world);
  } catch (error) {
    // The run's own error decides the exit code, so one in telling of it is only printed.
    try {
      const replay = recording.finish(failureOf(error));
      if (!(error instanceof UsageError)) present(replay, flags);
    } catch (second) {
      exitCodeAfter(second);
    }
    throw error;
  }
  present(recording.finish(), flags);
}

function failureOf(error: unknown): Failure {
  if (error instanceof ScriptError) return error.failure;
  return { message: error instanceof Error ? error.message : String(error), kind: "runtime", frames: [] };
}

function present(replay: Replay, { report, why }: RecordingFlags): void {
  if (report !== undefined) {
    writeReport(report, { ...replay, focus: why === undefined ? undefined : findActor(replay, why)?.id });
    process.stderr.write(`Wrote the replay to ${printableLine(report)}\n`);
  }
  if (why !== undefined) process.stdout.write(`${tellStory(replay, why)}\n`);
}
