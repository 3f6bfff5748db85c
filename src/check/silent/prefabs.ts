import { fromText } from "../../vm/index.ts";
import { nearMiss, suggesting } from "../../world/errors/near-miss.ts";
import { readGameList, readGameNames } from "../../world/game-names.ts";
import type { Finding, Place } from "../finding.ts";
import type { ModSource } from "../static/mod-source.ts";
import { findMissingElement, withinMod } from "./images.ts";
import { holds, ModArt } from "./mod-art.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { silentWarning } from "./warning.ts";

/** What a player would see of a prefab, as lua/tools/dstlab/check/looks.lua finds it. */
export interface Looks {
  /** The key of STRINGS.NAMES that it needs and that is not set. */
  missing_name?: string;
  icon?: { atlas: string; image: string };
}

/** Judges the names and icons of a mod's prefabs. */
export class LooksJudge {
  private gameImages?: Set<string>;

  constructor(
    private readonly source: ModSource,
    private readonly vocabulary: Vocabulary,
    /** The images in one of the game's atlases, where an install has it. */
    private readonly gameAtlas: (path: string) => string[] | undefined,
  ) {}

  judge(prefab: string, { missing_name, icon }: Looks): Finding[] {
    return [
      ...(missing_name === undefined ? [] : [this.missingName(prefab, missing_name)]),
      ...(icon ? this.findMissingIcon(prefab, icon.atlas, icon.image) : []),
    ];
  }

  private missingName(prefab: string, key: string): Finding {
    const { source, vocabulary } = this;
    const isUnused = (other: string) => other !== other.toUpperCase() || !vocabulary.prefab.has(other.toLowerCase());
    const keys = source.keysSetIn("NAMES");
    const slip = nearMiss(key, [...keys.keys()].filter(isUnused));
    return silentWarning(
      "missing-name",
      (slip && keys.get(slip)) || this.definitionOf(prefab),
      `${prefab} has no name, so players see "MISSING NAME"`,
      slip ? `The mod sets STRINGS.NAMES.${slip}. The key must be ${key}.` : `Set STRINGS.NAMES.${key} in modmain.lua.`,
    );
  }

  private findMissingIcon(prefab: string, atlas: string, image: string): Finding[] {
    const { source } = this;
    const art = ModArt.of(source);
    const name = image.replace(/\.tex$/, "");
    const choice = name === prefab ? undefined : this.placeInPrefab(prefab, "imagename", name);
    if (atlas.startsWith("../mods/") || art.elementsOf(withinMod(atlas))) {
      return findMissingElement(
        source,
        atlas,
        image,
        choice ?? this.placeInPrefab(prefab, "atlasname", withinMod(atlas)),
      );
    }

    const holder = art.atlasHolding(image);
    // Without the game's atlases, a mod's own search for an image stops at the first of them.
    const searches = source.files.some(({ facts }) => facts?.assigned.has("GetInventoryItemAtlas"));
    const elements = this.gameAtlas(atlas);
    this.gameImages ??= new Set([...readGameNames("images"), ...readGameList("prefabs")]);
    if (elements ? holds(elements, image) : this.gameImages.has(name.toLowerCase()) || (holder && searches)) return [];
    const slip = holder ? undefined : nearMiss(name, this.gameImages);
    if (!elements && name !== prefab && !holder && !slip) return [];
    const register = `RegisterInventoryItemAtlas("${holder ?? `images/inventoryimages/${name}.xml`}", "${image}")`;
    return [
      silentWarning(
        "missing-icon",
        choice ?? this.definitionOf(prefab),
        `${prefab} has no icon: the game looks for ${image} in its own atlases, so the item shows as an empty slot`,
        suggesting(
          name === prefab ? undefined : slip,
          `${holder ? "Call" : "Add an atlas and call"} ${register}, or set inventoryitem.atlasname.`,
        ),
      ),
    ];
  }

  private definitionOf(prefab: string): Place {
    return this.source.declarationOf(prefab) ?? this.source.placeOfPrefab(prefab);
  }

  /** The line of the prefab's file that gives a field this text. */
  private placeInPrefab(prefab: string, field: string, text: string): Place | undefined {
    const { file = "" } = this.definitionOf(prefab);
    return this.source.placeOfText(fromText(file), field, fromText(text));
  }
}
