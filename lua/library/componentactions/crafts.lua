-- Building, mending and learning to.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED, INVENTORY = {}, {}, {}, {}

function SCENE.prototyper(_, doer, right)
    local classified = doer.player_classified
    return not right and (classified == nil or classified.iscraftingenabled:value()) and "OPEN_CRAFTING"
end

function SCENE.constructionsite(inst, doer, right)
    local ablaze = inst:HasTag("fire") and not inst:HasTag("campfire")
    if ablaze or inst:HasAnyTag("burnt", "smolder") or not right and inst:HasTag("pickable") then return end
    local site = inst.replica.constructionsite
    if not site:IsEnabled() then return end
    return not Client.uses_gamepad(doer) and site:IsBuilder(doer) and "STOPCONSTRUCTION" or "CONSTRUCT"
end

function USEITEM.constructionplans(inst, _, target)
    return inst:HasTag(target.prefab .. "_plans") and "CONSTRUCT"
end

local SPECIALISTS = { mastercookware = "masterchef", engineering = "portableengineer" }

function SCENE.portablestructure(inst, doer, right)
    if not right then return end
    if inst:HasTag("campfire") then
        if inst:HasTag("portable_campfire") and not doer:HasTag("portable_campfire_user") then return end
    elseif inst:HasTag("fire") then
        return
    end
    for kind, specialist in pairs(SPECIALISTS) do
        if inst:HasTag(kind) and not doer:HasTag(specialist) then return end
    end
    if inst.candismantle and not inst:candismantle() then return end
    local container = inst.replica.container
    return (container == nil or container:CanBeOpened() and not container:IsOpenedBy(doer)) and "DISMANTLE"
end

function EQUIPPED.fencerotator(inst, _, target, right)
    return right and target:HasTag("rotatableobject") and not Client.is_ruined(inst)
        and (not target:HasTag("faced_chair") or target:HasTag("cansit")) and "ROTATE_FENCE"
end

function SCENE.repairable(inst, doer, right)
    local piece = right and Client.is_heavy_lifting(doer) and not Client.is_riding(doer) and Client.on_back(doer)
    if not piece then return end
    return (inst:HasTag("repairable_sculpture") and piece:HasTag("work_sculpture")
        or inst:HasTag("repairable_moon_altar") and piece:HasTag("work_moon_altar")) and "REPAIR"
end

local function has_free_hands(doer, target)
    if Client.is_riding(doer) then return Client.carries(doer, target) end
    return not Client.is_heavy_lifting(doer)
end

local WEAR = {
    work_ = { "workrepairable" },
    health_ = { "healthrepairable" },
    freshen_ = { "fresh", "stale", "spoiled" },
    finiteuses_ = { "finiteusesrepairable" },
}

function USEITEM.repairer(inst, doer, target, right)
    local material = right and has_free_hands(doer, target) and Client.first_kind(target, MATERIALS, "repairable_", "")
    if not material then return end
    for remedy, signs in pairs(WEAR) do
        if inst:HasTag(remedy .. material) and target:HasAnyTag(signs) then return "REPAIR" end
    end
end

function USEITEM.forgerepair(inst, doer, target, right)
    if not right or Client.is_floating(target) or not has_free_hands(doer, target) then return end
    local material = Client.first_kind(inst, FORGEMATERIALS, "forgerepair_", "")
    return material and target:HasTag("forgerepairable_" .. material) and "REPAIR"
end

function USEITEM.sewing(_, doer, target)
    return target:HasTag("needssewing") and Client.can_reach(doer, target) and "SEW"
end

function USEITEM.upgrader(inst, doer, target)
    for _, kind in pairs(UPGRADETYPES) do
        local suits = inst:HasTag(kind .. "_upgrader") and target:HasTag(kind .. "_upgradeable")
        if suits and doer:HasTag(kind .. "_upgradeuser") then return "UPGRADE" end
    end
end

local function wax(inst, _, target)
    return target:HasTag("waxable") and target:HasTag("needswaxspray") == inst:HasTag("waxspray") and "WAX"
end

USEITEM.wax = wax

function EQUIPPED.wax(inst, doer, target, right) return right and wax(inst, doer, target) end

function INVENTORY.teacher(_, doer) return doer.replica.builder and "TEACH" end

function USEITEM.teacher(_, doer, target) return doer == target and target.replica.builder and "TEACH" end

function USEITEM.maprecorder(_, doer, target) return doer == target and target:HasTag("player") and "TEACH" end

INVENTORY.maprecorder = Rules.for_doer("player", "TEACH")
INVENTORY.mapspotrevealer = Rules.for_doer("player", "TEACH")
INVENTORY.scrapbookable = Rules.always("TEACH")

local function recipe_of(entity)
    if entity.SCANNABLE_RECIPENAME then return GetValidRecipe(entity.SCANNABLE_RECIPENAME) end
    local recipe = AllRecipes[entity.prefab]
    if recipe and recipe.source_recipename then return GetValidRecipe(recipe.source_recipename) end
    return recipe
end

function USEITEM.recipescanner(_, _, target)
    local recipe = recipe_of(target)
    return recipe and not recipe.nounlock and not FunctionOrValue(recipe.no_deconstruction, target) and "TEACH"
end

function USEITEM.tacklesketch(_, _, target)
    return target:HasTag("tacklestation") and not target:HasAnyTag("fire", "smolder") and "GIVE_TACKLESKETCH"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
