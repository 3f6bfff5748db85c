local Interface = require("gameonly/interface")
local Image = require("widgets/image")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

---@class ItemSlot : Widget
local ItemSlot = Interface.class("widgets/itemslot", function(self, atlas, bgim, owner)
    Widget._ctor(self, "ItemSlot")
    self.owner, self.base_scale, self.highlight_scale = owner, 1, 1.3
    self.bgimage = self:AddChild(Image(atlas, bgim))
end)

function ItemSlot:Highlight() self.big = true end
function ItemSlot:DeHighlight() self.big = self.highlight or false end
function ItemSlot:OnGainFocus() self:Highlight() end
function ItemSlot:OnLoseFocus() self:DeHighlight() end
function ItemSlot:LockHighlight() self.highlight, self.big = true, true end
function ItemSlot:UnlockHighlight() self.highlight, self.big = false, self.focus end
function ItemSlot:SetOnTileChangedFn(fn) self.ontilechangedfn = fn end

function ItemSlot:SetTile(tile)
    if self.tile == tile then return end
    if self.tile ~= nil then self.tile:Kill() end
    self.tile = tile and self:AddChild(tile)
    if self.ontilechangedfn ~= nil then self:ontilechangedfn(tile) end
end

function ItemSlot:SetLabel(msg, colour)
    self.label = self.label or Parts.Label(self, NUMBERFONT, 26)
    self.label:SetString(msg)
    if colour ~= nil then self.label:SetColour(colour) end
end

function ItemSlot:SetBGImage2(atlas, img)
    if self.bgimage2 ~= nil then self.bgimage2:Kill() end
    self.bgimage2 = atlas and img and self:AddChild(Image(atlas, img))
end

return ItemSlot
