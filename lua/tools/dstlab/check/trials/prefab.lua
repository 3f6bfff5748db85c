-- Spawns a prefab, and puts a new one through each ordeal that fits it.
local Ordeals = require("dstlab/check/ordeals")
local Saving = require("dstlab/check/saving")
local Stage = require("dstlab/check/stage")
local Traits = require("dstlab/check/traits")

require("dstlab/check/ordeals/creatures")
require("dstlab/check/ordeals/items")
require("dstlab/check/ordeals/things")

local MOMENT, SECOND = 5, 30
local NEARBY = 1.5

local trials = {}

for _, ordeal in ipairs(Ordeals.all) do
    trials[ordeal.name] = function(job)
        local player = ordeal.phase == "equip" and Stage.wearer() or Stage.player()
        Stage.doing("spawn", "spawning %s")
        local inst = Lab.spawn(job.subject, NEARBY, 0)
        Lab.step(1)
        Stage.doing(ordeal.phase, ordeal.doing)
        if inst:IsValid() and ordeal.applies(inst.components, inst, player) then
            ordeal.act(inst, player, inst.components)
            Stage.wait(MOMENT)
        end
    end
end

function trials.spawn(job)
    local notes = Stage.notes()
    Stage.doing("spawn", "spawning %s")
    local inst = SpawnPrefab(job.subject)
    if not inst then
        return
    end
    notes.spawned, notes.standing = true, Traits.standing(inst, job.subject)
    notes.persists = inst:IsValid() and inst.persists and inst.Transform ~= nil
    Stage.doing("live", "letting a new %s live for a second")
    Stage.place(inst, 30, 0)
    Stage.wait(SECOND)
    if not inst:IsValid() or not inst.Transform or inst:HasTag("player") then
        return
    end
    notes.wearer = inst.components.equippable and inst.components.equippable.restrictedtag
    for _, ordeal in ipairs(Ordeals.all) do
        if ordeal.applies(inst.components, inst) then
            Stage.follow_with(ordeal.name)
        end
    end
    if job.role == "patched" and notes.persists then
        Stage.follow_with("generate")
    end
    if notes.standing ~= "helper" or inst.components.inspectable then
        Stage.follow_with("offer", "action")
    end
    Stage.doing("remove", "removing %s")
    inst:Remove()
    Lab.step(1)
end

-- World generation writes records with no data, even for prefabs that always save some.
function trials.generate(job)
    Stage.doing("generate", "loading %s as world generation places it, with no saved data")
    Saving.load({ prefab = job.subject, x = 30, z = 0 })
    Stage.wait(MOMENT)
end

return { trials = trials }
