import type { Colour } from "../ground-colours.ts";
import type { Picture } from "./picture.ts";

const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_- ?";
/** Five rows of three dots, each row an octal digit. */
const GLYPHS =
  `25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 25552 65644 25563 65655
  34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247 61216 55711 74616 34757 71222 75757 75716 00007 00700
  00000 61202`.split(/\s+/);
const DOT = 2;
const SHADOW: Colour = [0, 0, 0];

export const LETTER = { width: 4 * DOT, height: 5 * DOT };

export function write(picture: Picture, text: string, left: number, top: number, colour: Colour): void {
  const letters = [...text.toUpperCase()];
  picture.fill(left - DOT, top - DOT, letters.length * LETTER.width + DOT, LETTER.height + 2 * DOT, SHADOW, 0.45);
  letters.forEach((letter, index) => {
    const rows = [...(GLYPHS.at(CHARACTERS.indexOf(letter)) ?? "")];
    for (const [row, dots] of rows.entries()) {
      for (const column of [0, 1, 2].filter((at) => Number(dots) & (4 >> at))) {
        picture.fill(left + index * LETTER.width + column * DOT, top + row * DOT, DOT, DOT, colour);
      }
    }
  });
}
