-- STRINGS.ACTIONS: the keys and placeholders are the game's, the wording is ours.

--- Adds the keys in the list part as labels that are just the key in words: PICK_FLOWER is "Pick flower".
local function worded(labels)
    for index = #labels, 1, -1 do
        local key = table.remove(labels, index)
        labels[key] = key:sub(1, 1) .. key:sub(2):lower():gsub("_", " ")
    end
    return labels
end

local labels = worded({
    "ABANDON", "ABANDON_QUEST", "ABANDON_SHIP", "ADD_CARD_TO_DECK", "ADVANCE_TREE_GROWTH", "ATTUNE", "BAIT", "BEDAZZLE",
    "BEGIN_QUEST", "BOTTLE", "BRUSH", "BUILD", "BUNDLE", "BURY", "CAST_NET", "CATCH", "CHOP", "COOK", "CRAFT", "DANCE",
    "DIG", "DISMANTLE", "DISMOUNT", "DISMOUNT_PLANK", "DRAW", "DRAW_FROM_DECK", "DRY", "EMPTY_CONTAINER", "ENTER_GYM",
    "EQUIP", "ERASE_PAPER", "EXTEND_PLANK", "EXTINGUISH", "FAN", "FERTILIZE", "FILL", "FISH", "FLIP_DECK", "GNAW",
    "HAMMER", "HARVEST", "HARVEST_TREE", "HAUNT", "HERD_FOLLOWERS", "INCINERATE", "INSTALL", "JOUST", "LEAVE_GYM",
    "LIFT_DUMBBELL", "LIGHT", "LOWER_ANCHOR", "LOWER_SAIL", "MIGRATE", "MINE", "MIX", "MOUNT", "MOUNT_PLANK", "MURDER",
    "MUTATE_SPIDER", "NET", "PERFORM", "PET", "POLLINATE", "QUOTE", "RAISE_ANCHOR", "RAISE_SAIL", "READ", "REPAIR_LEAK",
    "REPEL", "RESEARCH", "RETRACT_PLANK", "RETURN_FOLLOWER", "REVIVE_CORPSE", "ROTATE_BOAT_CLOCKWISE",
    "ROTATE_BOAT_COUNTERCLOCKWISE", "ROTATE_FENCE", "ROW", "SADDLE", "SCYTHE", "SET_HEADING", "SING", "SMOTHER",
    "SPICE", "START_CARRAT_RACE", "STEER_BOAT", "STOP_STEERING_BOAT", "TACKLE", "TERRAFORM", "TILL", "TOSS",
    "TRANSFER_CRITTER", "TRAVEL", "UNHITCH", "UNLOAD_GYM", "UNLOAD_WINCH", "UNPIN", "UNSADDLE", "UNWRAP", "USE_WINCH",
    "WAX", "WEIGH_ITEM", "WHISTLE", "WRITE",

    ADDCOMPOSTABLE = "Put in the compost", ADDFUEL = "Feed the fire", ADDWETFUEL = "Feed the fire, though wet",
    APPLYMODULE = "Fit circuit", APPRAISE = "Have judged", BATHBOMB = "Drop in the water",
    BOAT_CANNON_LOAD_AMMO = "Load the cannon", BOAT_CANNON_SHOOT = "Fire the cannon",
    BOAT_CANNON_START_AIMING = "Take aim", BOAT_CANNON_STOP_AIMING = "Stand down",
    BOAT_MAGNET_ACTIVATE = "Start the magnet", BOAT_MAGNET_BEACON_TURN_OFF = "Stop the beacon",
    BOAT_MAGNET_BEACON_TURN_ON = "Start the beacon", BOAT_MAGNET_DEACTIVATE = "Stop the magnet",
    CARNIVALGAME_FEED = "Feed the chick", CARVEPUMPKIN = "Carve a face", CASTSUMMON = "Call forth",
    CASTUNSUMMON = "Send back", CHECKTRAP = "Empty the trap", COMBINESTACK = "Add to the stack",
    COMPARE_WEIGHABLE = "Weigh against the record", DECORATEVASE = "Put in the vase",
    DISMANTLE_POCKETWATCH = "Take the watch apart", DIVEGRAB = "Dive for", DRAWITEM = "Sketch {item}",
    ENDELECTRICLINK = "Break the link", FEEDPLAYER = "Offer a bite", FISH_OCEAN = "Cast out to sea",
    GIVEALLTOPLAYER = "Hand over all", GIVETOPLAYER = "Hand over one", GIVE_TACKLESKETCH = "Add the design",
    GOHOME = "Head home", GRAVEDIG = "Dig up the grave", HALLOWEENMOONMUTATE = "Pour the potion on",
    HIDEANSEEK_FIND = "Look for who hides", HITCHUP = "Call to the post", LIFT_GYM = "Heave the weights",
    LIFT_GYM_FAIL = "Heave the weights", LIFT_GYM_SUCCEED = "Heave the weights",
    LIFT_GYM_SUCCEED_PERFECT = "Heave the weights", MAKEBALLOON = "Blow up a balloon", MANUALEXTINGUISH = "Put out",
    MODSLINGSHOT = "Refit the slingshot", NABBAG = "Sweep into the bag", OCEAN_FISHING_CAST = "Cast the line",
    OCEAN_FISHING_CATCH = "Land the catch", OCEAN_FISHING_POND = "Fish in the pond",
    OCEAN_FISHING_STOP = "Pull the line in", OCEAN_TOSS = "Throw in the sea", OCEAN_TRAWLER_FIX = "Mend the net",
    OCEAN_TRAWLER_LOWER = "Let the net down", OCEAN_TRAWLER_RAISE = "Haul the net up", PEEKBUNDLE = "Look inside",
    PLANTREGISTRY_RESEARCH = "Study the plant", PLANTREGISTRY_RESEARCH_FAIL = "Study the plant", PLANTSOIL = "Sow",
    POUNCECAPTURE = "Pounce on", REMOTERESURRECT = "Return to life", REMOVELUNARBUILDUP = "Chip off the hail",
    REMOVEMODULES = "Pull a circuit", RESETMINE = "Arm again", ROTATE_BOAT_STOP = "Stop turning",
    ROW_CONTROLLER = "Row", ROW_FAIL = "Row", SITON = "Take a seat", SLEEPIN = "Go to sleep", SOAKIN = "Have a soak",
    STARTELECTRICLINK = "Make a link", STOKEFIRE = "Stoke the fire", STOPCHANNELING = "Let go",
    STOPMODSLINGSHOT = "Finish refitting", STOPUSINGMAGICTOOL = "Put away", STOP_LIFT_DUMBBELL = "Rest",
    TAKESINGLEITEM = "Take just one", TALKTO = "Speak with", TELLSTORY = "Tell a tale", TURNON = "Switch on",
    USEITEM = "Use", USEKLAUSSACKKEY = "Try the key", USEMAGICTOOL = "Conjure", WALKTO = "Go to",
    WINTERSFEAST_FEAST = "Join the feast", WRAPBUNDLE = "Tie up", YOTB_SEW = "Sew a costume",
    YOTB_STARTCONTEST = "Open the contest", YOTB_UNLOCKSKIN = "Learn the costume",
})

labels.ACTIVATE = worded({
    "ACCOMPLISH", "CALM", "CLIMB", "CLOSE", "DEACTIVATE", "INVESTIGATE", "OPEN", "PICK", "PICK_FLOWER", "PLAY_WITH",
    "PULL", "RANSACK", "SPELUNK", "SPIN", "TOUCH", "TURN", GENERIC = "Activate", BUTTON = "Push the button",
    EQUIPMENTSWAP = "Swap gear", FAKE_PICKUP = "Pick up", GATHER_MERM = "Call the merms",
    HIDEANDSEEK = "Start a hiding game", SUMMONHOST = "Call the host", WHEELSPIN_STOP = "Stop the wheel",
})
labels.APPLYCONSTRUCTION = worded({ "OFFER", "REBUILD", "REPAIR", GENERIC = "Finish building" })
labels.APPLYPRESERVATIVE = worded({ "SALT", GENERIC = "Preserve" })
labels.ASSESSPLANTHAPPINESS = { GENERIC = "Check on the plant", GENERIC_FMT = "Check on {plant}" }
labels.ATTACK = worded({
    "WHACK", GENERIC = "Attack", PROP = "Swat", RANGEDLIGHT = "Set alight", RANGEDSMOTHER = "Put out",
    SMASHABLE = "Break",
})
labels.BLINK = { GENERIC = "Blink", FREESOUL = "Hop for free", SOUL = "Hop with a soul" }
labels.BLINK_MAP = { SOUL = "Hop with {souls} souls" }
labels.BUNDLESTORE = { GENERIC = "Add to the bundle", CONSTRUCT = "Add to the site" }
labels.CASTAOE = {
    GENERIC = "Cast", BLOWDART_LAVA = "Fire a volley", BLOWDART_LAVA2 = "Fire a molten dart",
    BOOK_ELEMENTAL = "Raise a golem", BOOK_FOSSIL = "Turn to stone", FIREBALLSTAFF = "Call a meteor",
    HAMMER_MJOLNIR = "Slam", HEALINGSTAFF = "Grow healing flowers", LAVAARENA_FIREBOMB = "Throw the bomb",
    LAVAARENA_HEAVYBLADE = "Block", LAVAARENA_LUCY = "Throw the axe", SLINGSHOT2EX = "Fire a special shot",
    SPEAR_GUNGNIR = "Lunge", SPEAR_LANCE = "Leap", SPEAR_WATHGRITHR_LIGHTNING = "Lunge",
    SPEAR_WATHGRITHR_LIGHTNING_CHARGED = "Lunge", WATHGRITHR_SHIELD = "Raise the shield",
}
labels.CASTSPELL = worded({
    "SQUEEZE", "TERRAFORM", GENERIC = "Cast a spell", MUSIC = "Make music", RESKIN = "Change the look",
    SCIENCE = "Experiment",
})
labels.CAST_POCKETWATCH = { GENERIC = "Wind the watch", RECALL_MARK = "Mark this place", REVIVER = "Bring back" }
labels.CHANGEIN = { GENERIC = "Change clothes", DRESSUP = "Dress it up" }
labels.CHANGE_TACKLE = worded({ "REMOVE", GENERIC = "Fit tackle", AMMO = "Load ammunition" })
labels.CHARGE_FROM = { ITEM = "Charge the item", SELF = "Charge yourself" }
labels.CLOSESPELLBOOK = {
    GENERIC = "Shut the book", GHOSTTALK = "Stop talking", PYROKINESIS = "Let the flame rest",
    REMOTE = "Put the remote away",
}
labels.COMMUNEWITHSUMMONED = { MAKE_AGGRESSIVE = "Urge to fight", MAKE_DEFENSIVE = "Calm down" }
labels.CONSTRUCT = worded({
    "OFFER", "OFFER_TO", "REBUILD", "REPAIR", "STORE", GENERIC = "Work on", GENERIC_FMT = "Work on {name}",
})
labels.CONTAINER_INSTALL_ITEM = worded({ "UNINSTALL", GENERIC = "Fit" })
labels.CYCLE = worded({ "TUNE", GENERIC = "Change" })
labels.DECORATESNOWMAN = worded({ "STACK", GENERIC = "Dress the snowman" })
labels.DEPLOY = worded({
    "DEPLOY", "FERTILIZE_GROUND", GENERIC = "Plant", DEPLOY_TOSS = "Throw into place", FENCE = "Put up a fence",
    GATE = "Put up a gate", GRAVEPLANT = "Set the gravestone", GROUNDTILE = "Lay turf", PORTABLE = "Set up",
    TURRET = "Set up", WALL = "Put up a wall", WATER = "Set afloat",
})
labels.DIRECTCOURIER_MAP = { CHEST = "Deliver to the chest", SEND = "Deliver to {target}" }
labels.DROP = {
    GENERIC = "Drop", FREESOUL = "Let the soul go", PLACELANTERN = "Put the lantern down",
    PLAYERFLOATER = "Let go of the float", SETMINE = "Lay the mine", SETTRAP = "Lay the trap",
    YOTC_ENTERRACE = "Put in the race",
}
labels.EAT = worded({ "DRINK", GENERIC = "Eat" })
labels.FEED = { GENERIC = "Feed", TREAT = "Give a treat" }
labels.GIVE = worded({
    "REPAIR", "SHOW", "SOCKET", GENERIC = "Give", APPLY = "Put {item} on", CELESTIAL = "Offer up",
    DRINK = "Swallow {item}", NOTREADY = "Too soon to give", PLACE_ITEM = "Put {item} down",
    QUAGMIRE_OVEN = "Put {item} in", QUAGMIRE_POT_HANGER = "Hang {item} up", READY = "Hand over",
})
labels.HEAL = worded({ "USE", GENERIC = "Heal", SELF = "Heal yourself", USEONSELF = "Use on yourself" })
labels.INTERACT_WITH = { GENERIC = "Interact with", FARM_PLANT = "Chat to the plant" }
labels.JUMPIN = worded({ "HAUNT", GENERIC = "Jump in", MAP_WORMHOLE = "Come out here" })
labels.LOOKAT = worded({ "READ", GENERIC = "Look at", CLOSEINSPECT = "Look closely at" })
labels.MARK = worded({ "UNMARK", GENERIC = "Mark" })
labels.MUTATE = { MUTATE_TARGET = "Turn into {target}" }
labels.OCEAN_FISHING_REEL = { GENERIC = "Wind in", SETHOOK = "Strike" }
labels.OPEN_CRAFTING = worded({
    "FORGE", "READ", "STUDY", "TRADE", "USE", GENERIC = "Craft at", CARTOGRAPHY = "Draw maps at", COOKING = "Cook at",
    CRITTERS = "Adopt from", EXPERIEMENT = "Experiment at", OFFERING = "Leave a gift at", SCULPTING = "Sculpt at",
})
labels.PICK = worded({ "HARVEST", "RUMMAGE", "SEARCH", GENERIC = "Pick" })
labels.PICKUP = { GENERIC = "Pick up", HEAVY = "Shoulder" }
labels.PLANT = { GENERIC = "Plant", PLANTER = "Plant in the pot" }
labels.PLAY = worded({ "TWEET", GENERIC = "Play", COACH_OFF = "Stop the coaching", COACH_ON = "Coach the others" })
labels.POUR_WATER = worded({ "EXTINGUISH", GENERIC = "Pour water on" })
labels.REEL = worded({ "CANCEL", "REEL", GENERIC = "Strike" })
labels.REMOTE_TELEPORT = { GENERIC = "Teleport", GENERIC_FMT = "Teleport with {item}" }
labels.REPAIR = worded({ "REFRESH", "SOCKET", GENERIC = "Repair" })
labels.REPLATE = { GENERIC = "Change the dish", FMT = "Serve on {dish}" }
labels.RUMMAGE = worded({ "CLOSE", "DECORATE", GENERIC = "Open" })
labels.SEW = worded({ "PATCH", GENERIC = "Sew" })
labels.SHAVE = { GENERIC = "Shave", SELF = "Shave yourself" }
labels.SLAUGHTER = worded({ "BUTCHER", "DISEMBOWEL", "EVISCERATE", "KILL", "MURDER", "SLAUGHTER" })
labels.STARTCHANNELING = worded({ "PUMP", GENERIC = "Take hold of" })
labels.START_CHANNELCAST = { GENERIC = "Begin casting", LIGHTER = "Draw in fire" }
labels.START_PUSHING = worded({ "ROLL", GENERIC = "Push" })
labels.STOPCONSTRUCTION = {
    GENERIC = "Stop work", GENERIC_FMT = "Stop work on {name}", OFFER = "Stop the offering",
    REBUILD = "Stop the rebuilding", REPAIR = "Stop the repair",
}
labels.STOPUSINGITEM = {
    GENERIC = "Finish with", BEEF_BELL = "End the bond", SHADOW_BEEF_BELL = "End the bond",
    SLINGSHOTMODKIT = "Finish refitting",
}
labels.STOP_CHANNELCAST = { GENERIC = "Finish casting", LIGHTER = "Stop drawing in fire" }
labels.STORE = worded({ "COOK", "DECORATE", "IMPRISON", "SPICE", GENERIC = "Store" })
labels.TAKEITEM = { GENERIC = "Take", BIRDCAGE = "Take the bird", ITEM = "Take out {item}" }
labels.TAPTREE = worded({ "UNTAP", GENERIC = "Tap the tree" })
labels.TEACH = worded({
    "READ", "SCAN", GENERIC = "Learn", NOTES = "Go through the notes", SCRAPBOOK = "Paste in the scrapbook",
})
labels.TELEPORT = { GENERIC = "Teleport", TOWNPORTAL = "Step through" }
labels.TURNOFF = { GENERIC = "Switch off", EMERGENCY = "Put on standby" }
labels.UNEQUIP = { GENERIC = "Take off", HEAVY = "Put down" }
labels.UNLOCK = worded({ "LOCK", GENERIC = "Unlock" })
labels.UPGRADE = { GENERIC = "Upgrade", WATERPLANT = "Graft onto" }
labels.USEDOOR = worded({ "CLOSE", "OPEN" })
labels.USEITEMON = {
    GENERIC = "Use on", BEEF_BELL = "Bond with", GEARS = "Fit gears to", KITCOON_NAMETAG = "Give a name to",
    SHADOW_BEEF_BELL = "Bond with", SLINGSHOTMODKIT = "Refit", WAGDRONE_PARTS = "Fit parts to",
}
labels.USESPELLBOOK = {
    GENERIC = "Open the book", GHOSTTALK = "Talk to the ghost", PYROKINESIS = "Command fire",
    REMOTE = "Work the remote", WOBY = "Give an order",
}
labels.USE_HEAVY_OBSTACLE = worded({ "LOAD_GYM", "LOAD_WINCH", GENERIC = "Put the load on" })
labels.USE_WEREFORM_SKILL = { BEAVER = "Slap the ground", GOOSE = "Take wing" }
labels.GIVE.QUAGMIRE_ALTAR = {
    GENERIC = "Serve {food}", BOWL = "Serve {food} in a bowl", PLATE = "Serve {food} on a plate",
}
labels.LOWER_SAIL_BOOST = { "Pull", "Pull again" }
labels.TOGGLE_DEPLOY_MODE = {}
for key, label in pairs(labels.DEPLOY) do labels.TOGGLE_DEPLOY_MODE[key] = label end

return labels
