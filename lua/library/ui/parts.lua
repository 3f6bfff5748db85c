-- Shorthand for putting a widget together.
local Parts = {}

--- Adds a plain child under each of the names.
---@param owner table gets the fields
---@param parent table gets the children
---@param names string separated by spaces
function Parts.Groups(owner, parent, names)
    for name in names:gmatch("%S+") do owner[name] = parent:AddChild(require("widgets/widget")(name)) end
end

function Parts.Anim(parent, bank, animation, build)
    local widget = parent:AddChild(require("widgets/uianim")())
    widget:GetAnimState():SetBank(bank)
    widget:GetAnimState():SetBuild(build or bank)
    widget:GetAnimState():PlayAnimation(animation)
    return widget
end

function Parts.Label(parent, font, size, text)
    return parent:AddChild(require("widgets/text")(font, size, text))
end

function Parts.SetShown(widget, shown)
    widget[shown and "Show" or "Hide"](widget)
end

return Parts
