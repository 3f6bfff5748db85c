local Interface = require("gameonly/interface")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- A column of widgets, of which a few show at a time.
--- With `updatefn` and `widgetstoupdate`, the items are data and those widgets are refilled from them.
---@class ScrollableList : Widget
local ScrollableList = Interface.class("widgets/scrollablelist",
    function(self, items, listwidth, listheight, itemheight, itempadding, updatefn, widgetstoupdate)
        Widget._ctor(self, "ScrollBar")
        self.width, self.height = listwidth, listheight
        self.item_height, self.item_padding = itemheight or 40, itempadding or 10
        self.updatefn, self.static_widgets, self.view_offset = updatefn, widgetstoupdate, 0
        self:SetList(items or {})
    end)

local function rows(self)
    return self.static_widgets and #self.static_widgets
        or math.ceil(self.height / (self.item_height + self.item_padding))
end

function ScrollableList:GetNumberOfItems() return #self.items end
function ScrollableList:IsAtEnd() return self.view_offset >= #self.items - rows(self) end
function ScrollableList:ScrollToEnd() self:Scroll(#self.items) end
function ScrollableList:Clear() self:SetList({}) end

function ScrollableList:RefreshView()
    self.widgets_per_view = rows(self)
    self.view_offset = math.max(0, math.min(self.view_offset, #self.items - self.widgets_per_view))
    for row, widget in ipairs(self.static_widgets or {}) do
        self.updatefn(widget, self.items[row + self.view_offset], row + self.view_offset)
    end
    for i, widget in ipairs(self.static_widgets == nil and self.items or {}) do
        Parts.SetShown(self:AddChild(widget), i > self.view_offset and i <= self.view_offset + self.widgets_per_view)
    end
end

function ScrollableList:SetList(list, keepitems)
    if self.static_widgets == nil and not keepitems then
        for _, widget in ipairs(self.items or {}) do
            if not table.contains(list, widget) then widget:Kill() end
        end
    end
    self.items = list
    self:RefreshView()
end

function ScrollableList:AddItem(item, before_widget)
    table.insert(self.items, table.reverselookup(self.items, before_widget) or #self.items + 1, item)
    self:RefreshView()
end

function ScrollableList:RemoveItem(item)
    table.removearrayvalue(self.items, item)
    self:RefreshView()
end

function ScrollableList:Scroll(amt)
    self.view_offset = self.view_offset + amt
    self:RefreshView()
end

return ScrollableList
