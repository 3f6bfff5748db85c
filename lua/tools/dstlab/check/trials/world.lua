-- The world by itself, through a night, through a save, and on a screen.
local Props = require("dstlab/check/props")
local Stage = require("dstlab/check/stage")

local SECOND = 30
local SPACING, A_ROW = 12, 30

local trials = {}

function trials.idle()
    Stage.doing("world", "running the world with no players")
    Lab.step(4 * SECOND)
end

function trials.join()
    Stage.player()
    Stage.doing("player", "letting a new player stand")
    Lab.step(SECOND)
end

function trials.night()
    Stage.player()
    Stage.pass_a_year("the world", SECOND)
end

--- A recipe's test sees every potful, whatever is in it.
function trials.cookpot()
    local cooking = require("cooking")
    local names = table.getkeys(cooking.ingredients)
    table.sort(names)
    for _, name in ipairs(names) do
        for _, filler in ipairs({ name, "berries", "meat" }) do
            Stage.doing("cook", ("cooking %s and three %s in a crock pot"):format(name, filler))
            cooking.CalculateRecipe("cookpot", { name, filler, filler, filler })
        end
    end
end

--- `job.detail` names the prefabs to put in the world first.
function trials.reload(job)
    Stage.player()
    local placed = 0
    for name in job.detail:gmatch("[^\n]+") do
        Lab.spawn(name, 60 + placed % A_ROW * SPACING, 60 + math.floor(placed / A_ROW) * SPACING)
        placed = placed + 1
    end
    Lab.step(2)
    Lab.reload()
    Lab.step(SECOND)
end

--- Builds the HUD for the last character that a mod added, or for the plain one. There is no undoing that.
function trials.hud()
    local character = MODCHARACTERLIST[#MODCHARACTERLIST]
    Lab.activate(Lab.player(Prefabs[character or ""] and character or Props.CHARACTER, 0, 0))
    Lab.step(SECOND)
end

return { trials = trials }
