-- In the game these hand a component's timers to the world settings, which can stretch or stop them. At the default
-- settings the component's own timers do the same, so here they stay as they are.
local Host = require("dstlab/host")

local function hand_over(component)
    return function(inst, period, enabled)
        assert(inst.components[component], "add the " .. component .. " component before its world settings")
        if enabled == false then Host.unsupported("feature", "a " .. component .. " switched off by world settings") end
    end
end

WorldSettings_ChildSpawner_SpawnPeriod = hand_over("childspawner")
WorldSettings_ChildSpawner_RegenPeriod = hand_over("childspawner")
WorldSettings_Spawner_SpawnDelay = hand_over("spawner")
WorldSettings_Pickable_RegenTime = hand_over("pickable")

-- These move a saved timer from the component's format to the settings' one, so they have nothing to move.
function WorldSettings_ChildSpawner_PreLoad(inst, data, spawnperiod_max, regenperiod_max) end
function WorldSettings_Spawner_PreLoad(inst, data, maxstartdelay) end
function WorldSettings_Pickable_PreLoad(inst, data, maxregentime) end
