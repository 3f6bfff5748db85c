-- The widget tree, focus, buttons, menus, spinners and the screen stack.
local say = require("support/player_props").say
local Widget, Text, Image = require("widgets/widget"), require("widgets/text"), require("widgets/image")
local ImageButton, Screen = require("widgets/imagebutton"), require("widgets/screen")

local Panel = Class(Screen, function(self, name)
    Screen._ctor(self, name)
    self.root = self:AddChild(Widget("root"))
end)
for _, hook in ipairs({ "OnBecomeActive", "OnBecomeInactive", "OnDestroy" }) do
    Panel[hook] = function(self)
        say(self.name, hook)
        Screen[hook](self)
    end
end

TheFrontEnd:Fade(FADE_IN, 0)
TheFrontEnd:SetFadeLevel(0)
local panel = Panel("panel")
TheFrontEnd:PushScreen(panel)
local root = panel.root
root:SetPosition(10, 20)
root:SetScale(2)
local label = root:AddChild(Text(BODYTEXTFONT, 20, "Hello"))
label:SetPosition(Vector3(1, 2, 0))
say(label:GetString(), label:GetSize(), tostring(label:GetWorldPosition()), label:GetScale().x, label:is_a(Widget))
label:SetTruncatedString("A long caption", nil, 6, "~")
say(label:GetString())
root:Hide()
say("shown", label.shown, "visible", label:IsVisible())
root:Show()
say("bad image", (pcall(Image, "images/hud.xml")), "no such method", label.SetTexture)

local function click(widget)
    widget:SetFocus()
    TheFrontEnd:OnControl(CONTROL_ACCEPT, true)
    TheFrontEnd:OnControl(CONTROL_ACCEPT, false)
end

local button = root:AddChild(ImageButton("images/ui.xml", "up.tex", "over.tex", "off.tex"))
button:SetText("Go")
button:SetOnClick(function() say("clicked", button:GetText()) end)
click(button)
say(button.image.texture, root.focus, panel:GetDeepestFocus() == button)
button:Disable()
click(button)
say(button.image.texture)

local menu = root:AddChild(require("widgets/menu")({
    { text = "One", cb = function() say("one") end }, { text = "Two", cb = function() say("two") end },
}, 100, true))
menu:SetFocus()
panel:OnFocusMove(MOVE_RIGHT, true)
click(panel:GetDeepestFocus())

local spinner = root:AddChild(require("widgets/spinner")({ { text = "a", data = 1 }, { text = "b", data = 2 } }))
spinner:SetOnChangedFn(function(new, old) say("changed", old, new) end)
spinner:Next()
spinner:Next()
spinner:SetSelected(1)
say(spinner:GetSelectedData(), spinner:GetSelectedIndex())

local ticks = 0
function label.OnUpdate() ticks = ticks + 1 end
label:StartUpdating()
label:MoveTo(Vector3(0, 0, 0), Vector3(5, 5, 0), 0.2, function() say("arrived", label:GetPosition().x) end)
Lab.step(10)
say("updated", ticks)

local cover = Panel("cover")
TheFrontEnd:PushScreen(cover)
say("top", TheFrontEnd:GetActiveScreen().name, TheFrontEnd:GetOpenScreenOfType("panel") == panel)
TheFrontEnd:PopScreen(cover)
TheFrontEnd:PopScreen()
say("alive", label.inst:IsValid())

local Console = require("screens/consolescreen")
say("patchable", type(Console.OnTextEntered), Console._base == Screen, Console.NoSuchMethod)
