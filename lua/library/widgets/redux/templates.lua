-- Ready-made pieces of menus.
local Image = require("widgets/image")
local ImageButton = require("widgets/imagebutton")
local Menu = require("widgets/menu")
local Parts = require("ui/parts")
local Spinner = require("widgets/spinner")
local Text = require("widgets/text")
local TextEdit = require("widgets/textedit")
local Widget = require("widgets/widget")

local ATLAS = "images/global_redux.xml"
local TEMPLATES = { old = require("widgets/templates") }

function TEMPLATES.ScreenRoot(name) return Widget(name or "root") end
function TEMPLATES.ScreenTitle(title_text) return Text(HEADERFONT, 28, title_text) end
function TEMPLATES.StandardMenu(menuitems, offset, horizontal) return Menu(menuitems, offset, horizontal) end
function TEMPLATES.StandardSpinner(options, width, height) return Spinner(options, width, height) end

function TEMPLATES.BackgroundTint(a, rgb)
    local tint = Image("images/global.xml", "square.tex")
    rgb = rgb or { 0, 0, 0 }
    tint:SetTint(rgb[1], rgb[2], rgb[3], a or 0.75)
    return tint
end

function TEMPLATES.StandardButton(onclick, txt, size, icon_data)
    local button = ImageButton(ATLAS, "button_carny_long_normal.tex")
    button:SetOnClick(onclick)
    button:SetText(txt)
    if size ~= nil then button:ForceImageSize(unpack(size)) end
    if icon_data ~= nil then button.icon = button.text:AddChild(Image(unpack(icon_data))) end
    return button
end

function TEMPLATES.BackButton(onclick, txt)
    return TEMPLATES.StandardButton(onclick, txt or STRINGS.UI.SERVERLISTINGSCREEN.BACK)
end

function TEMPLATES.IconButton(atlas, texture, label, side_label, always_show_label, onclick)
    local button = TEMPLATES.StandardButton(onclick, nil, { 70, 70 }, { atlas, texture })
    button:SetHoverText(label)
    return button
end

local function labelled(labeltext, field, control)
    local row = Widget("labelled " .. field)
    row.label, row[field] = Parts.Label(row, CHATFONT, 25, labeltext), row:AddChild(control)
    row.focus_forward = control
    return row
end

function TEMPLATES.LabelSpinner(labeltext, options, _, width, height)
    return labelled(labeltext, "spinner", Spinner(options, width, height))
end

function TEMPLATES.LabelButton(onclick, labeltext, buttontext)
    return labelled(labeltext, "button", TEMPLATES.StandardButton(onclick, buttontext))
end

function TEMPLATES.LabelTextbox(labeltext, fieldtext)
    return labelled(labeltext, "textbox", TextEdit(CHATFONT, 25, fieldtext))
end

function TEMPLATES.StandardSingleLineTextEntry(fieldtext)
    local entry = Widget("singlelinetextentry")
    entry.textbox_bg = entry:AddChild(Image(ATLAS, "textbox3_gold_normal.tex"))
    entry.textbox = entry:AddChild(TextEdit(CHATFONT, 25, fieldtext))
    entry.focus_forward = entry.textbox
    return entry
end

local function make_window(width, height, title_text, bottom_buttons, button_spacing, body_text)
    local window = Widget("window")
    function window:GetSize() return width, height end
    function window:SetSize(w, h) width, height = w, h end
    function window:SetBackgroundTint(...) self.tint = { ... } end
    window.title = title_text and Parts.Label(window, HEADERFONT, 40, title_text)
    window.body = body_text and Parts.Label(window, CHATFONT, 28, body_text)
    window.actions = bottom_buttons and window:AddChild(Menu(bottom_buttons, button_spacing or 230, true))
    window.focus_forward = window.actions
    return window
end

TEMPLATES.RectangleWindow, TEMPLATES.CurlyWindow = make_window, make_window

return require("gameonly/interface").complete("widgets/redux/templates", TEMPLATES)
