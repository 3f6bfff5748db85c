-- Examining, talking, reading and writing.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, INVENTORY = {}, {}, {}

local function can_examine(doer, inst)
    return inst ~= doer and (doer.CanExamine == nil or doer:CanExamine())
end

local function is_standing_by(doer)
    local sg = doer.sg
    if sg and not (sg:HasStateTag("idle") and not sg:HasStateTag("moving") or sg:HasStateTag("channeling")) then
        return false
    end
    return doer:HasTag("idle") and not doer:HasTag("moving") or doer:HasTag("channeling")
end

function SCENE.inspectable(inst, doer, right)
    local controller = doer.components.playercontroller
    return can_examine(doer, inst) and is_standing_by(doer)
        and not (right and controller and controller:HasAOETargeting()) and "LOOKAT"
end

function INVENTORY.inspectable(inst, doer) return can_examine(doer, inst) and "LOOKAT" end

-- luacheck: read globals ThePlantRegistry
local function is_news(inst)
    if inst:HasTag("plantresearchable")
        and not ThePlantRegistry:KnowsPlantStage(inst:GetPlantRegistryKey(), inst:GetResearchStage()) then
        return true
    end
    return inst:HasTag("fertilizerresearchable") and not ThePlantRegistry:KnowsFertilizer(inst:GetFertilizerKey())
end

-- Only the player's own machine has their registry, so the server takes the client's word.
local function research(inst, doer)
    if not (inst.GetPlantRegistryKey and inst.GetResearchStage or inst.GetFertilizerKey) then return end
    local requested = CLIENT_REQUESTED_ACTION
    if not TheNet:IsDedicated() and doer == ThePlayer then
        return is_news(inst) and "PLANTREGISTRY_RESEARCH" or "PLANTREGISTRY_RESEARCH_FAIL"
    end
    return (requested == ACTIONS.PLANTREGISTRY_RESEARCH or requested == ACTIONS.PLANTREGISTRY_RESEARCH_FAIL)
        and requested.id
end

local function plant_registry_research(inst, doer)
    if not can_examine(doer, inst) then return end
    local equipped = Client.says(doer, "inventory", "EquipHasTag", "plantinspector")
    local can_assess = (equipped or doer:HasTag("plantkin")) and inst:HasAnyTag("farmplantstress", "weedplantstress")
    return equipped and research(inst, doer), can_assess and "ASSESSPLANTHAPPINESS"
end

INVENTORY.plantresearchable, INVENTORY.fertilizerresearchable = plant_registry_research, plant_registry_research

function SCENE.plantresearchable(inst, doer, right)
    if not right then return plant_registry_research(inst, doer) end
end

function SCENE.fertilizerresearchable(inst, doer, right)
    if right then return plant_registry_research(inst, doer) end
end

SCENE.talkable = Rules.when_tagged("maxwellnottalking", "TALKTO")
INVENTORY.talkable = Rules.when_tagged("maxwellnottalking", "TALKTO")

function SCENE.questowner(inst, doer, right)
    if not right or inst.CanBeActivatedBy_Client and not inst:CanBeActivatedBy_Client(doer) then return end
    return inst:HasTag("questing") and "ABANDON_QUEST" or "BEGIN_QUEST"
end

function SCENE.book(inst, doer)
    return doer:HasTag("reader") and not inst:HasAnyTag("fire", "smolder") and "READ"
end

INVENTORY.book, INVENTORY.simplebook = Rules.for_doer("reader", "READ"), Rules.always("READ")
SCENE.writeable = Rules.when_tagged("writeable", "WRITE")
USEITEM.drawingtool = Rules.on_target("drawable", "DRAW")

function USEITEM.erasablepaper(_, _, target)
    return target:HasTag("papereraser") and not Client.is_ruined(target) and "ERASE_PAPER"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, INVENTORY = INVENTORY })
