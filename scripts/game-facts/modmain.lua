local G = GLOBAL

G.package.loaded["facts/startup"] = {
    globals = G.shallowcopy(G),
    declared = G.shallowcopy(G.getmetatable(G).__declared),
    modules = G.shallowcopy(G.package.loaded),
}
