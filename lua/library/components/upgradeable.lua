local Kit = require("util/componentkit")
local Stacks = require("components/shared/stacks")

local function refresh(self, _, previous)
    if type(previous) == "string" then self.inst:RemoveTag(previous .. "_upgradeable") end
    if self.upgradetype and self.numstages then
        self.inst:AddOrRemoveTag(self.upgradetype .. "_upgradeable", (self:CanUpgrade()))
    end
end

---@class Upgradeable
---@field numupgrades number progress towards the next stage
local Upgradeable = Class(function(self, inst)
    self.inst = inst
    self.stage, self.numstages = 1, 3
    self.numupgrades, self.upgradesperstage = 0, 5
    self.upgradetype = UPGRADETYPES.DEFAULT
end, nil, { stage = refresh, numstages = refresh, upgradetype = refresh })

Kit.setters(Upgradeable, { SetStage = "stage", SetOnUpgradeFn = "onupgradefn", SetCanUpgradeFn = "canupgradefn" })
Kit.getters(Upgradeable, { GetStage = "stage" })

function Upgradeable:AdvanceStage()
    self.stage, self.numupgrades = self.stage + 1, 0
    return Kit.call(self.onstageadvancefn, self.inst)
end

---@return boolean allowed, string? reason
function Upgradeable:CanUpgrade()
    if self.canupgradefn then
        local allowed, reason = self.canupgradefn(self.inst)
        if not allowed then return false, reason end
    end
    if not self.stage then require("dstlab/host").unsupported("feature", "an upgradeable without a stage") end
    return self.stage < self.numstages
end

function Upgradeable:Upgrade(obj, upgrade_performer)
    self.numupgrades = self.numupgrades + obj.components.upgrader.upgradevalue
    Stacks.split(obj):Remove()
    Kit.call(self.onupgradefn, self.inst, upgrade_performer, obj)
    if self.numupgrades >= self.upgradesperstage then self:AdvanceStage() end
    return true
end

function Upgradeable:OnSave() return { numupgrades = self.numupgrades, stage = self.stage } end
function Upgradeable:OnLoad(data) self.numupgrades, self.stage = data.numupgrades, data.stage end

function Upgradeable:GetDebugString()
    return ("stage %d/%d, upgrades %d/%d"):format(self.stage, self.numstages, self.numupgrades, self.upgradesperstage)
end

return Upgradeable
