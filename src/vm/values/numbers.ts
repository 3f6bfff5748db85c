import type { Value } from "./value.ts";

const DECIMAL = /^[ \t-\r]*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)[ \t-\r]*$/;
const HEXADECIMAL = /^[ \t-\r]*([-+]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?[ \t-\r]*$/i;
const NAMED = /^[ \t-\r]*([-+]?)(inf|infinity|nan)[ \t-\r]*$/i;

/** Reads a number as C's strtod does. */
export function parseNumber(text: string): number | undefined {
  const decimal = DECIMAL.exec(text);
  if (decimal) return Number(decimal[1]);
  const hex = HEXADECIMAL.exec(text);
  if (hex) {
    const [, sign, whole, fraction = "", exponent = "0"] = hex;
    const size = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -size : size;
  }
  const named = NAMED.exec(text);
  if (!named) return undefined;
  if (named[2].toLowerCase() === "nan") return Number.NaN;
  return named[1] === "-" ? -Infinity : Infinity;
}

export function toNumber(value: Value): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseNumber(value) : undefined;
}

/** Writes a number as `%.14g` does. */
export function numberToString(value: number): string {
  if (Number.isInteger(value) && value < 1e14 && value > -1e14 && value !== 0) return String(value);
  if (Number.isNaN(value)) return "nan";
  const size = Math.abs(value);
  return (isNegative(value) ? "-" : "") + (size === Infinity ? "inf" : formatGeneral(size, 14, false));
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export function modulo(a: number, b: number): number {
  return a - Math.floor(a / b) * b;
}

/** C's pow, which differs from JavaScript's where the base is 1 or -1. */
export function power(a: number, b: number): number {
  return a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b;
}

/** `%f` of a finite number that is not negative. */
export function formatFixed(size: number, decimals: number): string {
  if (size < 1e21 && !mayBeTie(size, decimals)) return size.toFixed(decimals);
  const digits = String(roundExactly(size, decimals)).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** `%e` of a finite number that is not negative. */
export function formatExponential(size: number, decimals: number): string {
  const { digits, exponent } = significantDigits(size, decimals + 1);
  return withExponent(decimals === 0 ? digits : `${digits[0]}.${digits.slice(1)}`, exponent);
}

/** `%g` of a finite number that is not negative. */
export function formatGeneral(size: number, precision: number, keepZeros: boolean): string {
  const { digits, exponent } = significantDigits(size, precision);
  const trim = (text: string) => (keepZeros ? text : text.replace(/\.?0*$/, ""));
  if (exponent < -4 || exponent >= precision) return withExponent(trim(`${digits[0]}.${digits.slice(1)}`), exponent);
  if (exponent < 0) return trim(`0.${"0".repeat(-exponent - 1)}${digits}`);
  return trim(`${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`);
}

function withExponent(mantissa: string, exponent: number): string {
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function significantDigits(size: number, count: number): { digits: string; exponent: number } {
  const [mantissa, tail] = size.toExponential(count - 1).split("e");
  const exponent = Number(tail);
  const decimals = count - 1 - exponent;
  const isDoubtful = size !== 0 && mayBeTie(size, decimals);
  return { digits: isDoubtful ? String(roundExactly(size, decimals)) : mantissa.replace(".", ""), exponent };
}

/** JavaScript rounds an exact tie up, and C to the even digit. Only a short binary fraction can be a tie. */
function mayBeTie(size: number, decimals: number): boolean {
  return (size * 2 ** (decimals + 1)) % 2 === 1;
}

/** The nearest whole number to `size * 10^decimals`, with ties to even. */
function roundExactly(size: number, decimals: number): bigint {
  let whole = size;
  let divisor = 1n;
  for (; !Number.isInteger(whole); whole *= 2) divisor *= 2n;
  let dividend = BigInt(whole);
  if (decimals >= 0) dividend *= 10n ** BigInt(decimals);
  else divisor *= 10n ** BigInt(-decimals);
  const quotient = dividend / divisor;
  const twiceRest = (dividend % divisor) * 2n;
  return twiceRest > divisor || (twiceRest === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}
