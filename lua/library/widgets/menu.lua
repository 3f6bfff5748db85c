local Interface = require("gameonly/interface")
local ImageButton = require("widgets/imagebutton")
local Widget = require("widgets/widget")

--- A row or column of buttons, each made from `{ text, cb }` or given as `{ widget }`.
---@class Menu : Widget
local Menu = Interface.class("widgets/menu", function(self, menuitems, offset, horizontal, style, wrap)
    Widget._ctor(self, "MENU")
    self.items, self.offset, self.horizontal, self.style, self.wrap = {}, offset or 0, horizontal, style, wrap
    for _, item in ipairs(menuitems or {}) do
        if item.widget ~= nil then self:AddCustomItem(item.widget) else self:AddItem(item.text, item.cb) end
    end
end)

function Menu:GetNumberOfItems() return #self.items end
function Menu:EnableItem(num) self.items[num]:Enable() end
function Menu:DisableItem(num) self.items[num]:Disable() end
function Menu:SetHRegPoint(halign) self.halign = halign end
function Menu:SetVRegPoint(valign) self.valign = valign end

function Menu:Clear()
    self:KillAllChildren()
    self.items = {}
end

function Menu:SetFocus(index)
    local item = self.items[index or (self.reverse and #self.items or 1)]
    if item ~= nil then item:SetFocus() end
end

function Menu:SetTextSize(size)
    self.textSize = size
    for _, item in ipairs(self.items) do
        if item.SetTextSize ~= nil then item:SetTextSize(size) end
    end
end

function Menu:UnselectAll()
    for _, item in ipairs(self.items) do
        if item.Unselect ~= nil then item:Unselect() end
    end
end

function Menu:DoFocusHookups()
    local onward, back = self.horizontal and MOVE_RIGHT or MOVE_UP, self.horizontal and MOVE_LEFT or MOVE_DOWN
    if self.offset < 0 then onward, back = back, onward end
    for i, item in ipairs(self.items) do
        item:SetFocusChangeDir(onward, self.items[i + 1] or self.wrap and self.items[1] or nil)
        item:SetFocusChangeDir(back, self.items[i - 1] or self.wrap and self.items[#self.items] or nil)
    end
end

function Menu:AddCustomItem(widget)
    local along = self.offset * #self.items
    self:AddChild(widget):SetPosition(self.horizontal and along or 0, self.horizontal and 0 or along)
    table.insert(self.items, widget)
    self:DoFocusHookups()
    return widget
end

function Menu:AddItem(text, cb)
    local button = self:AddCustomItem(ImageButton())
    self:EditItem(#self.items, text, self.textSize, cb)
    return button
end

function Menu:EditItem(num, text, text_size, cb)
    local item = self.items[num]
    if text ~= nil then item:SetText(text) end
    if text_size ~= nil then item:SetTextSize(text_size) end
    if cb ~= nil then item:SetOnClick(cb) end
end

return Menu
