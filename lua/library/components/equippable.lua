local Kit = require("util/componentkit")

local VIGOR_RELIEF = 0.25
local publish_speed = Kit.replicated("inventoryitem", "SetWalkSpeedMult", true)
local publish_restriction = Kit.replicated("inventoryitem", "SetEquipRestrictedTag", true)

---An item that is worn or held.
---@class Equippable
---@field walkspeedmult? number
---@field restrictedtag? string a player needs this tag to equip it
local Equippable = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, {
        isequipped = false, equipslot = EQUIPSLOTS.HANDS, equipstack = false, insulated = false,
        dapperness = 0, equippedmoisture = 0, maxequippedmoisture = 0,
    })
    publish_speed(self, nil)
end, nil, {
    equipslot = Kit.replicated("equippable", "SetEquipSlot"),
    walkspeedmult = publish_speed, restrictedtag = publish_restriction,
    preventunequipping = function(self, locked) self.inst.replica.equippable:SetPreventUnequipping(locked == true) end,
})

Kit.setters(Equippable, {
    SetOnEquip = "onequipfn", SetOnUnequip = "onunequipfn", SetOnPocket = "onpocketfn",
    SetOnEquipToModel = "onequiptomodelfn", SetDappernessFn = "dapperfn",
})
Kit.getters(Equippable, { IsEquipped = "isequipped", IsInsulated = "insulated" })

---@param owner EntityScript
---@param from_ground? boolean
function Equippable:Equip(owner, from_ground)
    local inst = self.inst
    self.isequipped = true
    Kit.tell(inst, "burnable", "StopSmoldering")
    Kit.call(self.onequipfn, inst, owner, from_ground)
    inst:PushEvent("equipped", { owner = owner })
    if self.onequiptomodelfn and owner:HasTag("equipmentmodel") then self.onequiptomodelfn(inst, owner, from_ground) end
end

function Equippable:Unequip(owner)
    self.isequipped = false
    Kit.call(self.onunequipfn, self.inst, owner)
    self.inst:PushEvent("unequipped", { owner = owner })
end

function Equippable:ToPocket(owner) Kit.call(self.onpocketfn, self.inst, owner) end

---@return { moisture: number, max: number }
function Equippable:GetEquippedMoisture()
    return { moisture = self.equippedmoisture, max = self.maxequippedmoisture }
end

---@return number
function Equippable:GetWalkSpeedMult()
    local mult, item = self.walkspeedmult or 1, self.inst.components.inventoryitem
    local eased = mult < 1 and self.isequipped and item and item.owner and item.owner:HasTag("vigorbuff")
    return eased and math.min(1, mult + VIGOR_RELIEF) or mult
end

---@return number sanity a second
function Equippable:GetDapperness(owner, ignore_wetness)
    local rate = self.dapperness
    if self.dapperfn then
        rate = self.dapperfn(self.inst, owner)
    elseif self.flipdapperonmerms and owner and owner:HasTag("merm") then
        rate = -rate
    end
    return not ignore_wetness and self.inst:GetIsWet() and rate + TUNING.WET_ITEM_DAPPERNESS or rate
end

local function belongs_to_another(inst, player)
    local userid = Kit.tell(inst, "linkeditem", "IsEquippableRestrictedToOwner")
        and inst.components.linkeditem:GetOwnerUserID()
    return userid and userid ~= player.userid or false
end

---@return boolean barred
function Equippable:IsRestricted(target)
    local tag = self.restrictedtag or ""
    return target:HasTag("player") and (tag ~= "" and not target:HasTag(tag) or belongs_to_another(self.inst, target))
end

---Skills are not yet active while a player loads, so the items that they allow are let through.
---@return boolean barred
function Equippable:IsRestricted_FromLoad(target)
    return SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS[self.restrictedtag] ~= target.prefab and self:IsRestricted(target)
end

local function unlock(inst) inst.components.equippable:SetPreventUnequipping(false) end

---@param prevent? boolean
function Equippable:SetPreventUnequipping(prevent)
    prevent = prevent and true or nil
    if prevent == self.preventunequipping then return end
    self.inst[prevent and "ListenForEvent" or "RemoveEventCallback"](self.inst, "onremove", unlock)
    self.preventunequipping = prevent
end

---@return boolean
function Equippable:ShouldPreventUnequipping() return self.preventunequipping == true end

function Equippable:OnRemoveFromEntity()
    self:SetPreventUnequipping(false)
    publish_speed(self, 1)
    publish_restriction(self, nil)
end

return Equippable
