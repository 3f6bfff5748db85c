import { NONE, type Results, type Value } from "../../vm/index.ts";
import type { Subject } from "../simulation.ts";
import type { Arguments } from "./signature.ts";

export type MethodKind = "simulated" | "presentation" | "unsupported";

export interface Method<T> {
  kind: MethodKind;
  signature: string;
  /** Whether a call goes into the presentation log. */
  recorded?: boolean;
  /** Whether it gives one answer whatever has happened. */
  fixed?: boolean;
  run?: (self: T, ...args: never[]) => unknown;
}

export type Methods<T> = Record<string, Method<T>>;

// biome-ignore lint/suspicious/noConfusingVoidType: a setter's body is often a call that returns nothing.
type Run<T, Signature extends string> = (self: T, ...args: Arguments<Signature>) => Results | void;

/** A method that takes part in the simulation. */
export function simulated<T, S extends string>(signature: S, run: Run<T, S>): Method<T> {
  return { kind: "simulated", signature, run: run as Method<T>["run"] };
}

/** A simulated method whose effect a player also sees or hears, so tests want it in the log. */
export function observed<T, S extends string>(signature: S, run: Run<T, S>): Method<T> {
  return { ...simulated(signature, run), recorded: true };
}

/** A recorded presentation call that also changes what a getter answers. */
export function presents<T, S extends string>(signature: S, run: Run<T, S>): Method<T> {
  return { ...observed(signature, run), kind: "presentation" };
}

/** A presentation getter. */
export function reports<T, S extends string>(signature: S, run: Run<T, S>): Method<T> {
  return { ...simulated(signature, run), kind: "presentation" };
}

/** Presentation calls, by signature, that are checked and recorded. */
export function recorded(signatures: Record<string, string>): Methods<unknown> {
  return mapValues(signatures, (signature) => ({ kind: "presentation", signature, recorded: true }));
}

/** Presentation calls that come every frame or by the thousand. They are checked, and kept out of the log. */
export function unrecorded(signatures: Record<string, string>): Methods<unknown> {
  return mapValues(signatures, (signature) => ({ kind: "presentation", signature }));
}

/** A presentation setter, whose arguments `recalls` gives back. */
export function remembers(setting: string, signature: string): Method<Subject> {
  const run = (self: Subject, ...args: Value[]): Results => {
    remember(self, setting, args);
    return NONE;
  };
  return { kind: "presentation", signature, recorded: true, run };
}

export function recalls(setting: string, ...defaults: Value[]): Method<Subject> {
  return reports("", (self) => defaults.map((fallback, index) => recall(self, setting)[index] ?? fallback));
}

/** As `remembers`, for a setting that is held apart for each of the names given as its first argument. */
export function remembersEach(setting: string, signature: string): Method<Subject> {
  const run = (self: Subject, key: Value, ...args: Value[]): Results => {
    remember(self, `${setting} ${key}`, args);
    return NONE;
  };
  return { kind: "presentation", signature, recorded: true, run };
}

export function recallsEach(setting: string, ...defaults: Value[]): Method<Subject> {
  return reports("h", (self, key) =>
    defaults.map((fallback, index) => recall(self, `${setting} ${key}`)[index] ?? fallback),
  );
}

export function remember(self: Subject, setting: string, values: Value[]): void {
  self.settings ??= new Map();
  self.settings.set(setting, values);
}

export function recall(self: Subject, setting: string): readonly Value[] {
  return self.settings?.get(setting) ?? NONE;
}

type Answer = Value | Value[] | (() => Value);

/** A question with one answer on an offline server with no screen. A function makes a fresh table for each call. */
export function answers(answer: Answer, signature = ""): Method<unknown> {
  const run = (): Results => {
    if (typeof answer === "function") return (answer as () => Value)();
    return Array.isArray(answer) ? [...answer] : answer;
  };
  return { kind: "presentation", signature, fixed: true, run };
}

export function fixed(table: Record<string, Answer>): Methods<unknown> {
  return mapValues(table, (answer) => answers(answer));
}

/** Methods, named in one string, that the game has and this engine lacks. */
export function unsupported(names: string): Methods<unknown> {
  const method: Method<unknown> = { kind: "unsupported", signature: "*" };
  return Object.fromEntries(names.split(/\s+/).flatMap((name) => (name ? [[name, method]] : [])));
}

function mapValues<V>(table: Record<string, V>, make: (value: V) => Method<unknown>): Methods<unknown> {
  const methods: Methods<unknown> = {};
  for (const name in table) methods[name] = make(table[name]);
  return methods;
}
