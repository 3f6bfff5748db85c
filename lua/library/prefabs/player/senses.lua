-- Questions that a player entity answers about itself and its surroundings.
local GameOnly = require("gameonly")
local Methods = {}

local DANGER_RADIUS = 10
local SUSPECTS = { "monster", "pig", "_combat" }

local function flag(name)
    return function(inst) return inst.player_classified ~= nil and inst.player_classified[name]:value() end
end

Methods.IsActionsVisible = flag("isactionsvisible")
Methods.IsHUDVisible = flag("ishudvisible")
Methods.IsCarefulWalking = flag("iscarefulwalking")
Methods.IsChannelCasting = flag("ischannelcasting")
Methods.IsChannelCastingItem = flag("ischannelcastingitem")
Methods.IsInMiasma = flag("isinmiasma")

--- Asks the component on the server, and reads what the server published on a client.
local function reading(component, method, published)
    return function(inst)
        local source = inst.components[component]
        if source ~= nil then return source[method](source) end
        return inst.player_classified ~= nil and published(inst.player_classified)
    end
end

Methods.GetTemperature = reading("temperature", "GetCurrent", function(c) return c.currenttemperature end)
Methods.IsFreezing = reading("temperature", "IsFreezing", function(c) return c.currenttemperature < 0 end)
Methods.IsOverheating = reading("temperature", "IsOverheating", function(c)
    return c.currenttemperature > TUNING.OVERHEAT_TEMP
end)
Methods.GetMoisture = reading("moisture", "GetMoisture", function(c) return c.moisture:value() end)
Methods.GetMaxMoisture = reading("moisture", "GetMaxMoisture", function(c) return c.maxmoisture:value() end)
Methods.GetMoistureRateScale = reading("moisture", "GetRateScale", function(c) return c.moistureratescale:value() end)

function Methods.GetStormLevel(inst, stormtype)
    local classified = inst.player_classified
    local applies = classified ~= nil and (stormtype == nil or classified.stormtype:value() == stormtype)
    return applies and classified.stormlevel:value() / 7 or 0
end

function Methods.IsInAnyStormOrCloud(inst)
    return inst:GetStormLevel() >= TUNING.SANDSTORM_FULL_LEVEL or inst:IsInMiasma()
end

function Methods.IsTeetering(inst)
    local platform = inst:GetCurrentPlatform()
    return platform ~= nil and platform:HasTag("teeteringplatform")
end

function Methods.IsActing(inst)
    return inst.sg:HasStateTag("acting")
end

local function threatens(creature, inst)
    if creature.components.combat ~= nil and creature.components.combat.target == inst then return true end
    if creature:HasAnyTag("player", "companion") then return false end
    if creature:HasTag("spider") and inst:HasAnyTag("spiderwhisperer", "spiderdisguise") then return false end
    if creature:HasTag("shadowcreature") and inst.components.sanity:IsSane() then return false end
    return creature:HasTag("monster") or creature:HasTag("pig") and inst:HasTag("monster")
end

function Methods.IsNearDanger(inst, hounded_ok)
    local burnable, hounded = inst.components.burnable, TheWorld.components.hounded
    if hounded ~= nil and not hounded_ok and (hounded:GetWarning() or hounded:GetAttacking()) then return true end
    if burnable ~= nil and (burnable:IsBurning() or burnable:IsSmoldering()) then return true end
    return FindEntity(inst, DANGER_RADIUS, threatens, nil, nil, SUSPECTS) ~= nil
end

function Methods.TargetForceAttackOnly(inst, target)
    return target.HostileToPlayerTest ~= nil and target:HasTag("shadowcreature")
        and not target:HostileToPlayerTest(inst)
end

function Methods.CanUseTouchStone(inst, touchstone)
    return not table.contains(inst.player_classified.touchstonetrackerused:value(), touchstone:GetTouchStoneID())
end

function Methods.CanSeeTileOnMiniMap(inst, tx, ty)
    return inst.player_classified.MapExplorer:IsTileSeeable(tx, ty)
end

function Methods.CanSeePointOnMiniMap(inst, px, py, pz)
    return inst:CanSeeTileOnMiniMap(TheWorld.Map:GetTileXYAtPoint(px, py, pz))
end

function Methods.MakeGenericCommander(inst)
    if inst.components.commander ~= nil then return end
    inst:AddComponent("commander")
    inst:ListenForEvent("attacked", function(_, data)
        if data.attacker ~= nil then inst.components.commander:ShareTargetToAllSoldiers(data.attacker) end
    end)
end

for name in ([[ChangeFromMonkey ChangeToMonkey GetSeeableTilePercent SetGymStartState SetGymStopState
    SwapAllCharacteristics YOTB_issetunlocked YOTB_isskinunlocked YOTB_unlockskinset]]):gmatch("%S+") do
    Methods[name] = GameOnly.placeholder("player method", name)
end

return Methods
