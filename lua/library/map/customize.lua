-- The options of the world-settings screen. Only those that mods add are here.
local Customize = {}

local groups, items = {}, {}

local CHOICES = {
    frequency_descriptions = "never rare default often always",
    worldgen_frequency_descriptions = "never rare uncommon default often mostly always insane",
    speed_descriptions = "never veryslow slow default fast veryfast",
    yesno_descriptions = "never default",
    enableddisabled_descriptions = "none always",
}

---@param name string
---@return { text: string, data: string }[]?
function Customize.GetDescription(name)
    if not CHOICES[name] then return nil end
    local choices = {}
    for i, value in ipairs(CHOICES[name]:split(" ")) do
        choices[i] = { text = FirstToUpper(value), data = value }
    end
    return choices
end

function Customize.AddCustomizeGroup(modname, category, name, text, desc, atlas, order)
    groups[name] = { modname = modname, category = category, text = text, desc = desc, atlas = atlas, order = order }
end

function Customize.AddCustomizeItem(modname, category, group, name, settings)
    items[name] = { modname = modname, category = category, group = group, settings = settings }
end

function Customize.RemoveCustomizeGroup(modname, category, name)
    if not groups[name] then return end
    groups[name] = nil
    for option, item in pairs(items) do
        if item.group == name and item.category == category then items[option] = nil end
    end
end

function Customize.RemoveCustomizeItem(modname, category, name) items[name] = nil end
function Customize.IsCustomizeOption(name) return items[name] ~= nil end
function Customize.GetCategoryForOption(name) return items[name] and items[name].category end
function Customize.GetGroupForOption(name) return items[name] and items[name].group end
function Customize.GetDefaultForOption(name) return items[name] and items[name].settings.value end

return Customize
