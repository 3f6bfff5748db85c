-- Spawns and removes for 100,000 ticks, with fresh strings as keys and a weak table. Prints the heap in megabytes.
local seen, byName, living = setmetatable({}, { __mode = "k" }), {}, {}

local function megabytes()
    collectgarbage()
    return collectgarbage("count") / 1024
end

for tick = 1, 100000 do
    local slot = tick % 20 + 1
    local old = living[slot]
    if old then
        byName[seen[old]] = nil
        old:Remove()
    end
    local inst = Lab.spawn(tick % 4 == 0 and "forager" or "flint", tick % 97, tick % 89)
    living[slot], seen[inst], byName["thing " .. tick] = inst, "thing " .. tick, inst
    Lab.step(1)
    if tick == 20000 then Lab.out(("early %.2f"):format(megabytes())) end
end
Lab.out(("late %.2f"):format(megabytes()))
