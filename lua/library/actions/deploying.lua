local Labels, Reach, State = require("actions/labels"), require("actions/reach"), require("actions/state")
local part = State.part

local actions = {}

local function deploy(act)
    local doer, item, point = act.doer, act.invobject, act:GetActionPoint()
    local deployable = part(item, "deployable")
    if deployable == nil then return end
    local fits, why_not = deployable:CanDeploy(point, nil, doer, act.rotation)
    if not fits then return false, why_not end

    if item.components.complexprojectile then
        local thrown = doer.components.inventory and doer.components.inventory:DropItem(item, false)
        if not thrown then return end
        thrown.components.complexprojectile:Launch(point, doer)
        return true
    end
    if deployable.keep_in_inventory_on_deploy then return deployable:Deploy(point, doer, act.rotation) end

    local storage = State.storage_of(doer)
    local taken = storage and storage:RemoveItem(item)
    if taken == nil then return end
    local placed, reason = taken.components.deployable:Deploy(point, doer, act.rotation)
    if placed then return true end
    storage:GiveItem(taken)
    return false, reason
end

local kind_of_deployable = Labels.by_tag("invobject",
    "usedeploystring", "DEPLOY", "projectile", "DEPLOY_TOSS", "groundtile", "GROUNDTILE", "wallbuilder", "WALL",
    "fencebuilder", "FENCE", "gatebuilder", "GATE", "portableitem", "PORTABLE", "boatbuilder", "WATER",
    "deploykititem", "TURRET", "eyeturret", "TURRET", "fertilizer", "FERTILIZE_GROUND", "graveplanter", "GRAVEPLANT")

local function deploy_label(act)
    return STRINGS.ACTIONS.DEPLOY[ACTIONS.DEPLOY.strfn(act) or "GENERIC"]
end

local function crosses_shore(doer, x, y, z)
    local map = TheWorld.Map
    if not map:IsPassableAtPoint(doer.Transform:GetWorldPosition()) then return map:IsPassableAtPoint(x, y, z) end
    if TheWorld.has_ocean then return Reach.is_open_water(x, y, z) end
    return map:IsInvalidTileAtPoint(x, y, z)
end

local THROW_DISTANCE = 8

local function extra_deploy_dist(doer, dest, act)
    if dest == nil then return 0 end
    local item = act and act.invobject
    if item and item:HasTag("projectile") then return THROW_DISTANCE - ACTIONS.DEPLOY.distance end
    if not crosses_shore(doer, dest:GetPoint()) then return 0 end
    local spaced = item and item:HasTag("usedeployspacingasoffset") and item.replica.inventoryitem
    return 1 + (spaced and spaced:DeploySpacingRadius() or 0)
end

actions.DEPLOY = {
    distance = 1.1, mount_valid = true,
    fn = deploy,
    strfn = kind_of_deployable,
    extra_arrive_dist = extra_deploy_dist,
    theme_music_fn = Labels.by_tag("invobject", "deployedfarmplant", "farming"),
}
actions.DEPLOY_TILEARRIVE = {
    theme_music = "farming",
    fn = deploy,
    stroverridefn = deploy_label,
    customarrivecheck = Reach.on_tile,
}
actions.DEPLOY_FLOATING = {
    do_not_locomote = true, floating_valid = true,
    fn = deploy,
    stroverridefn = deploy_label,
}
actions.TOGGLE_DEPLOY_MODE = {
    priority = 10, floating_valid = true, instant = true, mount_valid = true,
    strfn = kind_of_deployable,
}
actions.TERRAFORM = {
    tile_placer = "gridplacer",
    fn = function(act)
        local terraformer = part(act.invobject, "terraformer")
        if terraformer then return terraformer:Terraform(act:GetActionPoint(), act.doer) end
    end,
}
actions.BAIT = {
    fn = function(act)
        local trap = act.target.components.trap
        if trap == nil then return end
        trap:SetBait(act.doer.components.inventory:RemoveItem(act.invobject))
        return true
    end,
}
actions.CHECKTRAP = {
    priority = 2, mount_valid = true,
    fn = function(act)
        local trap = act.target.components.trap
        if trap == nil then return end
        trap:Harvest(act.doer)
        return true
    end,
}

return actions
