local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED, INVENTORY = {}, {}, {}, {}

function SCENE.wintersfeasttable(inst, _, right)
    return right and inst:HasTag("readyforfeast") and not Client.is_ruined(inst) and "WINTERSFEAST_FEAST"
end

function USEITEM.winter_treeseed(_, _, target)
    return target:HasTag("winter_treestand") and not target:HasAnyTag("fire", "smolder", "burnt") and "PLANT"
end

local function is_snowman(entity)
    return entity.components.snowmandecoratable ~= nil and not entity:HasTag("waxedplant")
end

function SCENE.snowmandecoratable(inst, doer, right)
    local load = right and not inst:HasTag("waxedplant") and Client.is_heavy_lifting(doer) and Client.on_back(doer)
    return load and load.components.snowmandecoratable and "DECORATESNOWMAN"
end

function USEITEM.snowmandecoratable(_, doer, target, right)
    return right and is_snowman(target) and not Client.is_heavy_lifting(doer) and "DECORATESNOWMAN"
end

function EQUIPPED.snowmandecoratable(_, _, target, right)
    return right and is_snowman(target) and "DECORATESNOWMAN"
end

function USEITEM.snowmandecor(_, doer, target)
    return is_snowman(target) and target:HasTag("heavy") and not Client.is_heavy_lifting(doer) and "DECORATESNOWMAN"
end

function USEITEM.pumpkincarver(_, _, target)
    local loose_hat = target.components.pumpkinhatcarvable
        and not (Client.says(target, "equippable", "IsEquipped") or Client.is_floating(target))
    return (target.components.pumpkincarvable or loose_hat) and "CARVEPUMPKIN"
end

function USEITEM.halloweenpotionmoon(_, _, target)
    return not target:HasTag("DECOR") and "HALLOWEENMOONMUTATE"
end

local function feed_chicks(_, _, target)
    return target:HasTag("carnivalgame_canfeed") and target.prefab == "carnivalgame_feedchicks_nest"
        and "CARNIVALGAME_FEED"
end

USEITEM.carnivalgameitem, EQUIPPED.carnivalgameitem = feed_chicks, feed_chicks
SCENE.hideandseekhidingspot = Rules.on_right_click("HIDEANSEEK_FIND")

function SCENE.yotc_racestart(inst, _, right)
    return right and not inst:HasAnyTag("burnt", "fire", "race_on") and "START_CARRAT_RACE"
end

function SCENE.yotc_racecompetitor(inst)
    return inst:HasAnyTag("has_prize", "has_no_prize") and not IsEntityDead(inst) and "PICKUP"
end

function SCENE.yotb_stager(inst)
    local startable = inst:HasTag("yotb_conteststartable") and IsSpecialEventActive(SPECIAL_EVENTS.YOTB)
    return startable and "YOTB_STARTCONTEST", inst:HasTag("has_prize") and "INTERACT_WITH"
end

function SCENE.yotb_sewer(inst, doer, right)
    return right and not inst:HasTag("burnt") and not Client.is_riding(doer)
        and (inst:HasTag("readytosew") or Client.has_filled(doer, inst)) and "YOTB_SEW"
end

INVENTORY.yotb_skinunlocker = Rules.for_doer("player", "YOTB_UNLOCKSKIN")
USEITEM.appraisable = Rules.on_target("appraiser", "APPRAISE")
SCENE.markable = Rules.when_tagged("markable", "MARK")
SCENE.markable_proxy = Rules.when_tagged("markable_proxy", "MARK")

function SCENE.hitcher(inst, _, right)
    if inst:HasAnyTag("fire", "burnt", "hitcher_locked") then return end
    return inst:HasTag("hitcher") and "HITCHUP" or not right and "UNHITCH"
end

function SCENE.groomer(inst, _, right)
    return right and inst:HasTag("groomer") and not inst:HasAnyTag("fire", "burnt", "hitcher") and "CHANGEIN"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
