-- The parts of a player that mods reach under this name.
local GameOnly = require("gameonly")
local Mortality = require("prefabs/player/mortality")
local Senses, View = require("prefabs/player/senses"), require("prefabs/player/view")

local extensions = shallowcopy(require("prefabs/player/forms"))
extensions.Predict = nil
extensions.GivePlayerStartingItems = require("prefabs/player/persistence").GiveStartingItems

for _, name in ipairs({ "OnPlayerDeath", "OnPlayerDied", "OnMakePlayerGhost", "OnRespawnFromGhost" }) do
    extensions[name] = Mortality[name]
end

for name in ([[CalcGallopSpeedMult CanSeePointOnMiniMap CanSeeTileOnMiniMap CommandWheelAllowsGameplay
    EnableTargetLocking FoleyOverrideFn FootstepOverrideFn GetSeeableTilePercent IsActing MakeGenericCommander
    MapRevealable_OnIconCreatedFn OnClosePopups OnDeathTriggerVineSave OnEat OnEndJoust OnLearnCookbookRecipe
    OnLearnCookbookStats OnLearnFertilizer OnLearnPlantStage OnMakePlayerCorpse OnMurderCheckForFishRepel
    OnOnStageEvent OnPostActivateHandshake_Client OnPostActivateHandshake_Server OnRespawnFromPlayerCorpse
    OnRespawnFromVineSave OnSpooked OnStartJoust OnTakeOversizedPicture OnWorldPaused PostActivateHandshake
    SetClientAuthoritativeSetting StartStageActing StopStageActing SynchronizeOneClientAuthoritativeSetting
    TryGallopTripUpdate UpdateScrapbook]]):gmatch("%S+") do
    extensions[name] = Senses[name] or View[name]
        or GameOnly.placeholder("function", "player_common_extensions." .. name)
end

return extensions
