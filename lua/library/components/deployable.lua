local Kit = require("util/componentkit")

local function replicated(method) return Kit.replicated("inventoryitem", method, true) end

---@class Deployable
---@field ondeploy fun(inst: table, pt: table, deployer: table?, rot: number)?
---@field restrictedtag string? the deployer needs this tag
local Deployable = Class(function(self, inst)
    self.inst = inst
    self.mode, self.spacing = DEPLOYMODE.DEFAULT, DEPLOYSPACING.DEFAULT
    inst:AddTag("deployable")
end, nil, {
    mode = replicated("SetDeployMode"), spacing = replicated("SetDeploySpacing"),
    restrictedtag = replicated("SetDeployRestrictedTag"), usegridplacer = replicated("SetUseGridPlacer"),
})

Kit.setters(Deployable, {
    SetDeployMode = "mode", SetDeploySpacing = "spacing", SetDeployTossSymbolOverride = "deploytoss_symbol_override",
})
Kit.getters(Deployable, { GetDeployMode = "mode" })

function Deployable:OnRemoveFromEntity()
    self.mode, self.restrictedtag = DEPLOYMODE.NONE, nil
    self.inst:RemoveTag("deployable")
end

function Deployable:SetUseGridPlacer(usegridplacer) self.usegridplacer = usegridplacer or nil end
function Deployable:DeploySpacingRadius() return DEPLOYSPACING_RADIUS[self.spacing] end

---@return boolean
function Deployable:IsDeployable(deployer)
    local tag = self.restrictedtag
    if tag and tag ~= "" and not (deployer and deployer:HasTag(tag)) then return false end
    local parts = deployer and deployer.components or {}
    if parts.rider and parts.rider:IsRiding() then return self.inst.components.complexprojectile ~= nil end
    if parts.inventory and parts.inventory:IsFloaterHeld() then return self.inst:HasTag("boatbuilder") end
    return true
end

local TESTS = {
    [DEPLOYMODE.ANYWHERE] = function(map, _, pt) return map:IsPassableAtPoint(pt:Get()) end,
    [DEPLOYMODE.TURF] = function(map, _, pt) return map:CanPlaceTurfAtPoint(pt:Get()) end,
    [DEPLOYMODE.PLANT] = function(map, inst, pt) return map:CanDeployPlantAtPoint(pt, inst) end,
    [DEPLOYMODE.WALL] = function(map, inst, pt) return map:CanDeployWallAtPoint(pt, inst) end,
    [DEPLOYMODE.DEFAULT] = function(map, inst, pt, mouseover) return map:CanDeployAtPoint(pt, inst, mouseover) end,
    [DEPLOYMODE.WATER] = function(map, inst, pt, mouseover)
        local clearance = { land = 0.2, boat = 0.2, radius = inst.replica.inventoryitem:DeploySpacingRadius() }
        return map:CanDeployAtPointInWater(pt, inst, mouseover, clearance)
    end,
    [DEPLOYMODE.CUSTOM] = function(map, inst, pt, mouseover, deployer, rot)
        if inst._custom_candeploy_fn then return inst:_custom_candeploy_fn(pt, mouseover, deployer, rot) end
        assert(inst.replica.inventoryitem, "the CUSTOM deploy mode needs a _custom_candeploy_fn, or an inventoryitem")
        return map:CanDeployAtPoint(pt, inst, mouseover)
    end,
}

---@return boolean? allowed, string? reason
function Deployable:CanDeploy(pt, mouseover, deployer, rot)
    if not self:IsDeployable(deployer) then return false end
    return Kit.call(TESTS[self.mode], TheWorld.Map, self.inst, pt, mouseover, deployer, rot)
end

---@return boolean deployed, string? reason
function Deployable:Deploy(pt, deployer, rot)
    local inst, allowed, reason = self.inst, self:CanDeploy(pt, nil, deployer, rot)
    if not allowed then return false, reason end
    -- Asked first, since deploying often removes the item.
    local planting = inst:HasTag("deployedplant") and { doer = deployer, pos = pt }
    Kit.call(self.ondeploy, inst, pt, deployer, rot or 0)
    deployer:PushEvent("deployitem", { prefab = inst.prefab })
    if planting then TheWorld:PushEvent("itemplanted", planting) end
    return true
end

return Deployable
