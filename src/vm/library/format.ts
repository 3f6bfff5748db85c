import { argumentError, checkNumber, checkString } from "../runtime/arguments.ts";
import { chargeBytes } from "../runtime/budget.ts";
import { runtimeError } from "../runtime/errors.ts";
import { formatExponential, formatFixed, formatGeneral, isNegative } from "../values/numbers.ts";
import type { Value } from "../values/value.ts";

interface Directive {
  flags: string;
  width: number;
  precision: number | undefined;
  letter: string;
}

const DIRECTIVE = /([-+ #0]*)(\d{0,2})(?:\.(\d{0,2}))?(.?)/sy;
const MOST_FLAGS = 5;
const RADIX: Record<string, number> = { o: 8, u: 10, x: 16, X: 16 };
const QUOTED: Record<string, string> = { "\r": "\\r", "\0": "\\000" };

export function format(...args: Value[]): string {
  const template = checkString(args[0], 1);
  let result = "";
  let at = 0;
  let position = 1;
  for (let percent = template.indexOf("%"); percent >= 0; percent = template.indexOf("%", at)) {
    result += template.slice(at, percent);
    const letter = template[percent + 1];
    at = percent + 2;
    if (letter === "%") {
      result += "%";
      continue;
    }
    if (++position > args.length) throw argumentError(position, "no value");
    const value = args[position - 1];
    if (letter === "s") {
      result += formatString(checkString(value, position), undefined);
    } else {
      const directive = readDirective(template, percent + 1);
      at = DIRECTIVE.lastIndex;
      result += formatValue(directive, value, position);
    }
  }
  chargeBytes(result.length + template.length);
  return result + template.slice(at);
}

function readDirective(template: string, start: number): Directive {
  DIRECTIVE.lastIndex = start;
  const [, flags, width, precision, letter] = DIRECTIVE.exec(template) as RegExpExecArray;
  if (flags.length > MOST_FLAGS) throw runtimeError("invalid format (repeated flags)");
  if (letter >= "0" && letter <= "9") throw runtimeError("invalid format (width or precision too long)");
  return { flags, width: Number(width), precision: precision === undefined ? undefined : Number(precision), letter };
}

function formatValue(directive: Directive, value: Value, position: number): string {
  switch (directive.letter) {
    case "c":
      return pad(directive, "", String.fromCharCode(checkNumber(value, position) & 255), false).split("\0", 1)[0];
    case "d":
    case "i":
    case "o":
    case "u":
    case "x":
    case "X":
      return formatInteger(directive, checkNumber(value, position));
    case "e":
    case "E":
    case "f":
    case "g":
    case "G":
      return formatFloat(directive, checkNumber(value, position));
    case "q":
      return `"${checkString(value, position).replace(/["\\\n\r\0]/g, (char) => QUOTED[char] ?? `\\${char}`)}"`;
    case "s":
      return pad(directive, "", formatString(checkString(value, position), directive.precision), false);
    default:
      throw runtimeError(`invalid option '%${directive.letter}' to 'format'`);
  }
}

/** Lua 5.1 sends all but long strings through C, which stops at a zero byte. */
function formatString(text: string, precision: number | undefined): string {
  if (precision === undefined && (text.length >= 100 || !text.includes("\0"))) return text;
  return text.slice(0, precision).split("\0", 1)[0];
}

function formatInteger(directive: Directive, value: number): string {
  const { flags, precision, letter } = directive;
  const radix = RADIX[letter];
  const whole = Math.abs(value) < (radix && value > 0 ? 2 ** 64 : 2 ** 63) ? Math.trunc(value) : -(2 ** 63);
  let digits: string;
  if (radix) digits = BigInt.asUintN(64, BigInt(whole)).toString(radix);
  else digits = String(Math.abs(whole) < 2 ** 53 ? Math.abs(whole) : BigInt(Math.abs(whole)));
  digits = precision === 0 && whole === 0 ? "" : digits.padStart(precision ?? 0, "0");
  let prefix = radix ? "" : signOf(flags, whole < 0);
  if (flags.includes("#") && radix === 16 && whole !== 0) prefix = "0x";
  if (flags.includes("#") && radix === 8 && !digits.startsWith("0")) prefix = "0";
  const text = pad(directive, prefix, digits, precision === undefined);
  return letter === "X" ? text.toUpperCase() : text;
}

function formatFloat(directive: Directive, value: number): string {
  const { flags, precision = 6, letter } = directive;
  const size = Math.abs(value);
  const keepsPoint = flags.includes("#");
  let digits: string;
  if (!Number.isFinite(size)) digits = Number.isNaN(size) ? "nan" : "inf";
  else if (letter === "f") digits = formatFixed(size, precision);
  else if (letter === "e" || letter === "E") digits = formatExponential(size, precision);
  else digits = formatGeneral(size, precision || 1, keepsPoint);
  if (keepsPoint && !digits.includes(".")) digits = digits.replace(/^\d+/, "$&.");
  const text = pad(directive, signOf(flags, isNegative(value)), digits, Number.isFinite(size));
  return letter === "E" || letter === "G" ? text.toUpperCase() : text;
}

function signOf(flags: string, isBelowZero: boolean): string {
  if (isBelowZero) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}

function pad({ flags, width }: Directive, prefix: string, body: string, allowsZeros: boolean): string {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (allowsZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}
