import { EFFORTS } from "../running/effort.ts";
import { PLAIN_CHARACTER, type Subject } from "../running/subjects.ts";
import { Input } from "./input.ts";
import type { ClientPlan } from "./plan.ts";
import { dirtyVariables, runWaitingCode } from "./provoking.ts";
import { LOBBY, type Seat } from "./stage.ts";
import { craft, handle, showAll } from "./things.ts";
import type { Trials } from "./trials.ts";

/** Ticks for handling and crafting things one by one. Showing them is not counted: that is never left out. */
const TICKS_FOR_THINGS = 12000;
/** How many of the things that offer a mod's action each of the mods' characters handles. */
const THINGS_A_CHARACTER = 12;
export const LONG_WAIT = 150;
const SHORT_WAIT = 35;

export const PREDICTING: Seat = { character: PLAIN_CHARACTER, prediction: true };
const NOT_PREDICTING: Seat = { character: PLAIN_CHARACTER, prediction: false };

/** Everything that the client does, in an order that changes seats as seldom as it can. */
export class Tour {
  private readonly input: Input;
  /** The things on which the client was offered a mod's action. */
  private clicked: Subject[] = [];

  constructor(
    private readonly trials: Trials,
    private readonly plan: ClientPlan,
  ) {
    this.input = new Input(trials, trials.context.loader.sources);
  }

  run(): void {
    const { only, progress } = this.trials.context.setting;
    progress("bringing things to a client");
    this.meetThings();
    if (only?.includes("world") ?? true) {
      progress("pressing keys on a client");
      this.play();
    } else {
      for (const subject of this.clicked) handle(this.trials, NOT_PREDICTING, subject);
    }
    for (const character of [...this.plan.characters, ...this.plan.others]) {
      progress(`joining as ${character}`);
      if (this.plan.characters.includes(character)) this.playModsCharacter(character);
      else this.playGamesCharacter(character);
    }
  }

  private meetThings(): void {
    const { trials, plan } = this;
    const { stage, context } = trials;
    const seen = showAll(trials, PREDICTING, plan.prefabs);
    const limit = stage.work + TICKS_FOR_THINGS * EFFORTS[context.setting.effort].work;
    const hasTime = () => stage.work < limit;
    this.clicked = seen.filter((subject) => hasTime() && handle(trials, PREDICTING, subject));
    for (const recipe of plan.recipes) if (hasTime()) craft(trials, PREDICTING, recipe);
    if (!hasTime()) context.notRun.push({ kind: "handling some things on a client", why: "it needs --effort deep" });
  }

  private play(): void {
    const { trials, input } = this;
    const { stage } = trials;
    this.try(PREDICTING, "letting days and seasons pass on a client", "pass_time");
    input.pressAll({ seat: PREDICTING, when: "on a client", prepare: () => stage.stagehand("stock") }, true);
    dirtyVariables(trials, PREDICTING);
    runWaitingCode(trials, PREDICTING);

    const seat = this.try(NOT_PREDICTING, "playing on a client", "live", LONG_WAIT) ? NOT_PREDICTING : PREDICTING;
    if (seat === NOT_PREDICTING) {
      for (const subject of this.clicked) handle(trials, seat, subject);
      input.pressAll({ seat, when: "on a client" }, false);
    }
    this.playGhost(seat);

    const showLobby = () => stage.hands("show_lobby");
    const leave = () => {
      stage.stagehand("despawn");
      showLobby();
    };
    input.pressAll({ seat, when: "after the client's player has gone", prepare: leave }, true);
    input.pressAll({ seat: LOBBY, when: "before the client has a player", prepare: showLobby }, true);
    // That screen would stay under the next player's HUD.
    stage.spoil();
  }

  private playModsCharacter(character: string): void {
    const seat = { character, prediction: true };
    const doing = `playing ${character} on a client`;
    if (!this.try(seat, doing, "live", LONG_WAIT)) return;
    for (const subject of this.clicked.slice(0, THINGS_A_CHARACTER)) handle(this.trials, seat, subject);
    this.input.pressAll({ seat, when: `as ${character} on a client` }, true);
    this.playGhost(seat);
    this.try(seat, `reviving ${character} on a client`, "revive");
    dirtyVariables(this.trials, seat);
    this.try({ character, prediction: false }, doing, "live", SHORT_WAIT);
  }

  private playGamesCharacter(character: string): void {
    const seat = { character, prediction: true };
    if (!this.try(seat, `playing ${character} on a client`, "live", 0)) return;
    this.try(seat, `dying as ${character} on a client`, "haunt");
  }

  private playGhost(seat: Seat): void {
    if (!this.try(seat, `dying as ${seat.character} on a client`, "haunt")) return;
    const prepare = () => this.trials.stage.stagehand("haunt");
    this.input.pressAll({ seat, when: `as the ghost of ${seat.character} on a client`, prepare }, false);
  }

  /** A trial that is one function of stagehand.lua. */
  private try(seat: Seat, doing: string, name: string, ...args: unknown[]): boolean {
    return this.trials.run({ seat, doing, play: () => this.trials.stage.stagehand(name, ...args) });
  }
}
