local write = require("facts/write")

write.file("fx.lua", "The game's one-shot effects, to which mods add theirs.")
local names = {}
for i, effect in ipairs(require("fx")) do
    names[i] = effect.name
end
Lab.out("local effects = {}")
Lab.out("for name in ([[\n" .. write.wrap(ArrayUnion(names), "    ") .. '\n]]):gmatch("%S+") do')
Lab.out("    effects[#effects + 1] = { name = name }\nend\nreturn effects")
