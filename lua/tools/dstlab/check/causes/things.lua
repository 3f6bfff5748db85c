-- What happens to anything that stands in the world.
local Causes = require("dstlab/check/causes")
local Players = require("dstlab/players")
local Saving = require("dstlab/check/saving")
local Stage = require("dstlab/check/stage")
local Time = require("dstlab/check/causes/time")
local Host = require("dstlab/host")

local add, has = Causes.add, Causes.has
local MOMENT, SECOND = 5, 30
local FAR, MOST_STAGES, MOST_FILLED = 30, 6, 20

local function stands(_, inst)
    return not inst:HasTag("player") and not inst.entity:GetParent()
end

add("spawn", { doing = "spawning $1", keys = "", named = true, act = function(name)
    Stage.notes.spawning, Stage.notes.conjured[1] = name, name
    local inst = SpawnPrefab(name)
    Stage.notes.spawning, Stage.notes.spawned = nil, inst ~= nil
    if inst and inst:IsValid() and inst.Transform then inst.Transform:SetPosition(Stage.point(1.5, 0):Get()) end
    Host.settle()
end })

add("live", { doing = "letting a new $1 live for a moment", keys = "", named = true, act = function(name)
    local inst = Stage.find(name)
    local is_busy = inst and inst.sg and not inst.brain
    for component in pairs(inst and inst.updatecomponents or {}) do
        is_busy = is_busy or Causes.is_mods(component.OnUpdate)
    end
    Lab.step(is_busy and SECOND / 2 or 2)
end })

add("approach", { doing = "walking away from $1 and back", keys = "playerprox onnear onfar", phase = "live",
    applies = has("playerprox"), routine = true, act = function(_, _, player)
        for _, distance in ipairs({ 0, FAR, 0 }) do
            Players.place(player, Stage.at(distance, 0))
            Lab.step(SECOND / 2)
        end
    end })

add("doze", { doing = "putting $1 to sleep, far from players, and waking it", phase = "brain", alone = true,
    keys = "entitysleep entitywake onentitysleep onentitywake onstop", applies = stands, act = function(inst)
        Host.sleep(inst.GUID)
        Lab.step(2)
        if inst:IsValid() then Host.wake(inst.GUID) end
    end })

--- Opens a container as a player would. Some open when they are equipped.
local function open(inst, parts, player)
    if parts.equippable and not (parts.container.canbeopened and parts.inventoryitem.cangoincontainer) then
        Stage.wield(player, inst)
    end
    if parts.container and parts.container.canbeopened then parts.container:Open(player) end
    return parts.container and parts.container:IsOpenedBy(player)
end

local function button_of(container)
    local button = (container:GetWidget() or {}).buttoninfo
    return button and button.fn and button
end

local function press_button(inst, parts, player)
    local button = parts.container:IsOpenedBy(player) and button_of(parts.container)
    if button and (not button.validfn or button.validfn(inst)) then button.fn(inst, player) end
end

local function fill(container, item)
    for slot = 1, math.min(container:GetNumSlots(), MOST_FILLED) do
        local fits = container.inst:IsValid() and container:CanTakeItemInSlot(item, slot)
        if fits and not container:GetItemInSlot(slot) then container:GiveItem(Stage.spawn(item.prefab), slot) end
    end
end

add("store", { doing = "opening $1, and putting $2 in it", routine = true,
    keys = "container onopen onclose itemget itemlose itemtestfn preserver", others = "food material tool",
    fits = has("inventoryitem"), applies = function(parts)
        local container = parts.container
        return container and (container.canbeopened or parts.equippable) and container:GetNumSlots() > 0
    end, forms = function(inst) return { "take", button_of(inst.components.container) and "fill" or nil } end,
    act = function(inst, parts, player, item, form)
        local is_stowable = item.components.inventoryitem.cangoincontainer ~= false
        if not open(inst, parts, player) or not is_stowable or not Stage.ground(item) then return end
        if form == "fill" then
            fill(parts.container, item)
        elseif parts.container:CanTakeItemInSlot(item) then
            parts.container:GiveItem(item)
        end
        Lab.step(2)
        if form == "fill" and inst:IsValid() and parts.container then press_button(inst, parts, player) end
        if form == "take" and inst:IsValid() then Stage.carry(player, item) end
        if inst:IsValid() and parts.container and parts.container.canbeopened then parts.container:Close(player) end
    end })

add("button", { doing = "pressing the button of $1", keys = "container buttoninfo", phase = "store", routine = true,
    applies = function(parts) return parts.container and parts.container.canbeopened and button_of(parts.container) end,
    act = function(inst, parts, player)
        if open(inst, parts, player) then press_button(inst, parts, player) end
    end })

add("stew", { doing = "cooking a potful of $2 in $1", keys = "stewer", phase = "cook", routine = true,
    others = "food meat", fits = has("inventoryitem"), applies = function(parts)
        return parts.stewer and parts.container and not parts.stewer:IsCooking() and not parts.stewer:IsDone()
    end, act = function(inst, parts, player, item)
        fill(parts.container, item)
        if not parts.stewer:CanCook() then return end
        parts.stewer:StartCooking(player)
        Time.await(parts.stewer.task)
        if inst:IsValid() and parts.stewer and parts.stewer:IsDone() then parts.stewer:Harvest(player) end
    end })

add("prototype", { doing = "standing at $1 to prototype", keys = "prototyper onturnon onturnoff", phase = "recipe",
    applies = has("prototyper"), routine = true, act = function(inst, parts, player)
        player.components.builder:EvaluateTechTrees()
        if parts.prototyper and parts.prototyper.on then parts.prototyper:Activate(player, AllRecipes.spear) end
        Players.place(player, Stage.at(FAR, 0))
        player.components.builder:EvaluateTechTrees()
    end })

add("grow", { doing = "letting $1 grow", keys = "growable stages dogrowth setstage", phase = "age", alone = true,
    applies = has("growable"), routine = true, forms = { "once", "fully" }, act = function(inst, parts, _, _, form)
        for _ = 1, form == "once" and 1 or MOST_STAGES do
            if inst:IsValid() and parts.growable and parts.growable.targettime then parts.growable:DoGrowth() end
            Lab.step(1)
        end
    end })

add("pick", { doing = "letting $2 pick $1, which then grows back", phase = "work", routine = true,
    keys = "pickable picked picksomething", others = "player creature", fits = has("inventory locomotor"),
    applies = function(parts) return parts.pickable and parts.pickable:CanBePicked() end,
    act = function(inst, parts, _, picker)
        if parts.pickable.caninteractwith ~= false then parts.pickable:Pick(picker) end
        if inst:IsValid() and parts.pickable then Time.await(parts.pickable.task) end
    end })

add("haunt", { doing = "haunting $1", keys = "hauntable haunted onhaunt", routine = true,
    applies = function(parts, inst) return parts.hauntable and stands(parts, inst) end,
    act = function(inst, parts, player)
        -- Most of what haunting does is left to chance.
        for _ = 1, 4 do
            if not inst:IsValid() or not parts.hauntable or inst:HasTag("haunted") then return end
            parts.hauntable:DoHaunt(player)
        end
    end })

add("strike", { doing = "letting lightning strike by $1", keys = "lightningstrike playerlightningtarget", alone = true,
    phase = "world", act = function(inst) TheWorld:PushEvent("ms_sendlightningstrike", inst:GetPosition()) end })

add("drain", { doing = "letting $1 run out of fuel", keys = "fueled percentusedchange onfueldsectionchanged",
    phase = "age", routine = true, alone = true, late = true,
    applies = function(parts) return parts.fueled and parts.fueled.consuming end, act = function(inst, parts)
        for _ = 1, MOST_STAGES do
            if inst:IsValid() and parts.fueled and parts.fueled.consuming then
                parts.fueled:DoDelta(-parts.fueled.maxfuel / (MOST_STAGES - 1))
            end
        end
    end })

add("age", { doing = "letting many days pass for $1", alone = true, routine = true, late = true,
    keys = "longupdate onlongupdate timer timerdone", of_world = true,
    applies = function(_, inst) return inst == TheWorld or inst.persists and not inst:HasTag("player") end,
    act = function(inst)
        for _ = 1, 2 do
            if inst:IsValid() then inst:LongUpdate(20 * TUNING.TOTAL_DAY_TIME) end
            Lab.step(2)
        end
    end })

add("work", { doing = "letting $2 work $1 to the end", routine = true, late = true, others = "player creature",
    keys = "workable worked workfinished working finishedwork lootdropper", fits = has("combat locomotor"),
    applies = function(parts, inst)
        local workable = stands(parts, inst) and parts.workable
        return workable and workable:CanBeWorked() and workable:GetWorkAction()
    end, act = function(inst, parts, player, worker)
        -- Giants and explosions smash things, but catch nothing in nets.
        if worker ~= player and parts.workable:GetWorkAction() == ACTIONS.NET then return end
        parts.workable:WorkedBy(worker, 1)
        Lab.step(1)
        if inst:IsValid() and parts.workable and parts.workable:CanBeWorked() then parts.workable:Destroy(worker) end
        Lab.step(MOMENT)
    end })

add("burn", { doing = "letting $2 set fire to $1", routine = true, late = true, others = "player nobody",
    keys = "burnable onignite onextinguish onburnt burntup explosive startfiredamage firedamage",
    forms = { "burn", "douse" }, applies = function(parts, inst)
        return parts.burnable and parts.burnable.canlight and not parts.fueled and not inst:HasTag("fireimmune")
            and not inst:HasTag("burnt") and not inst:IsInLimbo() and not parts.burnable:IsBurning()
    end, act = function(inst, parts, _, arsonist, form)
        parts.burnable:Ignite(nil, arsonist, arsonist)
        Lab.step(2)
        if not inst:IsValid() or not parts.burnable then return end
        if form == "douse" then parts.burnable:Extinguish() else Time.await(parts.burnable.task) end
    end })

add("write", { doing = "saving $1", keys = "onsave", phase = "save", of_world = true,
    alone = true, still = true, offered = true, act = Saving.write_all })

add("save", { doing = "saving $1 and loading it from its record", routine = true, alone = true,
    keys = "onsave onload onpreload onloadpostpass loadpostpass",
    applies = function(parts, inst) return inst.persists and not inst:HasTag("player") end, act = function(inst)
        if not Stage.ground(inst) or inst.entity:GetParent() then return end
        local record = Saving.record_of(inst)
        -- A save leaves the old entity behind without removing it, so how that goes is not this cause's business.
        Stage.notes.unreal = true
        inst:Remove()
        Stage.notes.unreal = nil
        Saving.load(record)
        Lab.step(1)
    end })

-- World generation writes records with no data, even for prefabs that always save some.
add("generate", { doing = "loading $1 as world generation places it, with no saved data", keys = "", named = true,
    act = function(name)
        local x, z = Stage.at(FAR / 2, 0)
        Saving.load({ prefab = name, x = x, z = z })
        Lab.step(2)
    end })

add("remove", { doing = "removing $1", keys = "onremove onremoveentity onremovefromentity", routine = true,
    late = true, alone = true, applies = function(_, inst) return not inst:HasTag("player") end,
    act = function(inst) inst:Remove() end })
