import { argumentError, checkInteger, checkNumber } from "../runtime/arguments.ts";
import { runtimeError } from "../runtime/errors.ts";
import { isNegative, power } from "../values/numbers.ts";
import type { Table } from "../values/table.ts";
import { NONE } from "../values/value.ts";
import { define, type Natives } from "./define.ts";
import { Random } from "./random.ts";

const RADIANS_PER_DEGREE = Math.PI / 180;
const SEED_STRIDE = 1_000_003;

// Each is written out, so that V8 sees one function at each call and can inline it.
const PURE: Natives = {
  abs: (x) => Math.abs(checkNumber(x, 1)),
  acos: (x) => Math.acos(checkNumber(x, 1)),
  asin: (x) => Math.asin(checkNumber(x, 1)),
  atan: (x) => Math.atan(checkNumber(x, 1)),
  atan2: (y, x) => Math.atan2(checkNumber(y, 1), checkNumber(x, 2)),
  ceil: (x) => Math.ceil(checkNumber(x, 1)),
  cos: (x) => Math.cos(checkNumber(x, 1)),
  cosh: (x) => Math.cosh(checkNumber(x, 1)),
  deg: (x) => checkNumber(x, 1) / RADIANS_PER_DEGREE,
  exp: (x) => Math.exp(checkNumber(x, 1)),
  floor: (x) => Math.floor(checkNumber(x, 1)),
  fmod: (a, b) => checkNumber(a, 1) % checkNumber(b, 2),
  frexp: (x) => splitExponent(checkNumber(x, 1)),
  ldexp: (x, exponent) => scale(checkNumber(x, 1), checkInteger(exponent, 2)),
  log: (x) => Math.log(checkNumber(x, 1)),
  log10: (x) => Math.log10(checkNumber(x, 1)),
  pow: (a, b) => power(checkNumber(a, 1), checkNumber(b, 2)),
  rad: (x) => checkNumber(x, 1) * RADIANS_PER_DEGREE,
  sin: (x) => Math.sin(checkNumber(x, 1)),
  sinh: (x) => Math.sinh(checkNumber(x, 1)),
  sqrt: (x) => Math.sqrt(checkNumber(x, 1)),
  tan: (x) => Math.tan(checkNumber(x, 1)),
  tanh: (x) => Math.tanh(checkNumber(x, 1)),
  max(...args) {
    let most = checkNumber(args[0], 1);
    for (let i = 1; i < args.length; i++) {
      const x = checkNumber(args[i], i + 1);
      if (x > most) most = x;
    }
    return most;
  },
  min(...args) {
    let least = checkNumber(args[0], 1);
    for (let i = 1; i < args.length; i++) {
      const x = checkNumber(args[i], i + 1);
      if (x < least) least = x;
    }
    return least;
  },
  modf(value) {
    const x = checkNumber(value, 1);
    const fraction = Math.abs(x) === Infinity ? 0 : Math.abs(x % 1);
    return [Math.trunc(x), isNegative(x) ? -fraction : fraction];
  },
};

export function openMath(seed: number, libraryState: object[]): Table {
  const random = new Random(seed);
  libraryState.push(random);
  const library = define(PURE);
  const natives: Natives = {
    random(...args) {
      const fraction = random.fraction();
      if (args.length === 0) return fraction;
      if (args.length > 2) throw runtimeError("wrong number of arguments");
      const low = args.length === 1 ? 1 : checkInteger(args[0], 1) | 0;
      const high = checkInteger(args[args.length - 1], args.length) | 0;
      if (low > high) throw argumentError(args.length, "interval is empty");
      return Math.floor(fraction * (high - low + 1)) + low;
    },
    randomseed(value) {
      random.reseed((checkInteger(value, 1) + Math.imul(seed - 1, SEED_STRIDE)) | 0);
      return NONE;
    },
  };
  define(natives, library);
  library.setField("mod", library.get("fmod"));
  library.setField("pi", Math.PI);
  library.setField("huge", Infinity);
  return library;
}

/** In two steps, since the whole power of two may be out of range when the result is not. */
function scale(x: number, exponent: number): number {
  const half = Math.trunc(Math.max(-1023, Math.min(1023, exponent / 2)));
  return x === 0 ? x : x * 2 ** half * 2 ** (exponent - half);
}

function splitExponent(x: number): number[] {
  if (x === 0 || !Number.isFinite(x)) return [x, 0];
  let exponent = Math.floor(Math.log2(Math.abs(x))) + 1;
  while (Math.abs(scale(x, -exponent)) < 0.5) exponent--;
  while (Math.abs(scale(x, -exponent)) >= 1) exponent++;
  return [scale(x, -exponent), exponent];
}
