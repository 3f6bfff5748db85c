local Interface = require("gameonly/interface")
local Image = require("widgets/image")
local ImageButton = require("widgets/imagebutton")
local InvSlot = require("widgets/invslot")
local ItemTile = require("widgets/itemtile")
local UIAnim = require("widgets/uianim")
local Widget = require("widgets/widget")

--- The window of an open container.
---@class ContainerWidget : Widget
local ContainerWidget = Interface.class("widgets/containerwidget", function(self, owner)
    Widget._ctor(self, "Container")
    self.owner, self.inv, self.isopen = owner, {}, false
    self.bganim, self.bgimage = self:AddChild(UIAnim()), self:AddChild(Image())
end)

local function add_button(self, info, doer)
    self.button = self:AddChild(ImageButton("images/ui.xml", "button_small.tex"))
    self.button:SetPosition(info.position)
    self.button:SetText(info.text)
    self.button:SetOnClick(function()
        if info.fn ~= nil and (info.validfn == nil or info.validfn(self.container)) then
            info.fn(self.container, doer)
        end
    end)
end

function ContainerWidget:Open(container, doer)
    self:Close()
    local layout = container.replica.container:GetWidget()
    self.container, self.isopen = container, true
    if layout.pos ~= nil then self:SetPosition(layout.pos) end
    if layout.buttoninfo ~= nil then add_button(self, layout.buttoninfo, doer) end
    for num, position in ipairs(layout.slotpos or {}) do
        local background = layout.slotbg and layout.slotbg[num] or {}
        self.inv[num] = self:AddChild(InvSlot(num, background.atlas or "images/hud.xml",
            background.image or "inv_slot.tex", self.owner, container.replica.container))
        self.inv[num]:SetPosition(position)
    end
    self.onitemgetfn = function(_, data) self:OnItemGet(data) end
    self.onitemlosefn = function(_, data) self:OnItemLose(data) end
    self.inst:ListenForEvent("itemget", self.onitemgetfn, container)
    self.inst:ListenForEvent("itemlose", self.onitemlosefn, container)
    self:Refresh()
end

function ContainerWidget:OnItemGet(data)
    if self.inv[data.slot] ~= nil then self.inv[data.slot]:SetTile(data.item and ItemTile(data.item)) end
end

function ContainerWidget:OnItemLose(data)
    if self.inv[data.slot] ~= nil then self.inv[data.slot]:SetTile(nil) end
end

function ContainerWidget:Refresh()
    for num, slot in ipairs(self.inv) do
        local item = self.container.replica.container:GetItemInSlot(num)
        slot:SetTile(item and ItemTile(item))
    end
end

function ContainerWidget:Close()
    if not self.isopen then return end
    self.inst:RemoveEventCallback("itemget", self.onitemgetfn, self.container)
    self.inst:RemoveEventCallback("itemlose", self.onitemlosefn, self.container)
    for _, slot in ipairs(self.inv) do slot:Kill() end
    if self.button ~= nil then self.button:Kill() end
    self.inv, self.button, self.container, self.isopen = {}, nil, nil, false
end

return ContainerWidget
