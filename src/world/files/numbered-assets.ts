import { readGameNames } from "../game-names.ts";
import { normalisePath } from "./lua-path.ts";

const NUMBERED = /^(?!\.\.|scripts\/)(.*\D)(\d+)(\.(?:xml|tex|zip))$/;

/**
 * Any path is taken for one of the game's assets, so a mod that counts upwards until a file is missing would never
 * stop. Its count ends where the game's recorded assets do.
 */
export class NumberedAssets {
  private next: string | undefined;

  isPastTheEnd(path: string, isModAsking: () => boolean): boolean {
    const [whole, stem, number, ending] = NUMBERED.exec(normalisePath(path)) ?? [];
    if (whole === undefined) return false;
    if (whole === this.next && isModAsking() && !readGameNames("assets").has(whole)) return true;
    this.next = stem + String(Number(number) + 1).padStart(number.length, "0") + ending;
    return false;
  }
}
