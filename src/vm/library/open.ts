import { Table } from "../values/table.ts";
import type { Vm, VmOptions } from "../vm.ts";
import { openBase } from "./base.ts";
import { openBit } from "./bit.ts";
import { openCoroutine } from "./coroutine.ts";
import { openDebug } from "./debug.ts";
import { openIo } from "./io.ts";
import { openLoading } from "./loading.ts";
import { openMath } from "./math.ts";
import { openOs } from "./os.ts";
import { openPackage } from "./package.ts";
import { openString } from "./string.ts";
import { openTable } from "./table.ts";

export function openLibraries(vm: Vm, options: VmOptions): void {
  const { stdout = () => {}, stderr = () => {}, now = () => 0, clock = () => 0, seed = 1 } = options;
  const loaded = new Table();
  vm.registry.set("_LOADED", loaded);
  openBase(vm, stdout);
  openLoading(vm);
  const libraries = {
    _G: vm.globals,
    coroutine: openCoroutine(vm),
    package: openPackage(vm, loaded),
    table: openTable(),
    io: openIo(vm, stdout, stderr),
    os: openOs(now, clock),
    string: openString(),
    math: openMath(seed, vm.libraryState),
    debug: openDebug(vm),
    bit: openBit(),
  };
  for (const [name, library] of Object.entries(libraries)) {
    vm.globals.setField(name, library);
    loaded.setField(name, library);
  }
  vm.typeMetatables.string = Table.record({ __index: libraries.string });
}
