-- The world by itself, through a night, and through a save.
local Stage = require("dstlab/check/stage")

local SECOND = 30
local SPACING, A_ROW = 12, 30

local trials = {}

function trials.idle()
    Stage.doing("world", "running the world with no players")
    Lab.step(2 * SECOND)
end

function trials.night()
    Stage.player()
    for _, phase in ipairs({ "dusk", "night", "day" }) do
        Stage.doing("world", "moving the world to " .. phase)
        Lab.phase(phase)
        Lab.step(SECOND)
    end
    for _, season in ipairs({ "winter", "spring", "summer", "autumn" }) do
        Stage.doing("world", "moving the world to " .. season)
        Lab.season(season)
        Lab.step(SECOND)
    end
end

--- `job.detail` names the prefabs to put in the world first.
function trials.reload(job)
    Stage.player()
    Stage.doing("reload", "filling the world before a save")
    local placed = 0
    for name in job.detail:gmatch("[^\n]+") do
        Lab.spawn(name, 60 + placed % A_ROW * SPACING, 60 + math.floor(placed / A_ROW) * SPACING)
        placed = placed + 1
    end
    Lab.step(2)
    Stage.doing("reload", "saving the world and loading it again")
    Lab.reload()
    Lab.step(SECOND)
end

return { trials = trials }
