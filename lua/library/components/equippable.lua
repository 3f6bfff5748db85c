local Kit = require("util/componentkit")

local function release(inst) inst.components.equippable:SetPreventUnequipping(false) end

---@class Equippable
---@field equipslot string
---@field walkspeedmult number?
---@field restrictedtag string? a player needs this tag to wear it
local Equippable = Class(function(self, inst)
    self.inst = inst
    self.equipslot = EQUIPSLOTS.HANDS
    self.isequipped, self.equipstack, self.insulated = false, false, false
    self.dapperness, self.equippedmoisture, self.maxequippedmoisture = 0, 0, 0
end, nil, {
    equipslot = Kit.replicated("equippable", "SetEquipSlot"),
    preventunequipping = Kit.replicated("equippable", "SetPreventUnequipping"),
    walkspeedmult = Kit.replicated("inventoryitem", "SetWalkSpeedMult", true),
    restrictedtag = Kit.replicated("inventoryitem", "SetEquipRestrictedTag", true),
})

Kit.setters(Equippable, {
    SetOnEquip = "onequipfn", SetOnUnequip = "onunequipfn", SetOnPocket = "onpocketfn",
    SetOnEquipToModel = "onequiptomodelfn", SetDappernessFn = "dapperfn",
})
Kit.getters(Equippable, {
    IsEquipped = "isequipped", IsInsulated = "insulated",
})

function Equippable:OnRemoveFromEntity()
    self:SetPreventUnequipping(false)
    self.walkspeedmult, self.restrictedtag = nil, nil
end

function Equippable:Equip(owner, from_ground)
    local inst = self.inst
    self.isequipped = true
    if inst.components.burnable then inst.components.burnable:StopSmoldering() end
    Kit.call(self.onequipfn, inst, owner, from_ground)
    inst:PushEvent("equipped", { owner = owner })
    if owner:HasTag("equipmentmodel") then Kit.call(self.onequiptomodelfn, inst, owner, from_ground) end
end

function Equippable:Unequip(owner)
    self.isequipped = false
    Kit.call(self.onunequipfn, self.inst, owner)
    self.inst:PushEvent("unequipped", { owner = owner })
end

function Equippable:ToPocket(owner) Kit.call(self.onpocketfn, self.inst, owner) end

function Equippable:ShouldPreventUnequipping() return self.preventunequipping or false end

function Equippable:SetPreventUnequipping(shouldprevent)
    shouldprevent = shouldprevent and true or nil
    if shouldprevent == self.preventunequipping then return end
    self.inst[shouldprevent and "ListenForEvent" or "RemoveEventCallback"](self.inst, "onremove", release)
    self.preventunequipping = shouldprevent
end

---@return number
function Equippable:GetWalkSpeedMult()
    local speed, item = self.walkspeedmult or 1, self.inst.components.inventoryitem
    local owner = self.isequipped and item and item.owner
    if not owner then return speed end
    if speed < 1 and owner:HasTag("vigorbuff") then speed = math.min(1, speed + 0.25) end
    local modifier = owner.inventory_EquippableWalkSpeedMultModifier
    return modifier and modifier(owner, speed, self.inst) or speed
end

---@return boolean
function Equippable:IsRestricted(target)
    if not target:HasTag("player") then return false end
    local link = self.inst.components.linkeditem
    if link and link:IsEquippableRestrictedToOwner() and (link:GetOwnerUserID() or target.userid) ~= target.userid then
        return true
    end
    local tag = self.restrictedtag
    return tag ~= nil and tag ~= "" and not target:HasTag(tag)
end

function Equippable:IsRestricted_FromLoad(target) return self:IsRestricted(target) end

---@return number sanity per second
function Equippable:GetDapperness(owner, ignore_wetness)
    local dapperness = self.dapperness
    if self.flipdapperonmerms and owner and owner:HasTag("merm") then dapperness = -dapperness end
    if self.dapperfn then dapperness = self.dapperfn(self.inst, owner) end
    if not ignore_wetness and self.inst:GetIsWet() then return dapperness + TUNING.WET_ITEM_DAPPERNESS end
    return dapperness
end

function Equippable:GetEquippedMoisture()
    return { moisture = self.equippedmoisture, max = self.maxequippedmoisture }
end

return Equippable
