import { posix } from "node:path";
import { fromText, toText } from "../../vm/index.ts";
import { likelyName, suggesting } from "../../world/errors/near-miss.ts";
import type { Finding, Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { holds, ModArt } from "./mod-art.ts";
import { silentWarning } from "./warning.ts";

/** A path as Lua has it, relative to the mod. */
export function withinMod(path: string): string {
  return posix.normalize(path.replaceAll("\\", "/")).replace(/^\.\.\/mods\/[^/]+\//, "");
}

/** A finding if the atlas is the mod's and lacks the image. With no `place`, the atlas is the file to change. */
export function findMissingElement(source: ModSource, path: string, image: string, place?: Place): Finding[] {
  const art = ModArt.of(source);
  const atlas = withinMod(path);
  const elements = art.elementsOf(atlas);
  if (!elements || holds(elements, image)) return [];
  const guess = elements.length === 1 ? elements[0] : likelyName(image, elements);
  const holder = art.atlasHolding(image);
  return [
    silentWarning(
      "unknown-image",
      place ??
        source.placeOfText(fromText(atlas), guess ? `"${fromText(guess)}"` : "<Element") ??
        source.place(atlas, 1),
      `the atlas ${atlas} has no element '${image}', so the image is blank`,
      holder
        ? `It is in ${holder}.`
        : suggesting(guess, "The name in the code and the Element's name must be the same."),
    ),
  ];
}

/** Finds images that the source names together with an atlas, and map icons, that the mod's atlases lack. */
export function findMissingImages(source: ModSource): Finding[] {
  const pairs = source.files.flatMap(({ path, facts }) =>
    (source.isReachable(path) ? (facts?.images ?? []) : []).flatMap(({ atlas, image, line }) =>
      findMissingElement(source, toText(atlas), toText(image), source.place(path, line)),
    ),
  );
  return [...pairs, ...source.argumentsOf(/^SetIcon$/).flatMap(({ text, place }) => findMapIcon(source, text, place))];
}

/** The game's own map icons end in .png, and those that mods compile end in .tex. */
function findMapIcon(source: ModSource, icon: string, place: Place): Finding[] {
  const art = ModArt.of(source);
  if (!icon.endsWith(".tex") || art.atlasHolding(icon)) return [];
  const atlases = source.argumentsOf(/^AddMinimapAtlas$/).map(({ text }) => art.elementsOf(withinMod(text)));
  const guess = likelyName(
    icon,
    atlases.flatMap((elements) => elements ?? []),
  );
  if (guess === undefined || atlases.includes(undefined)) return [];
  const message = `no atlas of the mod has the map icon '${icon}', so the map shows nothing`;
  return [silentWarning("unknown-image", place, message, suggesting(guess))];
}
