import { toText } from "../../vm/index.ts";
import { entriesOf } from "../running/hooks.ts";
import type { ModSource } from "../static/mod-source.ts";
import type { Seat } from "./stage.ts";
import type { Trials } from "./trials.ts";

type Kind = "key" | "control" | "button";

const MODIFIERS = [undefined, "shift", "ctrl", "alt"];
const MOST_WIDGETS = 60;
const PREFIXES: Record<Kind, string> = { key: "KEY_", control: "CONTROL_", button: "MOUSEBUTTON_" };
/** What a handler that hears everything is given, beside what the mods name. */
const USUAL: Record<Kind, string[]> = {
  key: ["KEY_A", "KEY_SPACE"],
  control: ["CONTROL_ACTION"],
  button: ["MOUSEBUTTON_LEFT", "MOUSEBUTTON_RIGHT"],
};
/** The controls that open the game's screens, and what a mod that patches each one names. */
const OPENERS: [RegExp, string][] = [
  [/mapscreen|mapwidget/, "CONTROL_MAP"],
  [/playerstatusscreen/, "CONTROL_SHOW_PLAYER_STATUS"],
  [/chatinputscreen/, "CONTROL_TOGGLE_SAY"],
  [/pausescreen/, "CONTROL_PAUSE"],
  [/craftingmenu/, "CONTROL_OPEN_CRAFTING"],
];

/** A moment in a client's life at which input can come. */
export interface Moment {
  seat: Seat;
  /** Such as "in the lobby". */
  when: string;
  /** Brings the moment about, in that seat. */
  prepare?(): void;
}

interface Press {
  kind: Kind;
  name: string;
  code: number;
}

/** Presses what the mods listen for, and clicks their widgets. */
export class Input {
  private readonly constants = new Map<string, number>();
  private readonly named: Set<string>;
  private readonly openers: string[];
  private readonly tapped = new Set<string>();

  constructor(
    private readonly trials: Trials,
    sources: ModSource[],
  ) {
    for (const [name, code] of entriesOf(trials.stage.client.vm.globals)) {
      if (typeof code === "number" && /^(KEY|CONTROL|MOUSEBUTTON)_/.test(String(name)))
        this.constants.set(String(name), code);
    }
    const texts = sources.flatMap((source) => source.files.map(({ path }) => source.read(path)));
    const settings = [...trials.stage.world.modSettings.values()].flatMap((options) => entriesOf(options));
    // An option names a key by its constant, its letter or its code.
    const chosen = settings.flatMap(([, value]) =>
      typeof value === "number" && value >= 32
        ? (this.nameOf("key", value) ?? [])
        : [toText(String(value)), `KEY_${value}`],
    );
    const isModInfo = (text: string) => text.includes("configuration_options") && text.includes("api_version");
    const code = texts.filter((text) => !isModInfo(text));
    this.named = new Set([...code.flatMap((text) => text.match(/\b(KEY|CONTROL|MOUSEBUTTON)_\w+/g) ?? []), ...chosen]);
    this.openers = OPENERS.flatMap(([module, control]) => (code.some((text) => module.test(text)) ? control : []));
  }

  /** With `isThorough`, each press is also made with each modifier key. */
  pressAll(moment: Moment, isThorough: boolean): void {
    const { trials } = this;
    const { stage } = trials;
    const { seat, when, prepare } = moment;
    let isPrepared = false;
    const run = (doing: string, play: () => void) =>
      trials.run({
        seat,
        doing,
        play() {
          if (!isPrepared) prepare?.();
          isPrepared = false;
          play();
          isPrepared = true;
        },
      });
    const modifiers = isThorough ? MODIFIERS : [undefined];
    const holding = (modifier?: string) => (modifier ? ` with ${modifier} held` : "");
    let presses: Press[] = [];
    let widgets: string[] = [];
    const look = () => {
      widgets = stage.hands<string[]>("widgets").filter((place) => !this.tapped.has(place));
    };
    const tapAll = (reveal: () => void, after: string) => {
      for (const place of widgets.slice(0, MOST_WIDGETS - this.tapped.size)) {
        this.tapped.add(place);
        for (const modifier of MODIFIERS) {
          run(`clicking the widget of ${place.replace(/^.*\//, "")}${holding(modifier)} ${after}`, () => {
            if (!stage.hands<string[]>("widgets").includes(place)) reveal();
            stage.hands("tap", place, modifier);
            stage.hands("close_screens");
          });
        }
      }
    };
    const isReady = run(`waiting ${when}`, () => {
      presses = this.pressesFor(stage.hands("listeners"), stage.client.player !== undefined);
      look();
    });
    if (!isReady) return;
    tapAll(() => {}, when);
    for (const { kind, name, code } of presses) {
      for (const modifier of modifiers) {
        const press = () => stage.hands("press", kind, code, modifier);
        widgets = [];
        const isSound = run(`pressing ${name}${holding(modifier)} ${when}`, () => {
          press();
          look();
          stage.hands("close_screens");
        });
        if (!isSound) break;
        tapAll(press, `after ${name}`);
      }
    }
  }

  private pressesFor(listeners: Record<Kind, (number | "any")[]>, hasPlayer: boolean): Press[] {
    return (Object.keys(PREFIXES) as Kind[]).flatMap((kind) => {
      const hearsAll = listeners[kind].includes("any");
      const names = [...(hearsAll ? [...USUAL[kind], ...this.named] : []), ...(hasPlayer ? this.openers : [])];
      const codes = [
        ...listeners[kind].filter((code) => code !== "any"),
        ...names.flatMap((name) => (name.startsWith(PREFIXES[kind]) ? (this.constants.get(name) ?? []) : [])),
      ];
      return [...new Set(codes)]
        .sort((a, b) => a - b)
        .map((code) => ({ kind, code, name: this.nameOf(kind, code) ?? `${kind} ${code}` }));
    });
  }

  private nameOf(kind: Kind, code: number): string | undefined {
    return [...this.constants].find(([name, value]) => value === code && name.startsWith(PREFIXES[kind]))?.[0];
  }
}
