local Labels, State, Steps = require("actions/labels"), require("actions/state"), require("actions/steps")
local part, says = State.part, State.says

local actions = {}

actions.BUILD = {
    mount_valid = true,
    fn = function(act)
        local builder = act.doer.components.builder
        if builder then return builder:DoBuild(act.recipe, act:GetActionPoint(), act.rotation, act.skin) end
    end,
}
actions.OPEN_CRAFTING = {
    priority = 2, distance = 3,
    strfn = function(act)
        local station = act.target and PROTOTYPER_DEFS[act.target.prefab]
        return station and station.action_str
    end,
    fn = function(act)
        local builder = act.doer.components.builder
        if builder == nil then return false end
        return builder:UsePrototyper(act.target)
    end,
}

local MENDING = { "repairconstructionsite", "REPAIR", "rebuildconstructionsite", "REBUILD" }

local function site_label(act)
    return act.target:HasTag("offerconstructionsite") and "OFFER" or Labels.first(act.target, MENDING)
end

local function named_label(id, entity)
    local name = entity and entity.constructionname
    name = name and STRINGS.NAMES[string.upper(name)]
    return name and subfmt(STRINGS.ACTIONS[id].GENERIC_FMT, { name = name }) or nil
end

local function slot_for(item, site)
    for slot, ingredient in ipairs(CONSTRUCTION_PLANS[site.prefab] or {}) do
        if ingredient.type == item.prefab then return slot end
    end
end

-- Starting work with a material in hand also puts it in.
local function contribute(doer, item, site)
    local container = part(doer.components.constructionbuilder.constructioninst, "container")
    if not (item.components.inventoryitem and doer.components.inventory and container) then return end
    if not container:IsOpenedBy(doer) then return end
    local slot = slot_for(item, site)
    if not (slot and container:CanTakeItemInSlot(item, slot)) then
        return Steps.explain(doer, "CONSTRUCT", "NOTALLOWED")
    end
    local taken = item.components.inventoryitem:RemoveFromOwner(container.acceptsstacks)
    if taken and not container:GiveItem(taken, slot, nil, false) then Steps.hand_back(doer, taken) end
end

actions.CONSTRUCT = {
    priority = 1, distance = 2.5,
    strfn = function(act)
        local site, with_item = act.target, act.invobject ~= nil
        if site:HasTag("offerconstructionsite") then return with_item and "OFFER" or "OFFER_TO" end
        return with_item and site:HasTag("constructionsite") and "STORE" or Labels.first(site, MENDING)
    end,
    stroverridefn = function(act)
        local item = act.invobject
        if item and item.constructionname and act.target:HasTag("constructionsite") then return nil end
        return named_label("CONSTRUCT", item or act.target)
    end,
    fn = function(act)
        local doer, site, item = act.doer, act.target, act.invobject
        local builder = doer.components.constructionbuilder
        if not (site and builder) then return false end
        if builder:IsConstructingAny() then return true end
        if not builder:CanStartConstruction() then return end
        if not CanEntitySeeTarget(doer, site) then return true end

        local plans = part(item, "constructionplans")
        if plans and site.components.constructionsite == nil then
            local new_site, why_not = plans:StartConstruction(site)
            if new_site == nil then return false, why_not end
            item:Remove()
            site, item = new_site, nil
        end
        local started, reason = builder:StartConstruction(site)
        if not started then return false, reason end
        if item then contribute(doer, item, site) end
        return true
    end,
}
actions.STOPCONSTRUCTION = {
    priority = 1, distance = 2, instant = true,
    fn = Steps.tell_doer("constructionbuilder", "StopConstruction"),
    strfn = site_label,
    stroverridefn = function(act)
        return act.invobject == nil and named_label("STOPCONSTRUCTION", act.target) or nil
    end,
}
actions.APPLYCONSTRUCTION = {
    priority = 1, distance = 2, instant = true,
    strfn = site_label,
    fn = function(act)
        if not says(act.doer, "constructionbuilder", "IsConstructing", act.target) then return end
        local materials = act.target.components.container
        if materials and not materials:IsEmpty() then
            return act.doer.components.constructionbuilder:FinishConstruction()
        end
        Steps.explain(act.doer, "CONSTRUCT", "EMPTY")
        return true
    end,
}

local function why_not_dismantle(structure)
    local container = structure.components.container
    if container == nil then return says(structure, "sleepingbag", "InUse") and "INUSE" end
    return container:IsOpen() and "INUSE"
        or (not container:IsEmpty() or says(structure, "stewer", "IsDone")) and "NOTEMPTY"
        or not container.canbeopened and "COOKING"
end

actions.DISMANTLE = {
    rmb = true,
    fn = function(act)
        local structure, portable = act.target, part(act.target, "portablestructure")
        if not portable or says(structure, "burnable", "IsBurning") and not structure:HasTag("campfire") then return end
        local reason = why_not_dismantle(structure)
        if reason then return false, reason end
        if structure.candismantle and not structure:candismantle() then return false end
        portable:Dismantle(act.doer)
        return true
    end,
}
actions.ROTATE_FENCE = {
    rmb = true,
    fn = function(act)
        if State.is_mimic(act.invobject) then return false, "ITEMMIMIC" end
        local rotator = part(act.invobject, "fencerotator")
        if rotator then rotator:Rotate(act.target, TUNING.FENCE_DEFAULT_ROTATION) end
        return rotator ~= nil
    end,
}
actions.CREATE = {}
actions.JOIN = {}

return actions
