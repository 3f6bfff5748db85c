local Interface = require("gameonly/interface")
local Button = require("widgets/button")
local Image = require("widgets/image")

---@class TextButton : Button
local TextButton = Interface.class("widgets/textbutton", function(self, name)
    Button._ctor(self)
    self.name = name or "TextButton"
    self.image = self:AddChild(Image("images/ui.xml", "blank.tex"))
    self:SetFont(DEFAULTFONT)
    self:SetTextSize(30)
end)

TextButton.SetColour, TextButton.SetOverColour = Button.SetTextColour, Button.SetTextFocusColour

function TextButton:GetSize() return self.text:GetRegionSize() end

return TextButton
