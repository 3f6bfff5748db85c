-- Dying, becoming a ghost and coming back.
local Forms = require("prefabs/player/forms")
local Vulnerabilities = require("prefabs/player/vulnerabilities")

local Mortality = {}

local FADE_SECONDS = 3
local REBIRTH_STATES = { amulet = "amulet_rebirth", resurrectionstone = "wakeup", resurrectionstatue = "rebirth" }

function Mortality.OnPlayerDeath(inst, data)
    if inst:HasTag("playerghost") then return end
    inst:ClearBufferedAction()
    inst.components.inventory:Hide()
    inst:PushEvent("ms_closepopups")
    inst.components.age:PauseAging()
    inst.deathcause = data ~= nil and data.cause or "unknown"
    local killer = data ~= nil and data.afflicter
    inst.deathpkname = killer and killer:HasTag("player") and killer:GetDisplayName() or nil
    inst.last_death_position, inst.last_death_shardid = inst:GetPosition(), TheShard:GetShardId()
end

--- Where ghosts are not allowed, the player leaves the world.
function Mortality.OnPlayerDied(inst)
    inst:DoTaskInTime(FADE_SECONDS, function()
        inst:OnDespawn()
        inst:Remove()
    end)
end

local function set_ghostly(inst, ghostly)
    local components = inst.components
    inst:AddOrRemoveTag("playerghost", ghostly)
    inst.AnimState:SetBank(ghostly and "ghost" or "wilson")
    inst.Light:Enable(ghostly)
    inst.DynamicShadow:Enable(not ghostly)
    components.skinner:SetSkinMode(ghostly and "ghost_skin" or "normal_skin")
    components.health:SetInvincible(ghostly)
    components.health.canheal = not ghostly
    components.sanity.ignore = ghostly
    components.hunger[ghostly and "Pause" or "Resume"](components.hunger)
    components.sheltered[ghostly and "Stop" or "Start"](components.sheltered)
    components.moisture:ForceDry(ghostly, inst)
    components.debuffable:Enable(not ghostly)
    components.temperature:SetTemp(ghostly and TUNING.STARTING_TEMP or nil)
    inst:SetGhostMode(ghostly)
    inst.player_classified:SetGhostMode(ghostly)
end

function Mortality.OnMakePlayerGhost(inst)
    if inst:HasTag("playerghost") then return end
    local components = inst.components
    for _, name in ipairs({ "burnable", "propagator", "freezable", "grogginess" }) do inst:RemoveComponent(name) end
    MakeGhostPhysics(inst, 1, 0.5)
    inst:SetStateGraph("SGwilsonghost")
    components.age:PauseAging()
    components.health:SetCurrentHealth(TUNING.RESURRECT_HEALTH)
    components.health:ForceUpdateHUD(true)
    components.sanity:SetPercent(0.5, true)
    components.hunger:SetPercent(2 / 3, true)
    components.inventory:Hide()
    set_ghostly(inst, true)
    Forms.ConfigureGhostLocomotor(inst)
    Forms.ConfigureGhostActions(inst)
    if components.playercontroller ~= nil then components.playercontroller:Enable(true) end
    inst:PushEvent("ms_becameghost")
end

local function revive(inst, source)
    MakeCharacterPhysics(inst, 75, 0.5)
    inst:SetStateGraph("SGwilson")
    for _, name in ipairs({ "burnable", "freezable", "grogginess" }) do Vulnerabilities[name](inst) end
    set_ghostly(inst, false)
    Forms.ConfigurePlayerLocomotor(inst)
    Forms.ConfigurePlayerActions(inst)
    inst.components.age:ResumeAging()
    inst.components.inventory:Show()
    inst:RemoveTag("reviving")
    inst.deathcause, inst.deathpkname = nil, nil
    inst.sg:GoToState(source ~= nil and REBIRTH_STATES[source.prefab] or "reviver_rebirth")
    if source ~= nil and source:IsValid() then source:PushEvent("activateresurrection", inst) end
    inst:PushEvent("ms_respawnedfromghost")
end

---@param data? { source: table|nil, user: table|nil }
function Mortality.OnRespawnFromGhost(inst, data)
    if not inst:HasTag("playerghost") or inst:HasTag("reviving") then return end
    inst:AddTag("reviving")
    inst:DoTaskInTime(0, revive, data and data.source)
end

function Mortality.Listen(inst)
    inst:ListenForEvent("death", Mortality.OnPlayerDeath)
    inst:ListenForEvent("playerdied", Mortality.OnPlayerDied)
    inst:ListenForEvent("ghostdissipated", Mortality.OnPlayerDied)
    inst:ListenForEvent("makeplayerghost", Mortality.OnMakePlayerGhost)
    inst:ListenForEvent("respawnfromghost", Mortality.OnRespawnFromGhost)
end

return Mortality
