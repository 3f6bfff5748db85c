local Replica = require("components/shared/replica")

local USAGE_EVENTS = {
    percentusedchange = function(classified, data) classified:SerializePercentUsed(data.percent) end,
    perishchange = function(classified, data) classified:SerializePerish(data.percent) end,
    forceperishchange = function(classified) classified:ForcePerishDirty() end,
    rechargechange = function(classified, data) classified:SerializeRecharge(data.percent, data.overtime) end,
}

---@class InventoryItemReplica
local InventoryItem = Class(function(self, inst)
    self.inst = inst
    self._cannotbepickedup = net_bool(inst.GUID, "inventoryitem._cannotbepickedup")
    self._iswet = net_bool(inst.GUID, "inventoryitem._iswet", "iswetdirty")
    self._isacidsizzling = net_bool(inst.GUID, "inventoryitem._isacidsizzling", "isacidsizzlingdirty")
    self._grabbableoverridetag = net_hash(inst.GUID, "inventoryitem._grabbableoverridetag")
    Replica.on_dirty(inst, {
        iswetdirty = function() inst:PushEvent("wetnesschange", self:IsWet()) end,
        isacidsizzlingdirty = function() inst:PushEvent("acidsizzlingchange", self:IsAcidSizzling()) end,
    })
    if not TheWorld.ismastersim then return end
    self.classified = Replica.spawn_classified(inst, "inventoryitem_classified")
    for event, serialize in pairs(USAGE_EVENTS) do
        inst:ListenForEvent(event, function(_, data)
            if self.classified then serialize(self.classified, data) end
        end)
    end
end)

Replica.attachable(InventoryItem)
InventoryItem.OnRemoveEntity = Replica.remove_classified

-- A hash of 0 stands for nil.
local function published(self, name)
    local value = self.classified and self.classified[name]:value()
    return value ~= 0 and value or nil
end

local function is_carried_by(self, guy, deep)
    return self.classified ~= nil and guy ~= nil and guy == ThePlayer
        and guy.replica.inventory:IsHolding(self.inst, deep)
end

Replica.forward(InventoryItem, "inventoryitem", {
    IsHeld = function(self) return self.classified ~= nil end,
    IsHeldBy = function(self, guy) return is_carried_by(self, guy) end,
    GetMoisture = Replica.published("moisture", 0),
})
Replica.forward(InventoryItem, "equippable", {
    GetWalkSpeedMult = Replica.published(function(net) return net.walkspeedmult:value() / 100 end, 1),
})
Replica.forward(InventoryItem, "deployable", {
    GetDeployMode = Replica.published("deploymode", DEPLOYMODE.NONE),
    DeploySpacingRadius = function(self)
        return DEPLOYSPACING_RADIUS[self.classified and self.classified.deployspacing:value() or DEPLOYSPACING.DEFAULT]
    end,
    IsDeployable = function(self, deployer)
        local tag = published(self, "deployrestrictedtag")
        return self:GetDeployMode() ~= DEPLOYMODE.NONE and (tag == nil or deployer ~= nil and deployer:HasTag(tag))
    end,
    -- The component's own rules, on what a client knows.
    CanDeploy = function(self, ...)
        local known = setmetatable({ mode = self:GetDeployMode() }, { __index = self })
        return known.mode ~= DEPLOYMODE.NONE and require("components/deployable").CanDeploy(known, ...)
    end,
})

-- Each setter's variable in the classified entity, and the value that stands for nil.
for method, target in pairs({
    SetCanGoInContainer = { "cangoincontainer", false },
    SetCanOnlyGoInPocket = { "canonlygoinpocket", false },
    SetCanOnlyGoInPocketOrPocketContainers = { "canonlygoinpocketorpocketcontainers", false },
    SetDeployMode = { "deploymode", DEPLOYMODE.NONE },
    SetDeploySpacing = { "deployspacing", DEPLOYSPACING.DEFAULT },
    SetDeployRestrictedTag = { "deployrestrictedtag", 0 },
    SetUseGridPlacer = { "usegridplacer", false },
    SetAttackRange = { "attackrange", 0 },
    SetEquipRestrictedTag = { "equiprestrictedtag", 0 },
}) do
    InventoryItem[method] = function(self, value) self.classified[target[1]]:set(value or target[2]) end
end

InventoryItem.SetMoistureLevel = Replica.writer("moisture", 0)
InventoryItem.CanGoInContainer = Replica.published("cangoincontainer", false)
InventoryItem.CanOnlyGoInPocket = Replica.published("canonlygoinpocket", false)
InventoryItem.CanOnlyGoInPocketOrPocketContainers = Replica.published("canonlygoinpocketorpocketcontainers", false)

function InventoryItem:SetCanBePickedUp(canbepickedup) self._cannotbepickedup:set(not canbepickedup) end
function InventoryItem:SetGrabbableOverrideTag(tag) self._grabbableoverridetag:set(tag or 0) end

function InventoryItem:CanBePickedUp(doer)
    local privileged = self._grabbableoverridetag:value()
    if doer and privileged ~= 0 and doer:HasTag(privileged) then return true end
    if doer and self.inst:HasTag("spider") and not doer:HasTag("spiderwhisperer") then return false end
    return not self._cannotbepickedup:value()
end

function InventoryItem:SetOwner(owner)
    local audience, container = owner, owner and owner.replica.container
    if container then audience = container._audience end
    if self.inst.Network then self.inst.Network:SetClassifiedTarget(audience) end
    if self.classified then self.classified.Network:SetClassifiedTarget(not owner and self.inst or audience) end
end

function InventoryItem:IsGrandOwner(guy)
    local item = self.inst.components.inventoryitem
    if item then return item:GetGrandOwner() == guy end
    return is_carried_by(self, guy, true)
end

function InventoryItem:SetImage(imagename) self.classified.image:set(imagename and imagename .. ".tex" or 0) end
function InventoryItem:SetAtlas(atlasname) self.classified.atlas:set(atlasname and resolvefilepath(atlasname) or 0) end

function InventoryItem:OverrideImage(imagename)
    self.overrideimage = imagename and imagename .. ".tex"
    self.inst:PushEvent("imagechange")
end

function InventoryItem:GetImage()
    return self.overrideimage or published(self, "image") or self.inst.prefab .. ".tex"
end

function InventoryItem:GetAtlas() return published(self, "atlas") or GetInventoryItemAtlas(self:GetImage()) end

function InventoryItem:SetPickupPos(pos)
    local src_pos = self.classified.src_pos
    src_pos.isvalid:set(pos ~= nil)
    if pos then
        src_pos.x:set(pos.x)
        src_pos.z:set(pos.z)
    end
end

function InventoryItem:GetPickupPos()
    local src_pos = self.classified and self.classified.src_pos
    return src_pos and src_pos.isvalid:value() and Vector3(src_pos.x:value(), 0, src_pos.z:value()) or nil
end

function InventoryItem:SerializeUsage()
    local parts, classified = self.inst.components, self.classified
    local worn, recharge = parts.armor or parts.finiteuses or parts.fueled, parts.rechargeable
    classified:SerializePercentUsed(worn and worn:GetPercent())
    classified:SerializePerish(parts.perishable and parts.perishable:GetPercent())
    classified:SerializeRecharge(recharge and recharge:GetPercent())
    classified:SerializeRechargeTime(recharge and recharge:GetRechargeTime())
end

---Raises the events from which an item's tile learns its wear, freshness and charge.
function InventoryItem:DeserializeUsage()
    for _, kind in ipairs({ "PercentUsed", "Perish", "Recharge", "RechargeTime" }) do
        if self.classified then self.classified["Deserialize" .. kind](self.classified) end
    end
end

function InventoryItem:SetChargeTime(t)
    self.classified:SerializeRechargeTime(t)
    self.inst:PushEvent("rechargetimechange", { t = t })
end

function InventoryItem:GetDeployPlacerName()
    if self.classified and self.classified.usegridplacer:value() then return "gridplacer" end
    return self.inst.overridedeployplacername or (self.inst.prefab or "") .. "_placer"
end

local function range_of(self)
    local range = self.classified and self.classified.attackrange:value()
    return range and range > -99 and range
end

function InventoryItem:IsWeapon() return (self.inst.components.weapon or range_of(self)) and true or false end

function InventoryItem:AttackRange()
    return self.inst.components.weapon and self.inst.components.weapon.attackrange or range_of(self) or 0
end

---The network carries whole hundredths up to 2.55, and the game refuses any other multiplier.
function InventoryItem:SetWalkSpeedMult(walkspeedmult)
    local hundredths = tonumber(tostring((walkspeedmult or 1) * 100))
    assert(hundredths >= 0 and hundredths <= 255, "walkspeedmult must be between 0 and 2.55")
    assert(hundredths % 1 == 0, "walkspeedmult must be a multiple of 0.01")
    self.classified.walkspeedmult:set(hundredths)
end

function InventoryItem:GetEquipRestrictedTag()
    local equippable = self.inst.components.equippable
    if equippable then return equippable.restrictedtag end
    return published(self, "equiprestrictedtag")
end

function InventoryItem:GetMoisturePercent() return self:GetMoisture() / TUNING.MAX_WETNESS end
function InventoryItem:IsWet() return self._iswet:value() end
function InventoryItem:IsAcidSizzling() return self._isacidsizzling:value() end

local function change(self, variable, value, event)
    if variable:value() == value then return end
    variable:set(value)
    self.inst:PushEvent(event, value)
end

function InventoryItem:SetIsWet(iswet) change(self, self._iswet, iswet, "wetnesschange") end

function InventoryItem:SetIsAcidSizzling(isacidsizzling)
    change(self, self._isacidsizzling, isacidsizzling, "acidsizzlingchange")
end

return InventoryItem
