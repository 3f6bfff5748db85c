import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CHROMIUM } from "../../scripts/support/chromium.ts";
import { TIMEOUT } from "../support/dstlab.ts";
import { folderWith } from "../support/files.ts";
import { AWKWARD, readTrace, runMoody } from "./support.ts";

const MARKS = { R: "running", S: "succeeded", F: "failed", W: "waiting", "!": "crashed", "-": "not visited" };
const PATIENCE = { timeout: 30_000 };

describe.skipIf(!CHROMIUM)("the replay page (needs Chromium on the PATH, or CHROMIUM)", { timeout: TIMEOUT }, () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  }, TIMEOUT);
  afterAll(() => browser?.close(), TIMEOUT);

  async function open(scenario: string, ...flags: string[]) {
    const folder = folderWith({});
    const [report, traceFile] = [join(folder, "run.html"), join(folder, "run.jsonl")];
    const { code } = await runMoody(scenario, "--report", report, "--trace", traceFile, ...flags);
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, offline: true });
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(report).href);
    const tick = async () => Number(await page.getByRole("slider").inputValue());
    return { code, page, problems, tick, trace: readTrace(traceFile) };
  }

  test("selecting and scrubbing show the marks that the trace has", async () => {
    const { page, problems, tick, trace } = await open("moods");
    const marked = () => page.locator("[data-node]").evaluateAll((rows) => rows.map((row) => row.dataset.mark));
    const scrub = (to: number) => page.getByRole("slider").fill(String(to));
    const recorded = (id: number, at: number) =>
      [...trace.findLast((one) => one.type === "think" && one.id === id && one.tick <= at).marks].map((m) => MARKS[m]);

    await page.getByLabel("Creature").selectOption("2");
    await scrub(60);
    expect(await marked()).toEqual(recorded(2, 60));
    expect(await page.locator(".row.tip").innerText()).toMatch(/StandStill\s+moodybrain.lua:22/);

    await page.getByLabel("Creature").selectOption("1");
    const thinks = trace.filter(({ type, id }) => type === "think" && id === 1);
    const oneOfEach = new Map(thinks.map((think) => [think.marks, think.tick]));
    expect(oneOfEach.size).toBeGreaterThan(5);
    for (const at of oneOfEach.values()) {
      await scrub(at);
      expect(await marked(), `tick ${at}`).toEqual(recorded(1, at));
    }

    await scrub(oneOfEach.get("R-------R-"));
    expect(await page.locator('[data-node="2"]').innerText()).toContain("“Angry” is false (inst.angry)");

    await scrub(60);
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Shift+ArrowRight");
    expect(await tick()).toBe(91);
    await page.keyboard.press("Space");
    await expect.poll(tick, PATIENCE).toBeGreaterThan(93);
    await page.keyboard.press("Home");

    const failure = trace.find(({ reason }) => reason === "LOCKED");
    await page.getByRole("button", { name: "Story" }).click();
    await page.getByRole("button", { name: /LOCKED/ }).click();
    expect(await tick()).toBe(failure.tick);

    const timeline = page.getByLabel("Timeline");
    const lanes = await timeline.boundingBox();
    await timeline.click({ position: { x: lanes.width / 2, y: 4 } });
    expect(Math.abs((await tick()) - (trace[1].tick + trace.at(-1).tick) / 2)).toBeLessThan(2);

    await page.getByRole("button", { name: "Coverage" }).click();
    expect(await page.locator(".flips").innerText()).toMatch(/flips \d+ times .*Angry › StandStill ⇄ Wander/);
    expect(await page.locator('[data-verdict="never tried"]').innerText()).toMatch(
      /StandStill\s+never tried\s+moodybrain.lua:26/,
    );

    // The map opens fitted to where the creatures went. It is dragged, and the second one is then clicked.
    const map = await page.getByLabel("Map").boundingBox();
    const ys = trace.filter(({ type, id }) => type === "move" && id <= 2).map(({ z }) => z);
    const xs = trace.filter(({ type, id }) => type === "move" && id <= 2).map(({ x }) => x);
    const [across, down] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values) + 10);
    const scale = Math.min(map.width / across, map.height / down, 24);
    const middle = (values: number[]) => (Math.max(...values) + Math.min(...values)) / 2;
    const [x, y] = [map.x + map.width / 2 + (-12 - middle(xs)) * scale, map.y + map.height / 2 - middle(ys) * scale];
    await page.mouse.move(map.x + 20, map.y + 20);
    await page.mouse.down();
    await page.mouse.move(map.x + 80, map.y + 60);
    await page.mouse.up();
    await page.mouse.click(x + 60, y + 40);
    expect(await page.getByLabel("Creature").inputValue()).toBe("2");
    expect(problems).toEqual([]);
  });

  test("it opens on the creature of --why, plays after a tab is clicked, and cuts no reason short", async () => {
    const { page, tick, trace } = await open("moods", "--why", "moody#2");
    expect(await page.getByLabel("Creature").inputValue()).toBe("2");

    await page.getByLabel("Creature").selectOption("1");
    await page.getByRole("slider").fill(String(trace.find(({ marks }) => marks === "R-------R-").tick));
    const isCut = (reason: HTMLElement) => {
      reason.append(" and so on".repeat(30));
      return reason.scrollWidth > reason.clientWidth || reason.scrollHeight > reason.clientHeight + 1;
    };
    expect(await page.locator(".reason").first().evaluate(isCut)).toBe(false);

    for (const press of ["click", "focus"]) {
      await page.keyboard.press("Home");
      const start = await tick();
      await page.getByRole("button", { name: "Story" })[press]();
      await page.keyboard.press("Space");
      await expect.poll(tick, PATIENCE).toBeGreaterThan(start);
      await page.keyboard.press("Tab");
    }
  });

  test("a crash opens at the node that crashed, and a mod's text stays text", async () => {
    const { code, page, problems, tick, trace } = await open("crash");
    expect(code).toBe(1);
    expect(await tick()).toBe(trace.at(-1).tick);
    expect(await page.getByLabel("Creature").inputValue()).toBe("2");
    expect(await page.locator(".row.tip").getAttribute("data-mark")).toBe("crashed");
    expect(await page.locator(".row.tip").innerText()).toContain("Break");
    expect(await page.getByRole("alert").innerText()).toMatch(/moodybrain.lua:12 <\/script><img src=x onerror="/);

    expect(await page.locator('[data-node="5"] .label').textContent()).toBe(AWKWARD);
    expect(await page.locator('[data-fact="name"] dd').textContent()).toBe(AWKWARD);
    await page.getByRole("button", { name: "Story" }).click();
    expect(await page.locator(".entry.event").last().textContent()).toContain(AWKWARD);
    expect([await page.locator("img").count(), problems]).toEqual([0, []]);
    expect(await page.title()).toContain("crash.lua");
  });
});
