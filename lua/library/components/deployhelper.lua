local Kit = require("util/componentkit")

-- A helper stays on for this many frames after a placer last asked for it.
local LINGER = 2

local awake = {}

local function wants(helper, recipe, placerinst)
    if helper.recipefilters == nil and helper.keyfilters == nil then return true end
    local key = placerinst and placerinst.deployhelper_key
    return recipe and helper.recipefilters and helper.recipefilters[recipe.name]
        or key and helper.keyfilters and helper.keyfilters[key]
end

---Shows the range markers of the structures around a placer.
function TriggerDeployHelpers(x, y, z, range, recipe, placerinst)
    for helper in pairs(awake) do
        local inst = helper.inst
        if wants(helper, recipe, placerinst) and inst:GetDistanceSqToPoint(x, y, z) < range * range
            and (helper.canenablehelper == nil or helper.canenablehelper(inst)) then
            helper:StartHelper(recipe and recipe.name, placerinst)
        end
    end
end

---@class DeployHelper
---@field onenablehelper fun(inst: table, enabled: boolean, recipename: string?, placerinst: table?)?
local DeployHelper = Class(function(self, inst)
    self.inst = inst
end)

function DeployHelper:OnEntityWake() awake[self] = true end

function DeployHelper:OnEntitySleep()
    awake[self] = nil
    self:StopHelper()
end

DeployHelper.OnRemoveEntity, DeployHelper.OnRemoveFromEntity = DeployHelper.OnEntitySleep, DeployHelper.OnEntitySleep

function DeployHelper:AddRecipeFilter(recipename)
    self.recipefilters = self.recipefilters or {}
    self.recipefilters[recipename] = true
end

function DeployHelper:AddKeyFilter(key)
    self.keyfilters = self.keyfilters or {}
    self.keyfilters[key] = true
end

function DeployHelper:StartHelper(recipename, placerinst)
    local starting = self.delay == nil
    if starting and self.inst:IsAsleep() then return end
    self.delay = LINGER
    if starting then
        self.inst:StartWallUpdatingComponent(self)
        Kit.call(self.onenablehelper, self.inst, true, recipename, placerinst)
    end
    Kit.call(self.onstarthelper, self.inst, recipename, placerinst)
end

function DeployHelper:StopHelper()
    if self.delay == nil then return end
    self.delay = nil
    self.inst:StopWallUpdatingComponent(self)
    Kit.call(self.onenablehelper, self.inst, false)
end

function DeployHelper:OnWallUpdate()
    if self.delay > 1 then self.delay = self.delay - 1 else self:StopHelper() end
end

return DeployHelper
