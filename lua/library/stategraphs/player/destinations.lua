-- Which state performs each action.
-- A list is a set of rules, "subject#tag=state", tried in order, and ends with the state to use when none applies.
local Destinations = {}

local function assign(ids, destination)
    for id in ids:gmatch("%S+") do Destinations[id] = destination end
end

local function by_tag(rules)
    return function(inst, action)
        local subjects = { doer = inst, target = action.target, item = action.invobject }
        for _, rule in ipairs(rules) do
            local subject, tag, state = rule:match("^(%a+)#(.-)=(.*)$")
            if subject == nil then return rule end
            if subjects[subject] ~= nil and subjects[subject]:HasTag(tag) then return state end
        end
        return nil
    end
end

assign([[ABANDON ABANDON_QUEST ADVANCE_TREE_GROWTH ASSESSPLANTHAPPINESS ATTUNE BEDAZZLE BOTTLE BREAK BRUSH DECORATEVASE
    DISMANTLE_POCKETWATCH DRAW ERASE_PAPER FILL FILL_OCEAN HIDEANSEEK_FIND MUTATE OCEAN_TRAWLER_FIX PET
    PLANTREGISTRY_RESEARCH PLANTREGISTRY_RESEARCH_FAIL REMOVE_FROM_TROPHYSCALE REPAIR_LEAK RESETMINE RETURN_FOLLOWER SEW
    STOPUSINGITEM TEACH TELEPORT TRANSFER_CRITTER UPGRADE USE_HEAVY_OBSTACLE YOTB_SEW YOTB_UNLOCKSKIN]], "dolongaction")
assign([[ADDFUEL ADDWETFUEL APPLYPRESERVATIVE BAIT BATHBOMB BEGIN_QUEST BOAT_CANNON_LOAD_AMMO BOAT_MAGNET_ACTIVATE
    BOAT_MAGNET_BEACON_TURN_OFF BOAT_MAGNET_BEACON_TURN_ON BOAT_MAGNET_DEACTIVATE CHECKTRAP COMBINESTACK
    DEPLOY_TILEARRIVE DISMOUNT_PLANK DRAW_FROM_DECK DRY ENDELECTRICLINK EXTEND_PLANK FLIP_DECK INCINERATE LOWER_ANCHOR
    MARK MOUNT OCEAN_TRAWLER_LOWER OCEAN_TRAWLER_RAISE PLANT RETRACT_PLANK ROTATE_BOAT_CLOCKWISE
    ROTATE_BOAT_COUNTERCLOCKWISE ROTATE_BOAT_STOP SADDLE STARTELECTRICLINK STORE TRAVEL UNLOAD_GYM UNPIN WRITE
    YOTB_STARTCONTEST]], "doshortaction")
assign([[ADDCOMPOSTABLE APPRAISE CARNIVAL_HOST_SUMMON COMPARE_WEIGHABLE CYCLE ENTER_GYM FEEDPLAYER GIVEALLTOPLAYER
    GIVETOPLAYER GIVE_TACKLESKETCH HALLOWEENMOONMUTATE MUTATE_SPIDER START_CARRAT_RACE TURNOFF TURNON UNLOAD_WINCH
    UNLOCK]], "give")
assign("ADD_CARD_TO_DECK OPEN_CRAFTING RAISE_SAIL", "dostandingaction")
assign("CHANGEIN HITCHUP UNHITCH", "usewardrobe")
assign("BUNDLE PEEKBUNDLE", "bundle")
assign("LIGHT CHARGE_FROM", "catchonfire")
assign("FISH_OCEAN OCEAN_FISHING_POND", "fishing_ocean_pre")
assign("JUMPIN JUMPIN_MAP", "jumpin_pre")
assign("ROW ROW_CONTROLLER", "row")
assign("BLINK BLINK_MAP", "quicktele")

for id, state in pairs({
    ABANDON_SHIP = "abandon_ship_pre", APPLYMODULE = "applyupgrademodule", BOAT_CANNON_SHOOT = "shoot_cannon",
    BOAT_CANNON_START_AIMING = "aim_cannon_pre", CARNIVALGAME_FEED = "doequippedaction",
    CARVEPUMPKIN = "pumpkincarving_pre", CAST_NET = "cast_net", CATCH = "catch_pre", CONSTRUCT = "startconstruct",
    DASH = "dash_woby_pre", DECORATESNOWMAN = "snowmandecorating_pre", DEPLOY_FLOATING = "float_action",
    DIVEGRAB = "divegrab_pre", FAN = "use_fan", FISH = "fishing_pre", GRAVEDIG = "graveurn_in",
    HERD_FOLLOWERS = "herd_followers", JOUST = "joust_pre", LIFT_DUMBBELL = "use_dumbbell_pre",
    LIFT_GYM_FAIL = "mighty_gym_workout_fail", LIFT_GYM_SUCCEED = "mighty_gym_success",
    LIFT_GYM_SUCCEED_PERFECT = "mighty_gym_success_perfect", LOWER_SAIL_BOOST = "furl_boost",
    LOWER_SAIL_FAIL = "furl_fail", MAKEBALLOON = "makeballoon", MIGRATE = "migrate",
    MODSLINGSHOT = "openslingshotmods", MOUNT_PLANK = "mount_plank", NABBAG = "nabbag",
    OCEAN_FISHING_CAST = "oceanfishing_cast", OCEAN_FISHING_REEL = "oceanfishing_reel", OCEAN_TOSS = "throw",
    PERFORM = "acting_idle", POUNCECAPTURE = "pouncecapture_pre", RAISE_ANCHOR = "raiseanchor",
    REMOTE_TELEPORT = "remote_teleport_pre", REMOVEMODULES = "removeupgrademodules", REPEL = "repel_followers",
    REVIVE_CORPSE = "revivecorpse", ROTATE_FENCE = "doswipeaction", ROW_FAIL = "row_fail", SCYTHE = "scythe",
    SET_HEADING = "steer_boat_turning", SHAVE = "shave", SING = "sing_pre", SING_FAIL = "sing_fail",
    SITON = "start_sitting", SOAKIN = "soakin_pre", STARTCHANNELING = "startchanneling",
    START_CHANNELCAST = "start_channelcast", START_PUSHING = "pushing_walk_pre", STEER_BOAT = "steer_boat_idle_pre",
    STOKEFIRE = "castspellmind", STOPUSINGMAGICTOOL = "stop_using_tophat", STOP_CHANNELCAST = "stop_channelcast",
    TACKLE = "tackle_pre", TELLSTORY = "dostorytelling", TERRAFORM = "terraform", TILL = "till_start",
    UNSADDLE = "unsaddle", USEMAGICTOOL = "start_using_tophat", WEIGH_ITEM = "use_pocket_scale",
    WHISTLE = "fingerwhistle", WINTERSFEAST_FEAST = "winters_feast_eat",
}) do
    Destinations[id] = state
end

local FAST_HANDS = "doer#quagmire_fasthands=domediumaction"
local BUILDING = {
    "doer#hungrybuilder=dohungrybuild", "doer#fastbuilder=domediumaction", "doer#slowbuilder=dolongestaction",
    "dolongaction",
}

for ids, rules in pairs({
    ["HARVEST INSTALL MURDER REPLATE SALT SLAUGHTER TAPTREE UNWRAP USEKLAUSSACKKEY"] = { FAST_HANDS, "dolongaction" },
    ["MANUALEXTINGUISH SMOTHER"] = { "doer#pyromaniac=domediumaction", "dolongaction" },
    ["POUR_WATER POUR_WATER_GROUNDTILE"] = { "item#wateringcan=pour", "dolongaction" },
    ["TAKEITEM TAKESINGLEITEM"] = { "target#inventoryitemholder_take=domediumaction", "dolongaction" },
    ["TOSS TOSS_MAP"] = { "item#keep_equip_toss=throw_keep_equip", "throw" },
    RUMMAGE = { "item#portablestorage=start_pocket_rummage", "doshortaction" },
    APPLYELIXIR = { "target#elixir_drinker=drinkelixir", "applyelixir" },
    CASTAOE = {
        "item#aoeweapon_lunge=combat_lunge_start", "item#aoeweapon_leap=combat_leap_start",
        "item#parryweapon=parry_pre", "item#blowdart=blowdart_special", "item#throw_line=throw_line", "item#book=book",
        "item#willow_ember=castspellmind", "item#remotecontrol=remotecast_pre",
        "item#abigail_flower=commune_with_abigail", "item#slingshot=slingshot_special", "castspell",
    },
    CASTSPELL = {
        "item#gnarwail_horn=play_gnarwail_horn", "item#guitar=play_strum", "item#cointosscast=cointosscastspell",
        "item#crushitemcast=crushitemcast", "item#quickcast=quickcastspell", "item#veryquickcast=veryquickcastspell",
        "item#mermbuffcast=mermbuffcastspell", "castspell",
    },
    CASTSUMMON = { "item#abigail_flower=summon_abigail", "castspell" },
    CASTUNSUMMON = { "item#abigail_flower=unsummon_abigail", "castspell" },
    CAST_POCKETWATCH = {
        "item#recall_unmarked=dolongaction", "item#pocketwatch_warp_casting=pocketwatch_warpback_pre",
        "pocketwatch_cast",
    },
    CAST_SPELLBOOK = { "item#abigail_flower=commune_with_abigail", "book" },
    COMMUNEWITHSUMMONED = { "item#abigail_flower=commune_with_abigail", "dolongaction" },
    COOK = { "doer#expertchef=domediumaction", "dolongaction" },
    DEPLOY = { "item#graveplanter=graveurn_out", "doshortaction" },
    DISMANTLE = BUILDING,
    GIVE = { "target#give_dolongaction=dolongaction", "give" },
    HEAL = { "doer#fasthealer=domediumaction", "dolongaction" },
    INTERACT_WITH = { "doer#plantkin=domediumaction", "target#yotb_stage=doshortaction", "dolongaction" },
    NET = { "item#nabbag=nabbag", "item#NET_tool=bugnet_start", "doshortaction" },
    PICKUP = { "target#minigameitem=dosilentshortaction", "doshortaction" },
    PLANTSOIL = { "doer#quagmire_farmhand=doshortaction", FAST_HANDS, "dolongaction" },
    PLAY = { "item#flute=play_flute", "item#horn=play_horn", "item#bell=play_bell", "item#whistle=play_whistle" },
    READ = { "doer#aspiring_bookworm=book_peruse", "book" },
    REPAIR = { "target#repairshortaction=doshortaction", "dolongaction" },
    USEITEMON = { "item#bell=use_beef_bell", "item#slingshotmodkit=openslingshotmods", "dolongaction" },
    USE_WEREFORM_SKILL = { "doer#beaver=beaver_tailslap_pre", "doer#weregoose=weregoose_takeoff_pre" },
    WAX = { "item#waxspray=spray_wax", "dolongaction" },
}) do
    assign(ids, by_tag(rules))
end

local function work(verb, ongoing)
    return function(inst)
        local sg = inst.sg
        if inst:HasTag("beaver") then return not sg:HasStateTag("gnawing") and "gnaw" or nil end
        if sg:HasStateTag("pre" .. verb) then return nil end
        return sg:HasStateTag(ongoing) and verb or verb .. "_start"
    end
end

Destinations.CHOP = work("chop", "chopping")
Destinations.DIG = work("dig", "digging")
Destinations.HAMMER = work("hammer", "hammering")
assign("MINE REMOVELUNARBUILDUP", work("mine", "mining"))

local function component_of(entity, name)
    return entity ~= nil and entity.components[name] or nil
end

function Destinations.ACTIVATE(_, action)
    local activatable = component_of(action.target, "activatable")
    if activatable == nil then return nil end
    if activatable.standingaction then return "dostandingaction" end
    return activatable.quickaction and "doshortaction" or "dolongaction"
end

local ByBuilder = by_tag(BUILDING)

function Destinations.BUILD(inst, action)
    local recipe = action.recipe and GetValidRecipe(action.recipe)
    return recipe and recipe.sg_state or ByBuilder(inst, action)
end

function Destinations.DROP(inst)
    return inst.replica.inventory:IsHeavyLifting() and "heavylifting_drop" or "doshortaction"
end

function Destinations.FEED(_, action)
    if action.invobject == nil or not action.invobject:HasTag("quickfeed") then return "dolongaction" end
    return action.target ~= nil and not action.target:HasTag("INLIMBO") and "give" or "doshortaction"
end

function Destinations.FERTILIZE(inst, action)
    if action.target ~= inst and (action.target ~= nil or action.pos ~= nil) then return "doshortaction" end
    return action.invobject ~= nil and action.invobject:HasTag("slowfertilize") and "fertilize" or "fertilize_short"
end

function Destinations.SLEEPIN(_, action)
    if action.invobject == nil then return "tent" end
    if action.invobject.onuse ~= nil then action.invobject:onuse(action.doer) end
    return "bedroll"
end

local ByPicker = by_tag({
    "doer#fastpicker=doshortaction", "doer#woodiequickpicker=dowoodiefastpick", FAST_HANDS, "dolongaction",
})

function Destinations.PICK(inst, action)
    local source = component_of(action.target, "pickable") or component_of(action.target, "searchable")
    if source == nil then return nil end
    if source.jostlepick or source.jostlesearch then return "dojostleaction" end
    return (source.quickpick or source.quicksearch) and "doshortaction" or ByPicker(inst, action)
end

function Destinations.EAT(inst, action)
    local food = action.target or action.invobject
    local edible = component_of(food, "edible")
    if inst.sg:HasStateTag("busy") or edible == nil then return nil end
    if not inst.components.eater:PrefersToEat(food) then
        inst:PushEvent("wonteatfood", { food = food })
        return nil
    end
    local slow = food:HasTag("sloweat") or edible.foodtype == FOODTYPE.MEAT and not food:HasTag("quickeat")
    return slow and "eat" or "quickeat"
end

local WEAPON_STATES = {
    { "blowdart", "blowdart" }, { "slingshot", "slingshot_shoot" }, { "thrown", "throw" },
    { "pillow", "attack_pillow_pre" }, { "propweapon", "attack_prop_pre" }, { "multithruster", "multithrust_pre" },
    { "helmsplitter", "helmsplitter_pre" },
}

function Destinations.ATTACK(inst, action)
    local sg = inst.sg
    if sg:HasStateTag("attack") and action.target == sg.statemem.attacktarget or IsEntityDead(inst) then return nil end
    local weapon = inst.replica.combat:GetWeapon()
    for _, pair in ipairs(weapon ~= nil and WEAPON_STATES or {}) do
        if weapon:HasTag(pair[1]) then return pair[2] end
    end
    return "attack"
end

return Destinations
