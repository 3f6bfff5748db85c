import { TICKS_PER_SECOND } from "../engine/index.ts";
import { fromText, toText } from "../vm/index.ts";
import { type Client, type Instance, UsageError, type World } from "../world/index.ts";
import { asChunk, isUnfinished } from "../world/snippets.ts";

const CONSOLE = "dstlab/console";

const HELP = `Type Lua. An expression prints its value, and an unfinished statement continues on the next line.
The game's console commands work, such as c_spawn("rabbit"), c_give("flint", 3), c_select() and c_sel(), and so does Lab.
Time passes only when you ask. Globals last from line to line, and locals do not.

.step [TICKS]    advance by ticks, 1 by default
.run SECONDS     advance by simulated seconds
.mouse X Z       move the point at which c_spawn spawns and c_select selects
.join [NAME]     a character joins from a client of their own
.client [N]      run what follows on a client, the newest by default
.server          run what follows on the server
.reload          save the world and load it again
.load FILE       run a Lua file
.break           drop an unfinished statement (or Ctrl+C)
.exit            leave (or Ctrl+D)`;

/** Turns lines of input into what happens in a world. It knows nothing of terminals. */
export class Session {
  isOver = false;
  private pending: string[] = [];
  private entries = 0;
  private client: Client | undefined = undefined;
  private mouse: number[];

  constructor(private readonly world: World) {
    this.mouse = world.callModule(CONSOLE, "open").map(Number);
  }

  get isContinuing(): boolean {
    return this.pending.length > 0;
  }

  /** Where Lua runs: on the chosen client, for as long as it is connected. */
  get side(): Instance {
    return this.client?.isConnected ? this.client : this.world;
  }

  get prompt(): string {
    return `${this.side === this.client ? this.client.name : ""}${this.isContinuing ? ">>" : ">"} `;
  }

  /** Gives the text to print, if any. Throws a ScriptError or a UsageError, after which the session can go on. */
  enter(line: string): string | undefined {
    const [, command, rest] = /^\s*\.([a-z]+)(?:\s+(.*?))?\s*$/.exec(line) ?? [];
    // Inside a statement, `.name` is Lua.
    if (command && (!this.isContinuing || command === "break")) return this.obey(command, rest ?? "");
    this.pending.push(this.isContinuing ? line : line.replace(/^\s*=/, ""));
    return isUnfinished(this.world.vm, this.pending.join("\n")) ? undefined : this.flush();
  }

  /** Runs what has been entered, finished or not. */
  flush(): string | undefined {
    const source = this.pending.join("\n");
    this.cancel();
    if (source.trim() === "") return undefined;
    const { side } = this;
    // On a client, that would override the pointer of Lab.hover.
    if (side === this.world) side.callModule(CONSOLE, "point_at", ...this.mouse);
    const results = side.evaluate(asChunk(side.vm, source), `(input ${++this.entries})`);
    return results.length === 0 ? undefined : toText(String(side.callModule(CONSOLE, "show", ...results)[0]));
  }

  cancel(): void {
    this.pending = [];
  }

  addPlayer(character: string, hasClient = false): void {
    this.world.callModule("dstlab/lab", hasClient ? "join" : "player", fromText(character));
  }

  private obey(command: string, rest: string): string | undefined {
    switch (command) {
      case "help":
        return HELP;
      case "step":
        return this.advance(numbersIn(rest || "1", 1, ".step TICKS")[0]);
      case "run":
        return this.advance(numbersIn(rest, 1, ".run SECONDS")[0] * TICKS_PER_SECOND);
      case "mouse":
        this.mouse = numbersIn(rest, 2, ".mouse X Z");
        return undefined;
      case "join":
        this.addPlayer(rest || "wilson", true);
        return undefined;
      case "client":
        this.client = this.clientNumbered(rest);
        return undefined;
      case "server":
        this.client = undefined;
        return undefined;
      case "reload":
        this.world.callModule("dstlab/lab", "reload");
        return undefined;
      case "load":
        if (rest === "") throw new UsageError("write it as .load FILE.");
        this.world.runScenario(rest);
        return undefined;
      case "break":
        this.cancel();
        return undefined;
      case "exit":
        this.isOver = true;
        return undefined;
      default:
        throw new UsageError(`there is no command .${command}. Type .help for the list.`);
    }
  }

  private clientNumbered(text: string): Client {
    const { all, connected } = this.world.clients;
    const client = text === "" ? connected.at(-1) : all[numbersIn(text, 1, ".client N")[0] - 1];
    if (!client?.isConnected) throw new UsageError("there is no such client. Type .join to add one.");
    return client;
  }

  private advance(ticks: number): undefined {
    if (ticks < 0) throw new UsageError("time only goes forward. Give 0 or more.");
    this.world.step(Math.round(ticks));
  }
}

function numbersIn(text: string, count: number, usage: string): number[] {
  const numbers = (text.match(/[^\s,]+/g) ?? []).map(Number);
  if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
  throw new UsageError(`write it as ${usage}, with ${count === 1 ? "a number" : "numbers"}.`);
}
