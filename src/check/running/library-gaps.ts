import type { Failure, World } from "../../world/index.ts";
import { readGameNames } from "../game-names.ts";

const MISSING_MEMBER = /(?:method|field) '(\w+)' \(a nil value\)/;

/**
 * The built-in library has not all of the game's methods and fields. When a mod fails for want of one that the game
 * defines and the library never mentions, the lack is the library's.
 */
export class LibraryGaps {
  private gameMembers?: Set<string>;
  private libraryWords?: Set<string>;

  constructor(private readonly library: World["library"]) {}

  explain(failure: Failure): Failure {
    if (this.library.kind === "game" || failure.kind !== "runtime") return failure;
    const name = MISSING_MEMBER.exec(failure.message)?.[1];
    if (name === undefined || !this.isOnlyTheGames(name)) return failure;
    const message = `the field "${name}" is the game's, and the built-in library lacks it. Run with --game PATH.`;
    return { ...failure, kind: "unsupported", message, missing: { kind: "field", name } };
  }

  private isOnlyTheGames(name: string): boolean {
    this.gameMembers ??= readGameNames("members");
    if (!this.gameMembers.has(name)) return false;
    const { scripts } = this.library;
    this.libraryWords ??= new Set(
      scripts
        .list()
        .filter((file) => !/^(gamenames|dstlab)\//.test(file))
        .flatMap((file) => scripts.read(file)?.toString("latin1").match(/\w+/g) ?? []),
    );
    return !this.libraryWords.has(name);
  }
}
