local Interface = require("gameonly/interface")
local Image = require("widgets/image")
local ImageButton = require("widgets/imagebutton")
local Parts = require("ui/parts")
local Widget = require("widgets/widget")

--- Steps through options, each `{ text, data }`.
---@class Spinner : Widget
local Spinner = Interface.class("widgets/spinner", function(self, options, width, height, textinfo)
    Widget._ctor(self, "SPINNER")
    self.width, self.height, self.selectedIndex, self.enableWrap = width or 150, height or 40, 1, true
    self.background = self:AddChild(Image())
    self.text = Parts.Label(self, textinfo and textinfo.font or BUTTONFONT, textinfo and textinfo.size or 30)
    self.leftimage, self.rightimage = self:AddChild(ImageButton()), self:AddChild(ImageButton())
    self.leftimage:SetOnClick(function() self:Prev() end)
    self.rightimage:SetOnClick(function() self:Next() end)
    self:SetOptions(options)
end)

function Spinner:MinIndex() return 1 end
function Spinner:MaxIndex() return #self.options end
function Spinner:GetWidth() return self.width end
function Spinner:GetText() return self.text end
function Spinner:GetSelectedIndex() return self.selectedIndex end
function Spinner:GetSelected() return self.options[self.selectedIndex] end
function Spinner:GetSelectedData() return (self:GetSelected() or {}).data end
function Spinner:GetSelectedImage() return (self:GetSelected() or {}).image end
function Spinner:GetSelectedText() return (self:GetSelected() or {}).text or "" end
function Spinner:SetOnChangedFn(fn) self.onchangedfn = fn end
function Spinner:SetWrapEnabled(enable) self.enableWrap = enable end
function Spinner:SetFont(font) self.text:SetFont(font) end
function Spinner:SetTextSize(sz) self.text:SetSize(sz) end
function Spinner:SetTextColour(...) self.text:SetColour(...) end
function Spinner:UpdateText(msg) self.text:SetString(msg) end
function Spinner:Changed(oldSelection) self:OnChanged(self:GetSelectedData(), oldSelection) end

function Spinner:OnChanged(selected, old)
    if self.onchangedfn ~= nil then self.onchangedfn(selected, old) end
end

function Spinner:SetOptions(options)
    self.options = options
    self:SetSelectedIndex(self.selectedIndex)
end

function Spinner:SetSelectedIndex(idx)
    self.selectedIndex = math.max(self:MinIndex(), math.min(self:MaxIndex(), idx))
    self:UpdateText(self:GetSelectedText())
end

function Spinner:SetSelected(data)
    for i, option in ipairs(self.options) do
        if option.data == data then return self:SetSelectedIndex(i) end
    end
end

local function step_by(self, step)
    local before, old = self.selectedIndex, self:GetSelectedData()
    if not self.enabled then return end
    self:SetSelectedIndex(self.enableWrap and (before - 1 + step) % self:MaxIndex() + 1 or before + step)
    if self.selectedIndex ~= before then self:Changed(old) end
end

function Spinner:Next() step_by(self, 1) end
function Spinner:Prev() step_by(self, -1) end

return Spinner
