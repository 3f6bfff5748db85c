-- The local user's settings, at the game's defaults. They last for one run.
local Interface = require("gameonly/interface")

local DEFAULTS = {
    AnimatedHeadsEnabled = true, AutopauseEnabled = true, AxisAlignedPlacement = false,
    AxisAlignedPlacementIntervals = 1, BloomEnabled = true, BoatHopDelay = 8, CommandWheelAllowsGameplay = false,
    ConsoleAutopauseEnabled = true, CraftingAutopauseEnabled = false, CraftingHintAllRecipesEnabled = false,
    CraftingMenuSensitivity = 12, CraftingMenuSize = 5, CraftingNumPinnedPages = 3, DistortionEnabled = true,
    DistortionModifier = 0.75, DynamicTreeShadowsEnabled = true, HUDSize = 5, IntegratedBackpack = false,
    InventorySensitivity = 16, InvertCameraRotation = false, LanguageID = 0, LastSelectedCharacter = "wilson",
    LoadingTipsOption = 4, MiniMapZoomSensitivity = 15, ModsWarning = true, MovementPredictionEnabled = true,
    NPCChatEnabled = true, NPCChatLevel = 1, POIDisplay = true, ProfanityFilterChatEnabled = true, RenderQuality = 1,
    ScreenFlash = 1, TargetLockingEnabled = true, VibrationEnabled = false,
}
local SWITCHES = { "BoatCameraEnabled", "CampfireStoryCameraEnabled", "ScreenShakeEnabled", "WathgrithrFontEnabled" }

---@class PlayerProfile
local PlayerProfile = Interface.class("playerprofile", function(self)
    self.persistdata, self.dirty = {}, false
end)

local function setting(getter, name, default)
    PlayerProfile[getter .. name] = function(self)
        local value = self.persistdata[name]
        if value == nil then return default end
        return value
    end
    if PlayerProfile["Set" .. name] ~= nil then
        PlayerProfile["Set" .. name] = function(self, value) self:SetValue(name, value) end
    end
end

for name, default in pairs(DEFAULTS) do setting("Get", name, default) end
for _, name in ipairs(SWITCHES) do setting("Is", name, true) end

function PlayerProfile:GetValue(name) return self.persistdata[name] end
function PlayerProfile:GetSaveName() return "profile" end
function PlayerProfile:GetControlScheme(scheme) return self:GetValue("control_scheme_" .. tostring(scheme)) or 1 end
function PlayerProfile:GetLastUsedSkinForItem(item) return self:GetValue("last_skin_" .. item) end
function PlayerProfile:SetLastUsedSkinForItem(item, skin) self:SetValue("last_skin_" .. item, skin) end

function PlayerProfile:SetValue(name, value)
    self.persistdata[name], self.dirty = value, true
end

function PlayerProfile:Save(callback)
    self.dirty = false
    if callback ~= nil then callback(true) end
end

return PlayerProfile
