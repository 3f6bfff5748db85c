-- What a sequence may call beside the library's globals. stage.ts adds `say`, `watch` and `dice`.
local words, components_in_use = ...
local say, watch, hush = words.say, words.watch, words.hush
local heard, called, name_function = words.heard, words.called, words.name_function

--- An entity at (x, 0, 0) with these components, which are returned after it.
function words.bare(label, components, x)
    local inst, added = CreateEntity(), {}
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.prefab = "lab_" .. label
    inst.Transform:SetPosition(x or 0, 0, 0)
    watch(inst, label, true)
    for name in (components or ""):gmatch("%S+") do
        if name == "body" then
            MakeCharacterPhysics(inst, 10, 0.5)
        else
            added[#added + 1] = inst:AddComponent(name)
        end
    end
    return inst, unpack(added)
end

function words.item(prefab, count)
    hush(true)
    local inst = SpawnPrefab(prefab)
    if count then inst.components.stackable:SetStackSize(count) end
    hush(false)
    watch(inst)
    return inst
end

function words.player(label, x)
    hush(true)
    local inst = Lab.spawn("wilson", x or 0, 0)
    Lab.step(2)
    hush(false)
    watch(inst, label)
    return inst
end

--- A callback that notes its arguments and returns the values given here.
function words.spy(name, ...)
    local results, count = { ... }, select("#", ...)
    return name_function(name, function(...)
        called(name, ...)
        return unpack(results, 1, count)
    end)
end

--- A silent test for entities of one prefab.
function words.only(prefab)
    return function(inst) return inst.prefab == prefab end
end

--- Puts an entity in a state with this tag.
function words.pose(inst, tag)
    local name = "SGlab_" .. tag
    package.loaded["stategraphs/" .. name] = StateGraph(name, { State({ name = "idle", tags = { tag } }) }, {}, "idle")
    inst:SetStateGraph(name)
end

--- The `newents` of a load in which every entity came back as itself.
function words.everyone()
    local found = {}
    for guid, inst in pairs(Ents) do found[guid] = { entity = inst } end
    return found
end

function words.restore(inst, data)
    inst:SetPersistData(data, words.everyone())
    inst:LoadPostPass(words.everyone(), data)
end

--- Growth stages whose callbacks are spies.
function words.stages(count)
    local list = {}
    for i = 1, count do
        list[i] = { name = "stage" .. i, time = function() return 10.5 end }
        for _, key in ipairs({ "fn", "growfn", "pregrowfn" }) do list[i][key] = words.spy(key .. i) end
    end
    return list
end

--- Says all that an iterator yields.
function words.each(...)
    for key, value in ... do say(key, value) end
end

RegisterPrefabs(Prefab("lab_buff", function()
    local inst, debuff = words.bare("buff", "debuff")
    debuff:SetAttachedFn(words.spy("attached"))
    debuff:SetExtendedFn(words.spy("extended"))
    debuff:SetDetachedFn(words.spy("detached"))
    return inst
end), Prefab("lab_child", function()
    return (words.bare("child", "combat health follower knownlocations"))
end), Prefab("lab_dart", function()
    local inst, projectile = words.bare("dart", "body projectile")
    projectile:SetSpeed(10)
    return inst
end))
SetSharedLootTable("lab_loot", { { "log", 1 }, { "flint", 0.6 }, { "meat", 0.2 } })

for _, method in ipairs({ "PushEvent", "PushEventImmediate" }) do
    local push = EntityScript[method]
    EntityScript[method] = function(inst, event, data)
        heard(inst, event, data)
        return push(inst, event, data)
    end
end

-- Whatever loads on first use is loaded now, or each sequence would load it again.
for name in components_in_use:gmatch("%S+") do require("components/" .. name) end
for prefab in ([[
    log flint berries meat carrot monstermeat spoiled_food cookedmeat meat_dried axe spear armorwood armorgrass
    footballhat backpack torch fire shatter ash charcoal campfire rope
]]):gmatch("%S+") do
    SpawnPrefab(prefab):Remove()
end
local _ = PREFAB_SKINS
TheWorld.event_listeners.ms_playerjoined = nil
Lab.spawn("wilson"):Remove()

-- The game's world has dozens of managers, which would spawn things and make each tick slow.
for _, inst in pairs(Ents) do
    inst:CancelAllPendingTasks()
    for _, component in pairs(inst.components) do inst:StopUpdatingComponent(component) end
end
Lab.step(2)
