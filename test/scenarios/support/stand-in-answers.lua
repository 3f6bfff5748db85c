-- What a stand-in may answer, by the name of the field or method.
local function options(...) return { n = select("#", ...), ... } end
local function likely(list)
    list.likely = true
    return list
end
local function set(words)
    local members = {}
    for word in words:gmatch("%S+") do members[word] = true end
    return members
end

local function entity(name, StandIn) return StandIn.new(name) end
local function part(name, StandIn) return StandIn.new(name, "part") end
local function done(name, StandIn) return StandIn.new(name), "WHY" end
local function refused() return false, "WHY" end
local function refused_for(reason) return function() return false, reason end end
local function allowed() return true, "WHY" end
local function nothing() return nil end
local function two_entities(name, StandIn) return { StandIn.new(name .. "[1]"), StandIn.new(name .. "[2]") } end
local function one_key(name, StandIn) return { [StandIn.new(name .. "[1]")] = true } end
local function no_entities() return {} end
local function coordinates(x, z) return function() return x, 0, z end end
local function point(x, z) return function() return Vector3(x, 0, z) end end
local function own_place(name)
    if name == "doer@" then return 1, 0, 2 end
    if name == "target@" then return 9, 0, -4 end
    return 20 + #name, 0, 7
end

local answers = {
    YES_OR_NO = options(true, false),
    USUALLY = likely(options(true, false)),
    MAYBE_PART = likely(options(part, nil)),
    MAYBE_ENTITY = likely(options(entity, nil)),
    POINTS = options(point(3, 5), point(1.5, 2.5), point(1, 2)),
    PLACES = options(own_place, coordinates(2, 3), coordinates(3.5, 5.5), coordinates(6, 2)),
    REQUESTS = likely(options(nil, "ROW", "ROW_FAIL", "ROW_CONTROLLER", "DEPLOY", "DEPLOY_TILEARRIVE",
        "DEPLOY_FLOATING",
        "PLANTREGISTRY_RESEARCH", "PLANTREGISTRY_RESEARCH_FAIL")),
    ROLLS = options(0.01, 0.5, 0.99),
    WORK_ACTIONS = options("CHOP", "HAMMER", "DIG", "SCYTHE", "REMOVELUNARBUILDUP"),
    ENTITY_METHODS = set([[IsValid IsNear PushEvent PushEventImmediate Remove GetPosition GetCurrentPlatform
        GetPhysicsRadius GetDistanceSqToInst GetDistanceSqToPoint GetDisplayName GetBasicDisplayName AddTag RemoveTag
        IsInLimbo GetIsWet IsActionValid HasActionComponent DoTaskInTime AddChild RemoveFromScene ReturnToScene
        ForceFacePoint FacePoint GetAngleToPoint IsOnOcean IsOnValidGround IsAsleep ListenForEvent AddDebuff
        GetActionPoint GetDynamicActionPoint SetActionPoint StartThread OnUsedAsItem IsInLight StackableSkinHack
        GetSkinBuild GetAdjective]]),
}

local FIELDS, CALLS = {}, {}
local function define(where, words, list)
    for word in pairs(set(words)) do where[word] = list end
end

local function numbers(...)
    local list = options(...)
    list.numbers = true
    return list
end
local function text(name) return name end
local function names_by_key() return setmetatable({}, { __index = function(_, key) return "NAMES." .. key end }) end
local function work_action(_, StandIn) return StandIn.action end
local function computed(name, StandIn) return StandIn.callable(name, "Get") end
local function recoil(bounced, amount) return function() return bounced, amount end end
local function net_string(name) return { value = function() return name end } end
local function maybe(value) return likely(options(value, nil)) end

define(FIELDS, [[Transform AnimState Physics entity Map state statemem mem currentstate options MiniMapEntity
    accessible_tech_trees iscraftingenabled]], options(part))
define(FIELDS, "sg HUD SoundEmitter takeitem", answers.MAYBE_PART)
define(FIELDS, "prefab", options("thing", "other", "birdcage", "spoiled_food", "pumpkin_lantern", "saltrock", "mole",
    "molebat", "catcoon", "charlieresidue", "table_winters_feast", "slingshotmodscontainer",
    "carnivalgame_feedchicks_nest", "quagmire_plate_silver", "quagmire_food_001", "tentacle_pillar_hole",
    "globalmapiconnamed"))
define(FIELDS, "basedish dishtype", options("plate", "bowl", nil))
define(FIELDS, "name", options("idle", "start_sitting", "jumpin_pre", "portal_jumpin_pre", "dolongaction", "give"))
define(FIELDS, "SCANNABLE_RECIPENAME source_recipename", options("recipe", nil))
define(FIELDS, "constructionname nameoverride drawnameoverride grabbableoverridetag", maybe("named"))
define(FIELDS, "NAMES", options(names_by_key))
define(FIELDS, "skinname", options(nil, "skin"))
define(FIELDS, "_target_displayname", maybe(net_string))
define(FIELDS, "GUID", numbers(7))
define(FIELDS, "foodtype", options("MEAT", "VEGGIE"))
define(FIELDS, "equipslot", options("hands", "head"))
define(FIELDS, "murdersound no_deconstruction", options(nil, "fixed", computed))
define(FIELDS, "INSTANT attack", answers.YES_OR_NO)
define(FIELDS, "ORPHANAGE HERMITCRABSHOP", numbers(0, 1, 6, 7))
define(FIELDS, "percent_increase", numbers(0.25))
define(FIELDS, "_freesoulhop_counter", numbers(nil, 0, 1))
define(FIELDS, "distancecount", numbers(nil, 3))
define(FIELDS, "distance", numbers(36, 3))
define(FIELDS, "maxhealth", numbers(150, 151))
define(FIELDS, "stacksize", numbers(1, 3))
define(FIELDS, "current", numbers(4, 5))
define(FIELDS, "map_remap_min_dist", numbers(nil, 6))
define(FIELDS, "map_remap_max_dist", numbers(nil, 2))
define(FIELDS, "healthrepairvalue totalworkamount", numbers(nil, 20))
define(FIELDS, "num_racers", numbers(nil, 0, 2))
define(FIELDS, "inspirationsongs", options(two_entities, no_entities))
define(FIELDS, "opencontainers", options(one_key, no_entities))

define(CALLS, "GetActionPoint GetPlacerPosition", maybe(point(3, 5)))
define(CALLS, "GetTileCenterPoint", options(coordinates(2, 2), coordinates(6, -2)))
define(CALLS, "GetWobyCourierChestPosition", options(function() return 4, 6 end, function() return 40, 6 end, nil))
define(CALLS, "GetPhysicsRadius GetRadius", numbers(0.5, 3))
define(CALLS, "GetRotation", numbers(30))
define(CALLS, "GetTime", numbers(12))
define(CALLS, "GetRandomMinMax GetPercent GetSeeableTilePercent", numbers(0.3))
define(CALLS, "GetNumSlots GetUses NumModules CanAcceptCount PopOneModule", numbers(0, 1, 2))
define(CALLS, "StackSize", numbers(1, 2))
define(CALLS, "GetMapActionContext", numbers(0, 1))
define(CALLS, "GetCollisionMask GetCollisionGroup", numbers(0, 1024))
define(CALLS, "GetDistanceSqToInst GetDistanceSqToPoint", numbers(1, 9, 9.1, 16, 16.1, 400, 401, 1000))
define(CALLS, "GetCurrentAnimationFrame", numbers(0, 29, 30, 31))
define(CALLS, "GetWeaponAttackRange DeploySpacingRadius", numbers(0, 2))
define(CALLS, "GetLowerSailStrength", numbers(nil, 18))
define(CALLS, "GetSize", options("small", "med", "large"))
define(CALLS, "GetTileAtPoint", options(function() return WORLD_TILES.FARMING_SOIL end, 1))
define(CALLS, [[GetDisplayName GetBasicDisplayName GetString GetActionFailString EquipSlot GetPlantRegistryKey
    GetResearchStage GetFertilizerKey GetID]], options(text))
define(CALLS, "getghostgestalttarget", maybe(text))
define(CALLS, "FindEntities FindItems GetItemsWithTag GenerateLoot ReferenceAllItems", options(two_entities,
    no_entities))
define(CALLS, "SpawnProductLoot", options(entity, two_entities, nil))
define(CALLS, "GetWorkAction", likely(options(work_action, function() return ACTIONS.WALKTO end)))
define(CALLS, "GetAngleToPoint", numbers(40))
define(CALLS, "GetEffectiveness GetMultiplier", numbers(2))
define(CALLS, "weighted_random_choice", options("weed"))
define(CALLS, "Unequip RemoveItemBySlot RemoveCard", answers.MAYBE_ENTITY)
define(CALLS, "CanAppraise Mark", options(true, refused, refused_for("NOTNOW"), refused_for("not_participant")))
define(CALLS, "ShouldRecoil", options(recoil(false, 2), recoil(true, 0), recoil(true, 1)))
define(CALLS, "ResolveSpecialWorkAmount", numbers(0, 5))
define(CALLS, "GetDescription GetImageToDraw", maybe(function(name) return name, 2, 3, 4, 5, 6 end))
define(CALLS, "GetOpenContainers", options(one_key, no_entities, nil))
define(CALLS, "GetTechTrees", answers.MAYBE_PART)
define(CALLS, "BufferedAction", options(entity))
define(CALLS, "RemoveItem RemoveFromOwner SpawnPrefab Get DropItem MakePlayingCard CookItem value",
    answers.MAYBE_ENTITY)
define(CALLS, [[PushEvent PushEventImmediate Remove GoToState Say AddTag RemoveTag SetPosition PlaySound AddChild
    LaunchAt RemoveFromScene ForceFacePoint FacePoint]], options(nothing))

local VERDICT, OUTCOME = options(allowed, refused), likely(options(done, refused, nothing, true, false))
local QUERIES = set([[StackableSkinHack StackSize value EquipHasTag EquipSlot NumModules DeploySpacingRadius
    EntityHasRestriction ControllerAttached TargetForceAttackOnly PrefersToEat FishIsBiting InUse AbleToAccept
        AbleToAcceptDecor]])

--- The options for a field, or nil when it is a method.
function answers.for_field(key)
    return FIELDS[key] or (not key:match("^%u") and not CALLS[key] and answers.MAYBE_ENTITY) or nil
end

--- The options for a call, and whether it only asks.
function answers.for_call(key)
    local tests = key:match("^Is%u") or key:match("^Has") or key:match("^Can%u") or key:match("^Should")
        or key:match("^Knows") or key:match("^Prefers")
    local gets = key:match("^Get%u") or key:match("^Find")
    local usual = gets and answers.MAYBE_ENTITY or (tests or QUERIES[key]) and VERDICT or OUTCOME
    return CALLS[key] or usual, tests or gets or QUERIES[key]
end

return answers
