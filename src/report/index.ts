export { checkWritable } from "./output-file.ts";
export { writeMap } from "./picture/write-map.ts";
export { Recording, type RecordingOptions } from "./recording.ts";
export type { Replay } from "./replay/replay.ts";
export { findActor, tellStory } from "./story.ts";
export { writeReport } from "./write-report.ts";
