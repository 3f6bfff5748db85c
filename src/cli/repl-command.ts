import { existsSync } from "node:fs";
import { createInterface, type Interface } from "node:readline";
import { complete } from "../repl/completion.ts";
import { HISTORY_SIZE, History } from "../repl/history.ts";
import { Session } from "../repl/session.ts";
import { toText } from "../vm/index.ts";
import { printable, World } from "../world/index.ts";
import { EXIT, exitCodeAfter } from "./exit-code.ts";
import type { ReplFlags } from "./tool-flags.ts";
import { toWorldOptions } from "./world-flags.ts";

export async function replCommand(given: string[], flags: ReplFlags): Promise<number> {
  const mods = given.length === 0 && existsSync("modinfo.lua") ? ["."] : given;
  const world = World.create({ ...toWorldOptions(mods, flags), clientModsOnServer: !flags.join });
  const session = new Session(world);
  if (flags.player !== false) session.addPlayer(flags.player, flags.join);

  let exitCode: number = EXIT.fine;
  const attempt = (work: () => string | undefined) => {
    try {
      const text = work();
      if (text !== undefined) process.stdout.write(`${printable(text)}\n`);
    } catch (error) {
      const code = exitCodeAfter(error);
      exitCode ||= code;
    }
  };

  const isTyped = process.stdin.isTTY === true;
  const input = isTyped ? openTerminal(world, session) : createInterface({ input: process.stdin, crlfDelay: Infinity });
  for await (const line of input) {
    attempt(() => session.enter(line));
    if (session.isOver) break;
    if (isTyped) prompt(input, session);
  }
  input.close();
  // A script's mistakes must fail it. A person has seen theirs, and moved on.
  if (isTyped) return EXIT.fine;
  attempt(() => session.flush());
  return exitCode;
}

function openTerminal(world: World, session: Session): Interface {
  const history = new History((text) => process.stderr.write(`warning: ${printable(text)}\n`));
  const terminal = createInterface({
    input: process.stdin,
    output: process.stderr,
    history: history.lines,
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
    completer: (line: string) => complete(session.side.vm.globals, line),
  });
  terminal.on("history", (lines) => history.save(lines));
  terminal.on("SIGINT", () => {
    if (terminal.line === "" && !session.isContinuing) return terminal.close();
    session.cancel();
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    prompt(terminal, session);
  });
  const library = world.library.kind === "game" ? "the game's scripts" : "the built-in library";
  const mods = world.mods.map(({ folder }) => toText(folder)).join(", ") || "no mods";
  process.stderr.write(printable(`A world on ${library}, with ${mods}. Type .help for help.\n`));
  prompt(terminal, session);
  return terminal;
}

function prompt(terminal: Interface, session: Session): void {
  terminal.setPrompt(session.prompt);
  // Lines that were typed ahead still run after Ctrl+D has closed the terminal.
  if (!process.stdin.isPaused()) terminal.prompt();
}
