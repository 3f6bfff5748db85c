local Interface = require("gameonly/interface")
local Image = require("widgets/image")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- The picture of an item in a slot, with its count and what is left of it.
---@class ItemTile : Widget
local ItemTile = Interface.class("widgets/itemtile", function(self, invitem)
    Widget._ctor(self, "ItemTile")
    self.item, self.basescale = invitem, 1
    self.image = self:AddChild(Image())
    self.wetness = Parts.Anim(self, "wet_meter", "idle")
    self.wetness:Hide()
    if self:HasSpoilage() then self.spoilage = Parts.Anim(self, "spoiled_meter", "anim") end
    for _, event in ipairs({ "imagechange", "stacksizechange" }) do
        self.inst:ListenForEvent(event, function() self:Refresh() end, invitem)
    end
    self.inst:ListenForEvent("percentusedchange", function(_, data)
        if not invitem:HasTag("hide_percentage") then self:SetPercent(data.percent) end
    end, invitem)
    self.inst:ListenForEvent("perishchange", function(_, data) self:SetPerishPercent(data.percent) end, invitem)
    self:Refresh()
end)

function ItemTile:HasSpoilage() return self.item:HasAnyTag("fresh", "stale", "spoiled") end
function ItemTile:SetIsEquip(isequip) self.isequip = isequip end
function ItemTile:OnGainFocus() self:UpdateTooltip() end
function ItemTile:UpdateTooltip() self:SetTooltip(self:GetDescriptionString()) end
function ItemTile:GetDescriptionString() return self.item:IsValid() and self.item:GetDisplayName() or "" end
function ItemTile:StartDrag() self.dragging = true end

function ItemTile:SetBaseScale(sc)
    self.basescale = sc
    self:SetScale(sc)
end

function ItemTile:SetQuantity(quantity)
    self.quantity = self.quantity or Parts.Label(self, NUMBERFONT, 42)
    self.quantity:SetString(tostring(quantity))
end

function ItemTile:SetPercent(percent)
    self.percent = self.percent or Parts.Label(self, NUMBERFONT, 42)
    self.percent:SetString(("%2.0f%%"):format(percent > 0 and math.max(1, percent * 100) or 0))
end

function ItemTile:SetPerishPercent(percent)
    if self.spoilage ~= nil then self.spoilage:GetAnimState():SetPercent("anim", 1 - percent) end
end

function ItemTile:Refresh()
    local item, components = self.item, self.item.components
    self.image.atlas, self.image.texture = item.replica.inventoryitem:GetAtlas(), item.replica.inventoryitem:GetImage()
    if item.replica.stackable ~= nil then self:SetQuantity(item.replica.stackable:StackSize()) end
    if not TheWorld.ismastersim then return item.replica.inventoryitem:DeserializeUsage() end
    local wearing = components.armor or components.finiteuses or components.fueled
    if wearing ~= nil and not item:HasTag("hide_percentage") then self:SetPercent(wearing:GetPercent()) end
    if components.perishable ~= nil then self:SetPerishPercent(components.perishable:GetPercent()) end
end

return ItemTile
