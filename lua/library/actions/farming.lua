local Kit = require("util/componentkit")

local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part, says, is_mimic = State.part, State.says, State.is_mimic

local actions = {}

local function fertilize_plant(plant, fertilizer, doer)
    local parts = plant.components
    if parts.crop and not parts.crop:IsReadyForHarvest() and not plant:HasTag("withered") then
        return parts.crop:Fertilize(fertilizer, doer)
    end
    if says(plant, "grower", "IsEmpty") then return parts.grower:Fertilize(fertilizer, doer) end
    if says(plant, "pickable", "CanBeFertilized") then
        local applied = parts.pickable:Fertilize(fertilizer, doer)
        TheWorld:PushEvent("CHEVO_fertilized", { target = plant, doer = doer })
        return applied
    end
    return parts.quagmire_fertilizable ~= nil and parts.quagmire_fertilizable:Fertilize(fertilizer, doer)
end

actions.FERTILIZE = {
    priority = 1, mount_valid = true,
    fn = function(act)
        local doer, target, item = act.doer, act.target, act.invobject
        if part(item, "fertilizer") == nil then return end
        local applied = target ~= nil and not says(doer, "rider", "IsRiding") and fertilize_plant(target, item, doer)
        if not applied and (target == nil or target == doer) and doer.components.fertilizable then
            applied = doer.components.fertilizable:Fertilize(item)
        end
        if applied then item.components.fertilizer:OnApplied(doer, target) end
        return applied
    end,
}
actions.ADDCOMPOSTABLE = {
    fn = function(act)
        local bin = part(act.target, "compostingbin")
        if bin then return bin:AddCompostable(act.invobject) end
    end,
}
actions.TILL = {
    distance = 0.5, theme_music = "farming",
    fn = function(act)
        if is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        local tiller = part(act.invobject, "farmtiller") or part(act.invobject, "quagmire_tiller")
        if tiller then return tiller:Till(act:GetActionPoint(), act.doer) end
    end,
}

actions.PLANT = {
    strfn = Labels.by_tag("target", "winter_treestand", "PLANTER"),
    fn = function(act)
        local doer, bed, inventory = act.doer, act.target, act.doer.components.inventory
        local seed = inventory and inventory:RemoveItem(act.invobject)
        if seed == nil then return end
        if says(bed, "grower", "PlantItem", seed, doer) then return true end
        if bed:HasTag("winter_treestand") and bed.components.burnable and not State.is_alight(bed) then
            bed:PushEvent("plantwintertreeseed", { seed = seed, doer = doer })
            return true
        end
        inventory:GiveItem(seed)
    end,
}
actions.PLANTSOIL = {
    theme_music = "farming",
    fn = function(act)
        local soil, inventory = act.target, act.doer.components.inventory
        if not (act.invobject and inventory and soil and soil:HasTag("soil")) then return end
        local seed = inventory:RemoveItem(act.invobject)
        if seed == nil then return end
        local plantable = seed.components.quagmire_plantable or seed.components.farmplantable
        if plantable and plantable:Plant(soil, act.doer) then return true end
        inventory:GiveItem(seed)
    end,
}

local function weed_weights()
    local common, rare = TUNING.SEED_CHANCE_VERYCOMMON, TUNING.SEED_CHANCE_RARE
    return { weed_forgetmelots = common, weed_tillweed = rare, weed_firenettle = rare, weed_ivy = rare }
end

actions.PLANTWEED = {
    fn = function(act)
        local plot = act.target or act.invobject
        if not (plot and plot:HasTag("soil")) then return end
        local weed = Kit.spawn_at(weighted_random_choice(weed_weights()), plot.Transform:GetWorldPosition())
        if weed.SoundEmitter then weed.SoundEmitter:PlaySound("dontstarve/common/plant") end
        weed:PushEvent("on_planted", { in_soil = true, doer = act.doer })
        plot:Remove()
        return true
    end,
}
actions.ADVANCE_TREE_GROWTH = {
    fn = function(act)
        local solution = act.target and act.invobject.components.treegrowthsolution
        if solution == nil then return false end
        return solution:GrowTarget(act.target)
    end,
}

actions.INTERACT_WITH = {
    distance = 1.5, mount_valid = true,
    strfn = Labels.by_tag("target", "farm_plant", "FARM_PLANT"),
    theme_music_fn = Labels.by_tag("target", "farm_plant", "farming"),
    fn = function(act)
        local doer = act.doer
        if not (act.target and says(act.target, "farmplanttendable", "TendTo", doer)) then return end
        if doer.components.talker then
            doer.sg:AddStateTag("idle") -- so that the talking animation may play
            doer.components.talker:Say(GetString(doer, "ANNOUNCE_TALK_TO_PLANTS"))
        end
        return true
    end,
}
actions.ATTACKPLANT = {
    fn = function(act)
        local stress, tendable = part(act.target, "farmplantstress"), part(act.target, "farmplanttendable")
        if stress == nil then return end
        stress:SetStressed("happiness", true, act.doer)
        if tendable then tendable:SetTendable(true) end
        return true
    end,
}

local function pour_water(act)
    local can, target = act.invobject, act.target
    if not (can and can:IsValid()) then return end
    if is_mimic(can) then return false, "ITEMMIMIC" end
    local uses = can.components.finiteuses
    if uses and uses:GetUses() <= 0 then return false, can:HasTag("wateringcan") and "OUT_OF_WATER" or nil end
    if target and target:IsValid() then
        can.components.wateryprotection:SpreadProtection(target)
    else
        can.components.wateryprotection:SpreadProtectionAtPoint(act:GetActionPoint():Get())
    end
    return true
end

actions.POUR_WATER = {
    rmb = true, tile_placer = "gridplacer",
    fn = pour_water,
    extra_arrive_dist = function() return 1.5 end,
    strfn = function(act) return act.target:HasAnyTag("fire", "smolder") and "EXTINGUISH" or nil end,
    show_tile_placer_fn = function(act)
        local plant = act and act.target
        if not (plant and plant:HasTag("farm_plant")) then return false end
        return TheWorld.Map:IsFarmableSoilAtPoint(plant.Transform:GetWorldPosition())
    end,
}
actions.POUR_WATER_GROUNDTILE = {
    rmb = true, theme_music = "farming", tile_placer = "gridplacer",
    fn = pour_water,
    customarrivecheck = Reach.on_tile,
    stroverridefn = Labels.of("POUR_WATER", "GENERIC"),
}

return actions
