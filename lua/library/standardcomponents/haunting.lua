-- How things answer a ghost. In the game, haunting no longer works, smashes, ignites, spoils or drops anything;
-- the helpers that name those reactions take their arguments and keep only the rest.
local Kit = require("util/componentkit")

local function hauntable_of(inst)
    return inst.components.hauntable or inst:AddComponent("hauntable")
end

local function react(inst, cooldown, reaction)
    local hauntable = hauntable_of(inst)
    if cooldown then hauntable.cooldown = cooldown end
    hauntable:SetOnHauntFn(reaction)
end

local function happens(chance) return math.random() <= (chance or TUNING.HAUNT_CHANCE_ALWAYS) end
local function short(cooldown) return cooldown or TUNING.HAUNT_COOLDOWN_SMALL end
local function medium(cooldown) return cooldown or TUNING.HAUNT_COOLDOWN_MEDIUM end
local function unmoved() return false end

local function succeed(inst, value)
    inst.components.hauntable.hauntvalue = value or TUNING.HAUNT_TINY
    return true
end

local function launch(inst, haunter, speed, value)
    Launch(inst, haunter, speed or TUNING.LAUNCH_SPEED_SMALL)
    local item = inst.components.inventoryitem
    if item and item.is_landed then item:SetLanded(false, true) end
    return succeed(inst, value)
end

local function change_prefab(inst, newprefab, haunter, nofx, value)
    local x, y, z = inst.Transform:GetWorldPosition()
    if not nofx then SpawnPrefab("small_puff").Transform:SetPosition(x, y, z) end
    local new = SpawnPrefab(type(newprefab) == "table" and newprefab[math.random(#newprefab)] or newprefab)
    if new then
        local from, to = inst.components, new.components
        new.Transform:SetPosition(x, y, z)
        if to.stackable and from.stackable then to.stackable:SetStackSize(from.stackable:StackSize()) end
        if to.inventoryitem and from.inventoryitem then
            to.inventoryitem:InheritMoisture(from.inventoryitem:GetMoisture(), from.inventoryitem:IsWet())
        end
        if to.perishable and from.perishable then to.perishable:SetPercent(from.perishable:GetPercent()) end
        local home = from.homeseeker and from.homeseeker.home
        inst:PushEvent("detachchild")
        local owner = home and (home.components.childspawner or home.components.spawner)
        if owner then owner:TakeOwnership(new) end
        new:PushEvent("spawnedfromhaunt", { haunter = haunter, oldPrefab = inst })
        inst:PushEvent("despawnedfromhaunt", { haunter = haunter, newPrefab = new })
        inst.persists = false
        inst.entity:Hide()
        inst:DoTaskInTime(0, inst.Remove)
    end
    return succeed(inst, value or TUNING.HAUNT_SMALL)
end

function MakeHauntable(inst, cooldown, haunt_value)
    local hauntable = hauntable_of(inst)
    hauntable.cooldown = short(cooldown)
    hauntable:SetHauntValue(haunt_value or TUNING.HAUNT_TINY)
    hauntable:SetOnHauntFn(function() return true end)
end

function MakeHauntableLaunch(inst, chance, speed, cooldown, haunt_value)
    react(inst, short(cooldown), function(_, haunter)
        return happens(chance) and launch(inst, haunter, speed, haunt_value)
    end)
end

function MakeHauntableLaunchAndSmash(inst, launch_chance, smash_chance, speed, cooldown, launch_haunt_value)
    MakeHauntableLaunch(inst, launch_chance, speed, cooldown, launch_haunt_value)
end

function MakeHauntableLaunchAndIgnite(inst, launchchance, ignitechance, speed, cooldown, launch_haunt_value)
    react(inst, short(cooldown), function(_, haunter)
        if happens(launchchance) then launch(inst, haunter, speed, launch_haunt_value) end
        return false
    end)
end

local function launch_then_cool(inst, chance, speed, cooldown, value)
    react(inst, nil, function(_, haunter)
        if not happens(chance) then return false end
        inst.components.hauntable.cooldown = short(cooldown)
        return launch(inst, haunter, speed, value)
    end)
end

function MakeHauntableLaunchAndPerish(inst, launchchance, perishchance, speed, perishpct, cooldown, launch_haunt_value)
    launch_then_cool(inst, launchchance, speed, cooldown, launch_haunt_value)
end

function MakeHauntableLaunchAndDropFirstItem(inst, launchchance, dropchance, speed, cooldown, launch_haunt_value)
    launch_then_cool(inst, launchchance, speed, cooldown, launch_haunt_value)
end

function MakeHauntableWork(inst, chance, cooldown) react(inst, short(cooldown), unmoved) end
function MakeHauntableIgnite(inst, chance, cooldown) react(inst, medium(cooldown), unmoved) end
function MakeHauntablePerish(inst, perishpct, chance, cooldown) react(inst, short(cooldown), unmoved) end
function MakeHauntableWorkAndIgnite(inst, work, ignite, cooldown) react(inst, medium(cooldown), unmoved) end
function AddHauntableDropItemOrWork(inst) react(inst, short(), unmoved) end

function MakeHauntableDropFirstItem(inst, chance, cooldown)
    react(inst, nil, function()
        inst.components.hauntable.cooldown = short(cooldown)
        return false
    end)
end

function MakeHauntableFreeze(inst, chance, cooldown, haunt_value)
    react(inst, nil, function()
        local hauntable, freezable = inst.components.hauntable, inst.components.freezable
        hauntable.cooldown = medium(cooldown)
        if not (happens(chance or TUNING.HAUNT_CHANCE_HALF) and freezable) or freezable:IsFrozen() then return false end
        freezable:AddColdness(math.max(1, freezable:ResolveResistance() - freezable.coldness + 1))
        hauntable.cooldown = cooldown or TUNING.HAUNT_COOLDOWN_HUGE
        return succeed(inst, haunt_value or TUNING.HAUNT_MEDIUM)
    end)
end

---@param newprefab string|string[] one is drawn from a list
function MakeHauntableChangePrefab(inst, newprefab, chance, haunt_value, nofx)
    if not newprefab or (type(newprefab) == "table" and #newprefab == 0) then return end
    react(inst, nil, function(_, haunter)
        return happens(chance or TUNING.HAUNT_CHANCE_HALF)
            and change_prefab(inst, newprefab, haunter, nofx, haunt_value)
    end)
end

function MakeHauntableLaunchOrChangePrefab(inst, launchchance, prefabchance, speed, cooldown, newprefab,
    prefab_haunt_value, launch_haunt_value, nofx)
    if not newprefab or (type(newprefab) == "table" and #newprefab == 0) then return end
    react(inst, short(cooldown), function(_, haunter)
        if not happens(launchchance) then return false end
        if happens(prefabchance or TUNING.HAUNT_CHANCE_OCCASIONAL) then
            return change_prefab(inst, newprefab, haunter, nofx, prefab_haunt_value)
        end
        return launch(inst, haunter, speed, launch_haunt_value)
    end)
end

function MakeHauntablePanic(inst, panictime, chance, cooldown, haunt_value)
    hauntable_of(inst).panicable = true
    react(inst, medium(cooldown), function()
        Kit.tell(inst, "sleeper", "WakeUp")
        if not happens(chance) then return false end
        local hauntable = inst.components.hauntable
        hauntable.panic, hauntable.panictimer = true, panictime or TUNING.HAUNT_PANIC_TIME_SMALL
        return succeed(inst, haunt_value or TUNING.HAUNT_SMALL)
    end)
end

function MakeHauntablePanicAndIgnite(inst, panictime, panicchance, ignitechance, cooldown, panic_haunt_value)
    MakeHauntablePanic(inst, panictime, panicchance, cooldown, panic_haunt_value)
end

function MakeHauntablePlayAnim(inst, anim, animloop, pushanim, animduration, endanim, endanimloop, soundevent,
    soundname, soundduration, chance, cooldown, haunt_value)
    if not anim then return end
    react(inst, short(cooldown), function()
        if not happens(chance) then return false end
        local animation = inst.AnimState
        animation[pushanim and "PushAnimation" or "PlayAnimation"](animation, anim, animloop or false)
        if animduration and endanim then
            inst:DoTaskInTime(animduration, function() animation:PlayAnimation(endanim, endanimloop) end)
        end
        if soundevent and inst.SoundEmitter then
            inst.SoundEmitter:PlaySound(soundevent, soundname)
            if soundname and soundduration then
                inst:DoTaskInTime(soundduration, function() inst.SoundEmitter:KillSound(soundname) end)
            end
        end
        return succeed(inst, haunt_value)
    end)
end

function MakeHauntableGoToStateWithChanceFunction(inst, state, chancefn, cooldown, haunt_value)
    if not (inst and inst.sg and state) then return end
    react(inst, short(cooldown), function()
        if not happens(Kit.call(chancefn, inst)) then return false end
        inst.sg:GoToState(state)
        return succeed(inst, haunt_value)
    end)
end

function MakeHauntableGoToState(inst, state, chance, cooldown, haunt_value)
    MakeHauntableGoToStateWithChanceFunction(inst, state, function() return chance end, cooldown, haunt_value)
end

---Chains `fn` with the present reaction. The second runs only if the first succeeded or `ignoreinitialresult`.
---@param secondrxn? boolean `fn` goes second instead of first
function AddHauntableCustomReaction(inst, fn, secondrxn, ignoreinitialresult, ignoresecondaryresult)
    if not (inst and fn) then return end
    local first, second = fn, hauntable_of(inst).onhaunt
    if secondrxn then first, second = second, first end
    react(inst, nil, function(...)
        local result = first and first(...) or false
        if not (second and (result or ignoreinitialresult)) then return result end
        local later = second(...)
        if ignoresecondaryresult then return result end
        return later
    end)
end
