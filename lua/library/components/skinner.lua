local SLOTS = { "body", "hand", "legs", "feet" }

--- Which of a character's builds is shown, and what they wear over it.
---@class Skinner
local Skinner = Class(function(self, inst)
    self.inst, self.skin_name, self.skintype = inst, "", "normal_skin"
    self.clothing = { body = "", hand = "", legs = "", feet = "" }
end)

function Skinner:GetSkinMode() return self.skintype end
function Skinner:GetMonkeyCurse() return self.monkey_curse end
function Skinner:ClearMonkeyCurse() self:SetMonkeyCurse(nil) end
function Skinner:GetClothing() return shallowcopy(self.clothing, { base = self.skin_name }) end

function Skinner:SetMonkeyCurse(monkey_curse)
    self.monkey_curse = monkey_curse
    self:SetSkinMode()
end

function Skinner:SetSkinMode(skintype, default_build)
    if self.skin_data == nil then self:SetSkinName(self.skin_name, nil, true) end
    self.skintype = skintype or self.skintype
    local prefab = self.inst.prefab or ""
    local fallback = self.skintype == "ghost_skin" and (self.inst.ghostbuild or "ghost_" .. prefab .. "_build")
    self.inst.AnimState:SetBuild(self.skin_data[self.skintype or ""] or default_build or fallback or prefab)
    if self.base_change_cb ~= nil then self.base_change_cb() end
end

function Skinner:SetSkinName(skin_name, skip_beard_setup, skip_skins_set)
    local prefab = self.inst.prefab or ""
    self.skin_name = skin_name == "" and prefab .. "_none" or skin_name
    local skin = Prefabs[self.skin_name]
    local is_stock = PREFAB_SKINS[prefab] and self.skin_name == prefab .. "_none"
    self.skin_data = skin and skin.skins
        or is_stock and { normal_skin = prefab, ghost_skin = "ghost_" .. prefab .. "_build" } or {}
    if not skip_skins_set then self:SetSkinMode() end
end

function Skinner:SetupNonPlayerData()
    self.skin_name, self.skin_data = "NON_PLAYER", {}
    self:SetSkinMode("NO_BASE")
end

function Skinner:SetClothing(name)
    if not IsValidClothing(name) then return end
    self.clothing[CLOTHING[name].type] = name
    self:SetSkinMode()
end

function Skinner:ClearClothing(type)
    self.clothing[type] = ""
    self:SetSkinMode()
end

function Skinner:ClearAllClothing()
    for _, slot in ipairs(SLOTS) do self.clothing[slot] = "" end
    self:SetSkinMode()
end

function Skinner:HideAllClothing(anim_state)
    for _, name in pairs(self.clothing) do
        for _, symbol in ipairs(CLOTHING[name] and CLOTHING[name].symbol_overrides or {}) do
            anim_state:ClearOverrideSymbol(symbol)
        end
    end
end

function Skinner:CopySkinsFromPlayer(player)
    local source = player.components.skinner
    self.skin_name, self.skintype, self.clothing = source.skin_name, source.skintype, shallowcopy(source.clothing)
    self.skin_data = source.skin_data
    self.inst.AnimState:SetBuild(player.AnimState:GetBuild())
end

function Skinner:OnSave()
    return { skin_name = self.skin_name, clothing = self.clothing, skin_mode = self.skintype }
end

function Skinner:OnLoad(data)
    self.clothing, self.monkey_curse = data.clothing or self.clothing, data.monkey_curse
    if self.useskintypeonload then self.skintype = data.skin_mode end
    self:SetSkinName(data.skin_name or "")
end

return Skinner
