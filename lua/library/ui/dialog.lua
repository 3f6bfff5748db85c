local Interface = require("gameonly/interface")
local Menu = require("widgets/menu")
local Parts = require("ui/parts")
local Screen = require("widgets/screen")

--- A class of screens that show a title, some text and a row of buttons. Cancel presses the last of several.
---@param module string
---@param name string the screen's
return function(module, name)
    local Dialog = Interface.class(module, function(self, title, text, buttons)
        Screen._ctor(self, name)
        Parts.Groups(self, self, "black proot")
        self.title = Parts.Label(self.proot, HEADERFONT, 40, title)
        self.text = Parts.Label(self.proot, CHATFONT, 28, text)
        self.buttons, self.menu = buttons or {}, self.proot:AddChild(Menu(buttons, 200, true))
        self.dialog = self.proot
        self.dialog.title, self.dialog.body, self.dialog.actions = self.title, self.text, self.menu
        self.default_focus = self.menu
    end)

    function Dialog:OnControl(control, down)
        if Screen.OnControl(self, control, down) then return true end
        if control ~= CONTROL_CANCEL or down or #self.buttons < 2 then return false end
        self.buttons[#self.buttons].cb()
        return true
    end

    if Dialog.Close ~= nil then
        function Dialog:Close() TheFrontEnd:PopScreen(self) end
    end
    return Dialog
end
