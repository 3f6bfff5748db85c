// Takes the place of Fengari's standard library, which is 5.3's and reaches the host. Each `Vm` opens ours itself.

/** fengari-interop asks for this, to look up `pairs` and its kin. */
export function luaopen_base(): number {
  return 0;
}
