import { toText } from "../../vm/index.ts";
import type { Entity, Point } from "../entities/entity.ts";
import type { Part } from "../entities/part.ts";
import { definePart, definePlainPart } from "../surface/engine-class.ts";
import {
  answers,
  fixed,
  presents,
  recall,
  recalls,
  recorded,
  remember,
  remembers,
  reports,
  unrecorded,
} from "../surface/method.ts";

const DEFAULT_FONT_SIZE = 30;
const CHARACTER_WIDTH = 0.4;
const DEFAULT_IMAGE_SIZE = 64;
const KEY_BACKSPACE = 8;

function worldScale(entity: Entity | undefined): Point {
  if (!entity) return [1, 1, 1];
  const [x, y, z] = worldScale(entity.parent);
  return [x * entity.scaleX, y * entity.scaleY, z * entity.scaleZ];
}

function screenPosition({ parent, x, y, z }: Entity): Point {
  if (!parent) return [x, y, z];
  const [parentX, parentY, parentZ] = screenPosition(parent);
  const [scaleX, scaleY, scaleZ] = worldScale(parent);
  return [parentX + x * scaleX, parentY + y * scaleY, parentZ + z * scaleZ];
}

/** A widget keeps its place in the same fields as a Transform, but no search finds it. */
const UI_TRANSFORM = definePart<Entity>("UITransform", (entity) => entity, {
  SetPosition: presents("nnN", (entity, x, y, z) => entity.place(x, y, z ?? 0)),
  GetLocalPosition: reports("", (entity) => [entity.x, entity.y, entity.z]),
  GetWorldPosition: reports("", screenPosition),
  SetScale: presents("nnN", (entity, x, y, z) => entity.setScale(x, y, z ?? 1)),
  GetScale: reports("", (entity) => [entity.scaleX, entity.scaleY, entity.scaleZ]),
  GetWorldScale: reports("", worldScale),
  SetRotation: presents("n", (entity, degrees) => entity.setRotation(degrees)),
  GetRotation: reports("", (entity) => entity.rotation),
  ...recorded({
    ClearScissor: "",
    SetFacing: "n",
    SetHAnchor: "n",
    SetMaxPropUpscale: "n",
    SetScaleMode: "n",
    SetScissor: "nnnn",
    SetVAnchor: "n",
  }),
  ...unrecorded({ UpdateTransform: "" }),
});

function textOf({ entity }: Part): string {
  return String(recall(entity, "text")[0] ?? "");
}

/** The text is the entity's, since an edit box and its label show the same one. */
function setText({ entity }: Part, text: string): void {
  remember(entity, "text", [text]);
}

/** There are no fonts here, so every character is taken to be equally wide. */
function measure(part: Part): [number, number] {
  const size = Number(recall(part, "size")[0] ?? DEFAULT_FONT_SIZE);
  const lines = toText(textOf(part)).split("\n");
  return [Math.max(...lines.map((line) => line.length)) * size * CHARACTER_WIDTH, lines.length * size];
}

const TEXT_WIDGET = definePlainPart("TextWidget", {
  SetString: presents("s", setText),
  GetString: reports("", textOf),
  SetSize: remembers("size", "n"),
  SetRegionSize: remembers("region", "nn"),
  ResetRegionSize: presents("", (part) => {
    part.settings?.delete("region");
  }),
  GetRegionSize: reports("", (part) => [...(part.settings?.get("region") ?? measure(part))]),
  HasOverflow: answers(false),
  ...recorded({
    EnableWhitespaceWrap: "b",
    EnableWordWrap: "b",
    SetColour: "nnnN",
    SetEditCursorColour: "nnnn",
    SetFont: "s",
    SetHAnchor: "n",
    SetHorizontalSqueeze: "n",
    SetVAnchor: "n",
    ShowEditCursor: "b",
  }),
});

const TEXT_EDIT_WIDGET = definePlainPart("TextEditWidget", {
  SetString: presents("s", setText),
  GetString: reports("", textOf),
  OnTextInput: presents("s", (part, text) => setText(part, textOf(part) + text)),
  OnKeyDown: presents("n", (part, key) => {
    if (key === KEY_BACKSPACE) setText(part, textOf(part).replace(/.[\x80-\xbf]*$/s, ""));
  }),
  GetEditCursorPos: reports("", (part) => textOf(part).length),
  ...recorded({
    EnableScrollEditWindow: "b",
    OnKeyUp: "n",
    SetEditCursorPos: "n",
    SetForceUpperCase: "b",
    SetPassword: "b",
  }),
});

const PICTURE = {
  SetSize: remembers("size", "nn"),
  GetSize: recalls("size", DEFAULT_IMAGE_SIZE, DEFAULT_IMAGE_SIZE),
  ...recorded({ SetHAnchor: "n", SetTint: "nnnn", SetVAnchor: "n" }),
};

const IMAGE_WIDGET = definePlainPart("ImageWidget", {
  ...PICTURE,
  ...recorded({
    EnableEffectParams: "b",
    EnableEffectParams2: "b",
    SetAlphaRange: "nn",
    SetBlendMode: "n",
    SetEffect: "s",
    SetEffectParams: "nnnn",
    SetEffectParams2: "nnnn",
    SetRadiusForRayTraces: "N",
    SetTexture: "shH",
    SetTextureHandle: "a",
    SetUVMode: "n",
    SetUVScale: "nn",
  }),
});

const VIDEO_WIDGET = definePlainPart("VideoWidget", {
  ...PICTURE,
  ...fixed({ IsDone: true }),
  ...recorded({ Load: "s", Pause: "", Play: "", Stop: "" }),
});

export const WIDGET_PARTS = [UI_TRANSFORM, TEXT_WIDGET, TEXT_EDIT_WIDGET, IMAGE_WIDGET, VIDEO_WIDGET];
