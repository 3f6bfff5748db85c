TUNING.WHETSTONE = { STROKES = GetModConfigData("strokes"), RESTORES = 0.25 }

-- 1. The action. Its function runs on the server, and returns success or false and a reason.
local SHARPEN = AddAction("SHARPEN", "Sharpen", function(act)
    return act.invobject.components.whetstone:Sharpen(act.target, act.doer)
end)
SHARPEN.priority = 2
SHARPEN.mount_valid = true

local STRINGS = GLOBAL.STRINGS
STRINGS.CHARACTERS.GENERIC.ACTIONFAIL.SHARPEN = { ALREADYSHARP = "It's as sharp as it gets." }

-- 2. When it is offered. Collectors also run on clients, which have tags and replicas but not components.
AddComponentAction("USEITEM", "whetstone", function(inst, doer, target, actions, right)
    if target:HasTag("sharpenable") then
        table.insert(actions, SHARPEN)
    end
end)

-- 3. The state in which a player does it, on the server and on a predicting client.
for _, stategraph in ipairs({ "wilson", "wilson_client" }) do
    AddStategraphActionHandler(stategraph, GLOBAL.ActionHandler(SHARPEN, "dolongaction"))
end

-- 4. The things that take part.
AddPrefabPostInit("flint", function(inst)
    if GLOBAL.TheWorld.ismastersim then
        inst:AddComponent("whetstone")
    end
end)

for _, prefab in ipairs({ "axe", "pickaxe", "spear" }) do
    AddPrefabPostInit(prefab, function(inst) inst:AddTag("sharpenable") end)
end
