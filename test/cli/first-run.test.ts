import { expect, test, vi } from "vitest";
import { progressReporter } from "../../src/world/chunk-cache.ts";

test("a long first run puts one line in the log, and a short one none", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const compiled = progressReporter();
  compiled(1000);
  const early = write.mock.calls.length;
  for (let second = 0; second < 60; second++) compiled(1000);
  const lines = write.mock.calls.flat();
  write.mockRestore();
  expect([early, lines]).toEqual([0, [expect.stringContaining("for the first time")]]);
});
