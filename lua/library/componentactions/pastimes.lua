-- Resting, grooming, exercise, music and games.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED, INVENTORY = {}, {}, {}, {}

local function sleep(inst, doer)
    return doer:HasTag("player") and not doer:HasTag("insomniac") and not inst:HasTag("hassleeper")
        and (not inst:HasTag("spiderden") or doer:HasTag("spiderwhisperer")) and "SLEEPIN"
end

SCENE.sleepingbag, INVENTORY.sleepingbag = sleep, sleep

function USEITEM.sleepingbag(inst, doer, target) return doer == target and sleep(inst, doer) end

function SCENE.sittable(inst) return inst:HasTag("cansit") and not inst:HasTag("fire") and "SITON" end

SCENE.bathingpool = Rules.always("SOAKIN")

function USEITEM.bathbomb(inst, _, target)
    return inst:HasTag("bathbomb") and target:HasTag("bathbombable") and "BATHBOMB"
end

function SCENE.wardrobe(inst, _, right)
    return inst:HasTag("wardrobe") and not inst:HasTag("fire") and (right or not inst:HasTag("dressable"))
        and "CHANGEIN"
end

function INVENTORY.shaver(inst, doer)
    return doer:HasTag("bearded") and not (Client.is_on_cursor(doer, inst) and Client.is_riding(doer)) and "SHAVE"
end

function USEITEM.shaver(_, doer, target)
    if target:HasTag("bearded") and not Client.is_riding(doer) then
        return (not target:HasTag("spiderden") or doer:HasTag("spiderwhisperer")) and "SHAVE"
    end
    return target:HasAllTags("unwrappable", "canpeek") and not target:HasAnyTag("smolder", "fire") and "PEEKBUNDLE"
end

function SCENE.mightygym(inst, doer, right)
    if not doer:HasAllTags("player", "strongman") or inst:HasTag("hasstrongman") then return end
    return right and inst:HasTag("loaded") and "UNLOAD_GYM" or "ENTER_GYM"
end

local function lift(dumbbell) return dumbbell:HasTag("lifting") and "STOP_LIFT_DUMBBELL" or "LIFT_DUMBBELL" end

function EQUIPPED.mightydumbbell(inst, doer, target, right) return right and doer == target and lift(inst) end

function INVENTORY.mightydumbbell(inst, doer)
    return doer:HasTag("strongman") and Client.says(inst, "equippable", "IsEquipped") and lift(inst)
end

INVENTORY.instrument = Rules.always("PLAY")
SCENE.cyclable = Rules.on_right_click("CYCLE", "cancycle")

local function is_being_sung(sheet, doer)
    local song, inspiration = sheet.songdata, doer.components.singinginspiration
    if inspiration then return not song.INSTANT and inspiration:IsSongActive(song, sheet) end
    for _, slot in ipairs(doer.player_classified and doer.player_classified.inspirationsongs or {}) do
        if slot:value() == song.battlesong_netid then return not song.INSTANT end
    end
    return false
end

function INVENTORY.singable(inst, doer)
    return inst.songdata and doer:HasTag("battlesinger") and (is_being_sung(inst, doer) and "SING_FAIL" or "SING")
end

function SCENE.stageactingprop(inst, doer, right)
    return right and inst:HasTag("stageactingprop") and doer:HasTag("stageactor")
        and not inst:HasTag("play_in_progress") and "PERFORM"
end

function SCENE.storytellingprop(inst, doer, right)
    -- The right button packs up one's own portable campfire.
    local wants_left = inst:HasTag("portable_campfire") and doer:HasTag("portable_campfire_user")
    return inst:HasTag("storytellingprop") and doer:HasTag("storyteller") and wants_left == not right and "TELLSTORY"
end

local function add_cards(_, _, target)
    return target:HasAnyTag("playingcard", "deckcontainer") and "ADD_CARD_TO_DECK"
end

USEITEM.playingcard, USEITEM.deckcontainer = add_cards, add_cards
INVENTORY.playingcard, INVENTORY.deckcontainer = Rules.always("FLIP_DECK"), Rules.always("FLIP_DECK")
SCENE.deckcontainer = Rules.on_right_click("DRAW_FROM_DECK")

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
