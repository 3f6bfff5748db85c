import type { Link } from "../../engine/index.ts";
import { fromText, LuaError, runtimeError, type Table, type Value } from "../../vm/index.ts";
import type { Failure } from "../errors/script-error.ts";
import { Instance } from "../instance.ts";
import type { WorldOptions } from "../options.ts";
import type { Output } from "../output.ts";
import type { World } from "../world.ts";
import { carry } from "./carry.ts";
import { clientFiles, reachesClients } from "./client-mods.ts";

/** Where the game's scripts leave the world for clients to download, without its entities and tiles. */
const DOWNLOADED_SAVE = "server_temp/server_save";

export interface JoinOptions {
  /** Whether the client predicts its player's movement, which the game calls lag compensation. Default true. */
  prediction?: boolean;
  /** Ticks that a message takes, each way. Default 0. */
  delay?: number;
  /** Default false. */
  admin?: boolean;
  /** The player's name. Default "Client 1", "Client 2" and so on. */
  name?: string;
  /** A user whom the world's save knows gets their character back. */
  userid?: string;
}

/** A player's own copy of the game. It keeps its files from one connection to the next. */
export class Client extends Instance {
  readonly userid: string;
  readonly name: string;
  /** What it picks in the lobby. */
  character = "wilson";
  private connection: Link | undefined = undefined;

  constructor(
    public server: World,
    options: WorldOptions,
    output: Output,
    private readonly settings: JoinOptions & { userid: string; name: string },
  ) {
    super(options, { side: "client", library: server.library, mods: server.mods.filter(reachesClients), output });
    this.userid = settings.userid;
    this.name = settings.name;
  }

  get isConnected(): boolean {
    return this.connection !== undefined;
  }

  get link(): Link {
    if (!this.connection) throw runtimeError(`${fromText(this.name)} has left. Call rejoin on the client first.`);
    return this.connection;
  }

  /** The server's entity for this user, if they have one. */
  get player(): Table | undefined {
    return this.server.engine.playerOf(this.userid);
  }

  /** Starts Lua afresh and loads the server's world. Entities come with the ticks that follow. */
  connect(): void {
    const { server, userid, storage } = this;
    const { admin = false, delay = 0, prediction = true } = this.settings;
    for (const [file, text] of clientFiles(this.mods, server.modSettings)) storage.set(file, text);
    server.engine.connect({ userid, name: fromText(this.name), admin });
    this.startEngine({ role: "client", dedicated: false });
    this.connection = this.engine.linkTo(server.engine, userid, delay);
    try {
      this.loadScripts();
      this.bootStage("start_client", server.engine.storage.get(DOWNLOADED_SAVE), prediction);
    } catch (error) {
      this.disconnect();
      throw error;
    }
    this.phase = "idle";
  }

  /** Ends this side. What becomes of the player is the server's business. */
  disconnect(): void {
    if (!this.connection) return;
    this.connection.close();
    this.connection = undefined;
    this.server.engine.disconnect(this.userid);
    this.shutDown();
    this.phase = "new";
  }

  /** This side's share of the server's tick. */
  advance(): void {
    if (this.connection) this.running(() => this.engine.tick());
  }

  /** Runs Lua here. The arguments and the results are the server's values. Throws a LuaError. */
  run(source: string, args: Value[], name: string): Value[] {
    const { link, vm } = this;
    const given = carry(args, link);
    vm.resetBudget();
    return carry(
      this.running(() => vm.call(this.sources.loadText(source, name, "scenario"), ...given)),
      link,
    );
  }

  protected whereabouts(): Pick<Failure, "side" | "user"> {
    return { side: "client", user: this.name };
  }

  protected tick(): void {
    this.server.tick();
  }

  protected extendLua(): void {}

  protected override log(line: string): void {
    super.log(`[${fromText(this.name)}] ${line}`);
  }

  private running<T>(body: () => T): T {
    try {
      return this.owning(body);
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      // The server's Lua may catch it, and must get no table of this VM.
      if (typeof error.value === "object") error.value = fromText(error.message);
      this.connection?.mirror.reportMismatches();
      throw error;
    }
  }
}
