import { UsageError } from "../world/errors/usage-error.ts";

export function demand(holds: unknown, what: string, wanted: string, value: unknown): asserts holds {
  if (holds) return;
  const isShown = value === null || (typeof value !== "object" && typeof value !== "function");
  const got = typeof value === "string" ? JSON.stringify(value) : isShown ? String(value) : `this ${typeof value}`;
  throw new UsageError(`${what} must be ${wanted}, not ${got}.`);
}

export function demandType(value: unknown, type: "string" | "function" | "boolean", what: string): void {
  demand(typeof value === type, what, `a ${type}`, value);
}

export function demandAmount(value: number, what: string): void {
  demand(Number.isFinite(value) && value >= 0, what, "a number, 0 or more", value);
}

export function demandPoint(point: { x: unknown; z: unknown }, what: string): void {
  for (const axis of ["x", "z"] as const) {
    demand(Number.isFinite(point?.[axis]), `${axis} of ${what}`, "a number", point?.[axis]);
  }
}

export function demandStrings(value: unknown, what: string): void {
  demand(Array.isArray(value) && value.every((item) => typeof item === "string"), what, "a list of strings", value);
}

/** A mistyped option would otherwise be ignored in silence. */
export function demandKeys(options: object, keys: string, what: string): void {
  demand(typeof options === "object" && options !== null && !Array.isArray(options), what, "an object", options);
  const known = keys.split(" ");
  const stranger = Object.keys(options).find((key) => !known.includes(key));
  if (stranger !== undefined) throw new UsageError(`"${stranger}" is unknown in ${what}. Use ${known.join(", ")}.`);
}
