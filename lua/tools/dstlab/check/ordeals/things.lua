-- What happens to anything that stands in the world.
local Props = require("dstlab/check/props")
local Saving = require("dstlab/check/saving")
local Stage = require("dstlab/check/stage")
local add = require("dstlab/check/ordeals").add

local MOMENT, SECOND = 5, 30
local LONG_ABSENCE_DAYS = 20

local function follows_the_calendar(_, inst)
    for name in pairs(inst.worldstatewatching or {}) do
        for word in ("phase day dusk night season winter spring summer autumn"):gmatch("%a+") do
            if tostring(name):find(word, 1, true) then
                return true
            end
        end
    end
end

add("work", "work", "working %s to the end", function(parts)
    return parts.workable and parts.workable:CanBeWorked() and parts.workable:GetWorkAction()
end, function(inst, player, parts)
    parts.workable:WorkedBy(player, 1)
    Lab.step(1)
    if inst:IsValid() and parts.workable and parts.workable:CanBeWorked() then
        parts.workable:Destroy(player)
    end
    Stage.wait(SECOND)
end)

add("store", "store", "opening %s and putting things in it", function(parts)
    return parts.container and parts.container.canbeopened and parts.container:GetNumSlots() > 0
end, function(inst, player, parts)
    parts.container:Open(player)
    for _, name in ipairs(Props.gifts()) do
        local item = Lab.spawn(name, 0, 0)
        if inst:IsValid() and parts.container and parts.container:CanTakeItemInSlot(item) then
            parts.container:GiveItem(item)
        end
    end
    Stage.wait(MOMENT)
    if inst:IsValid() and parts.container then
        Stage.doing("store", "closing %s with things in it")
        parts.container:Close(player)
    end
end)

add("age", "age", "letting many days pass for %s", function(parts, inst)
    return inst.persists and (parts.growable or parts.pickable or parts.timer or inst.OnLongUpdate)
end, function(inst)
    for _ = 1, 2 do
        if inst:IsValid() then
            inst:LongUpdate(LONG_ABSENCE_DAYS * TUNING.TOTAL_DAY_TIME)
            Stage.wait(MOMENT)
        end
    end
end)

add("year", "world", "passing a year with %s", follows_the_calendar, function()
    Stage.pass_a_year("%s", 2)
end)

add("burn", "burn", "burning %s", function(parts, inst)
    return parts.burnable and not parts.fueled and not inst:HasTag("fireimmune") and not parts.burnable:IsBurning()
end, function(inst, player, parts)
    parts.burnable:Ignite(nil, player, player)
    Stage.wait(MOMENT)
    local task = inst:IsValid() and parts.burnable and parts.burnable:IsBurning() and parts.burnable.task
    if task and task.fn then
        -- The fire's own timer, run early, is what leaves the thing burnt.
        local finish, arguments = task.fn, task.arg or {}
        task:Cancel()
        finish(unpack(arguments, 1, arguments.n or #arguments))
    end
end)

add("save", "save", "saving %s", function(_, inst)
    return inst.persists and not inst.entity:GetParent()
end, function(inst)
    local record = Saving.record_of(inst)
    inst:Remove()
    Stage.doing("save", "loading %s from its save record")
    Saving.load(record)
end)
