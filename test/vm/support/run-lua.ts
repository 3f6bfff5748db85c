import { spawnSync } from "node:child_process";
import { Vm, type VmOptions } from "../../../src/vm/index.ts";

/** The VM's two ways to run code: never compiled, and compiled from the first call or turn of a loop. */
export const TIERS = { interpreted: { hotCalls: Infinity }, compiled: { hotCalls: 0 } };

export const hasLua51 = spawnSync("lua5.1", ["-v"]).status === 0;

/** What a program prints. */
export function runLua(source: string, options: VmOptions = {}): string {
  let printed = "";
  const vm = new Vm({ stdout: (bytes) => (printed += bytes), ...options });
  vm.call(vm.load(source, "=stdin"));
  return printed;
}

export function runLua51(source: string): string {
  const input = Buffer.from(source, "latin1");
  const { stdout, stderr } = spawnSync("lua5.1", ["-"], { input, maxBuffer: 2 ** 28, timeout: 60_000 });
  return stdout.toString("latin1") + stderr.toString("latin1");
}

export function evaluate(source: string, options: VmOptions = {}) {
  const vm = new Vm(options);
  return vm.call(vm.load(source, "=case"));
}

/** A Lua string literal for any bytes. */
export function quote(bytes: string): string {
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (char) => `\\${String(char.charCodeAt(0)).padStart(3, "0")}`)}"`;
}
