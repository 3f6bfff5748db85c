-- Lab's spawning, finding and sleeping.
local function complaint(...)
    return (select(2, pcall(...)):gsub("^.-:%d+: ", ""))
end

local first, second = Lab.spawn("flint", 1, 2), Lab.spawn("flint")
Lab.out(string.format("at %g %g %g", first.Transform:GetWorldPosition()))
Lab.out("all " .. #Lab.all("flint") .. ", oldest first " .. tostring(Lab.find("flint") == first))
Lab.out("awake " .. tostring(not second:IsAsleep()))
Lab.sleep(second)
Lab.step()
Lab.out("asleep " .. tostring(second:IsAsleep()))
Lab.wake(second)
Lab.out("asleep " .. tostring(second:IsAsleep()))

first.AnimState:SetMultColour(1, 0, 0, 1)
local calls = Lab.calls(first, "SetMultColour")
Lab.out(calls[#calls].object .. " " .. table.concat(calls[#calls].args, " "))

local one, two = Lab.player(), Lab.spawn("wilson", 5, 0)
Lab.out(one.userid .. " " .. two.userid .. ", controller " .. tostring(two.components.playercontroller ~= nil))
Lab.out("given " .. Lab.give(one, "flint", 3).components.stackable:StackSize())

Lab.out(complaint(Lab.spawn, "no_such_thing"))
Lab.out(complaint(Lab.spawn, "flint", "1"))
Lab.out(complaint(Lab.player, "flint"))
Lab.out(complaint(Lab.give, first, "flint"))
