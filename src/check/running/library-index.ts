import { LuaFunction } from "../../vm/index.ts";
import { readGameNames } from "../../world/game-names.ts";
import type { World } from "../../world/index.ts";
import { entriesOf, field, type Registration } from "./hooks.ts";

const MOST_CARRIERS = 3;
const TRAIT = /(?:AddComponent|AddTag)\("(\w+)"|SetStateGraph\("(SG\w+)"|"(brains\/\w+)"/g;
const SETS_UP_A_WORLD = /TheWorld\.(net|shard)\s*=[^=]|\bTheWorld\s*=[^=]|:AddMap\(|\bMakeWorld(Network)?\(/;

/** Reads the library's own scripts, to learn which prefabs have what and how it pushes its events. */
export class LibraryIndex {
  private readonly texts = new Map<string, string>();
  private readonly actions = new Map<string, string[]>();
  private playerStates?: Set<string>;
  private byTrait?: Map<string, string[]>;

  constructor(private readonly world: World) {}

  hasPrefab(name: string): boolean {
    return field(this.world.vm.globals, "Prefabs", name, "fn") !== undefined;
  }

  /** Worlds and their network entities exist once, so they cannot be spawned into a running world. */
  isWorld(prefab: string): boolean {
    const textOf = (fn: LuaFunction): string => {
      const { chunk, firstLine, lastLine } = fn.prototype ?? {};
      if (!chunk || !firstLine) return "";
      const lines = (this.world.sandbox.read(chunk.name.replace(/^@/, "")) ?? "").split(/\r\n|\r|\n/);
      return lines.slice(firstLine - 1, lastLine).join("\n");
    };
    const make = field(this.world.vm.globals, "Prefabs", prefab, "fn");
    if (!(make instanceof LuaFunction)) return false;
    if (/prefabs\/(world|world_network|shard_network)\.lua$/.test(make.prototype?.chunk.name ?? "")) return true;
    const helpers = make.upvalues.map(({ store, index }) => store[index]).filter((up) => up instanceof LuaFunction);
    const namesWorld = ({ prototype }: LuaFunction) =>
      prototype?.body.constants.some((name) => name === "net" || name === "shard" || name === "AddMap");
    return [make, ...helpers].some((fn) => namesWorld(fn) && SETS_UP_A_WORLD.test(textOf(fn)));
  }

  /** The library's prefabs with a component, a tag, an `SGname` or a `brains/name`, the most ordinary first. */
  carriersOf(trait: string): string[] {
    this.byTrait ??= this.readTraits();
    return this.byTrait.get(trait) ?? [];
  }

  /** The components that offer an action, and those that its function works on. */
  componentsOf(action: string): string[] {
    if (!/^\w+$/.test(action)) return [];
    const collectors = this.read("componentactions.lua").split(/\n\s*(?=\w+ = function\(inst, doer)/);
    const offering = collectors.filter((text) => new RegExp(`ACTIONS\\.${action}\\b`).test(text));
    const body = this.read("actions.lua").split(`\nACTIONS.${action}.fn`)[1]?.split("\nend")[0] ?? "";
    const used = [...body.matchAll(/(?:target|invobject|targ)\.components\.(\w+)/g)].map((match) => match[1]);
    return [...new Set([...offering.flatMap((text) => /^\w+/.exec(text) ?? []), ...used])];
  }

  isPlayersState(name: string): boolean {
    this.playerStates ??= new Set(
      this.playersGraphs().flatMap((file) => [...this.read(file).matchAll(/name = "(\w+)"/g)].map((match) => match[1])),
    );
    return this.playerStates.has(name);
  }

  /** The actions that lead to a state of the player, or to an event that few components push. */
  actionsBehind({ kind, name }: Registration): string[] {
    const key = `${kind} ${name}`;
    if (!/^\w+$/.test(name)) return [];
    if (!this.actions.has(key)) this.actions.set(key, kind === "state" ? this.actionsInto(name) : this.pushersOf(name));
    return this.actions.get(key) ?? [];
  }

  /** Where one of these components pushes the event with no data. */
  barePush(event: string, components: string[]): string | undefined {
    const call = `:PushEvent("${event}")`;
    const name = components.find((one) => this.read(`components/${one}.lua`).includes(`inst${call}`));
    return name && `components/${name}.lua`;
  }

  private actionsInto(state: string): string[] {
    const handlers = this.playersGraphs().flatMap((file) => this.read(file).split("ActionHandler(ACTIONS.").slice(1));
    const names = new RegExp(`"${state}(_start|_pre)?"`);
    const leading = handlers.filter((text) => names.test(text.split(/\n}/)[0]));
    return leading.flatMap((text) => /^\w+/.exec(text) ?? []).slice(0, MOST_CARRIERS);
  }

  private pushersOf(event: string): string[] {
    const call = `:PushEvent("${event}"`;
    const files = this.world.library.scripts.list().filter((file) => /^components\/\w+\.lua$/.test(file));
    const methods = files.flatMap((file) => {
      const bodies = this.read(file).includes(call) ? this.read(file).split("\nfunction ") : [];
      const names = bodies.flatMap((body) => (body.includes(call) && /^\w+(:\w+\()/.exec(body)?.[1]) || []);
      return names.map((name) => file.slice("components/".length, -".lua".length) + name);
    });
    const actions = this.read("actions.lua").split("\nACTIONS.");
    const pushing = actions.filter((text) => [call, ...methods].some((one) => text.includes(one)));
    return pushing.flatMap((text) => /^(\w+)\.fn/.exec(text)?.[1] ?? []).slice(0, MOST_CARRIERS);
  }

  private playersGraphs(): string[] {
    return this.world.library.scripts.list().filter((file) => /^stategraphs\/.*wilson(?!ghost|_client)/.test(file));
  }

  private read(file: string): string {
    if (!this.texts.has(file)) this.texts.set(file, this.world.library.scripts.read(file)?.toString("latin1") ?? "");
    return this.texts.get(file) ?? "";
  }

  private readTraits(): Map<string, string[]> {
    const { globals } = this.world.vm;
    const generated = readGameNames("generated");
    const byFile = new Map<string, string[]>();
    for (const [name, prefab] of entriesOf(globals.get("Prefabs"))) {
      const make = field(prefab, "fn");
      const file =
        make instanceof LuaFunction && /^@?scripts\/(prefabs\/.*)/.exec(make.prototype?.chunk.name ?? "")?.[1];
      if (file) byFile.set(file, [...(byFile.get(file) ?? []), String(name)]);
    }
    const isOrdinary = (name: string) => generated.has(name) || field(globals, "AllRecipes", name) !== undefined;
    const entries = [...byFile].flatMap(([file, names]) => {
      const text = this.world.library.scripts.read(file)?.toString("latin1") ?? "";
      const name = names.find((one) => file === `prefabs/${one}.lua`) ?? names.sort().find(isOrdinary);
      if (!name || text.includes("event_server_data") || SETS_UP_A_WORLD.test(text)) return [];
      const traits = new Set([...text.matchAll(TRAIT)].map((match) => match[1] ?? match[2] ?? match[3]));
      // In a file of several prefabs, this one may not be the one with the trait.
      return { name, traits, rank: (isOrdinary(name) ? 0 : 1e5) + names.length * 5e3 + text.length };
    });
    const byTrait = new Map<string, string[]>();
    for (const { name, traits } of entries.sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1))) {
      for (const trait of traits) byTrait.set(trait, [...(byTrait.get(trait) ?? []), name].slice(0, MOST_CARRIERS));
    }
    return byTrait;
  }
}
