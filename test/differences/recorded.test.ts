import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { describe as describeDifference } from "../../scripts/differences/compare.ts";
import { isCalledIn, RECORDINGS, readRecording, replay } from "../../scripts/differences/recording.ts";
import { Stage } from "../../scripts/differences/stage.ts";
import { builtInSubjects, FUNCTION_FILES } from "../../scripts/differences/subjects.ts";
import { GAME } from "../support/dstlab.ts";

const recorded = readdirSync(RECORDINGS).map((file) => file.replace(/\.txt$/, ""));
const builtIn = new Stage();

const differencesOn = (stage: Stage, subject: string) =>
  replay(readRecording(subject), stage).map(describeDifference).join("\n\n");

test("every public method is in a recording, or listed there with the reason", () => {
  const missing = [...builtInSubjects(builtIn)].flatMap(([subject, methods]) => {
    if (!recorded.includes(subject)) return subject;
    if (FUNCTION_FILES.includes(subject)) return [];
    const { sequences, uncalled } = readRecording(subject);
    const [lines, excused] = [sequences.flatMap((one) => one.lines), Object.values(uncalled).flat()];
    return methods
      .filter((name) => !isCalledIn(lines, name) && !excused.includes(name))
      .map((name) => `${subject}:${name}`);
  });
  expect(missing, "run: node scripts/differences.mjs --game PATH --record SUBJECT").toEqual([]);
});

describe("the built-in library does what the game's scripts did", () => {
  for (const subject of recorded) {
    test(subject, () => expect(differencesOn(builtIn, subject)).toBe(""));
  }
});

test.skipIf(!GAME)("the game's scripts still do what was recorded (needs DSTLAB_GAME)", () => {
  const game = new Stage({ game: GAME });
  expect(recorded.map((subject) => differencesOn(game, subject)).filter(Boolean)).toEqual([]);
});
