-- The Gorge (quagmire) game mode.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT = {}, {}, {}

USEITEM.quagmire_installable = Rules.on_target("installations", "INSTALL")
USEITEM.quagmire_plantable = Rules.on_target("soil", "PLANTSOIL")
USEITEM.quagmire_portalkey = Rules.on_target("quagmire_altar", "GIVE")
USEITEM.quagmire_replatable = Rules.on_target("quagmire_replater", "REPLATE")
USEITEM.quagmire_replater = Rules.on_target("quagmire_replatable", "REPLATE")
USEITEM.quagmire_salter = Rules.on_target("quagmire_saltable", "SALT")
USEITEM.quagmire_saltextractor = Rules.on_target("saltpond", "INSTALL")
USEITEM.quagmire_stewable = Rules.on_target("quagmire_altar", "GIVE")
USEITEM.quagmire_stewer = Rules.on_target("quagmire_cookwaretrader", "GIVE")

function USEITEM.quagmire_slaughtertool(_, _, target)
    return target:HasTag("canbeslaughtered") and not IsEntityDead(target) and "SLAUGHTER"
end

function USEITEM.quagmire_tapper(inst, _, target)
    return target:HasTag("tappable") and not Client.is_ruined(inst) and "TAPTREE"
end

function SCENE.quagmire_tappable(inst, doer, right)
    if inst:HasAnyTag("tappable", "fire") then return end
    if not inst:HasTag("tapped_harvestable") then return right and "TAPTREE" end
    -- With an axe in hand the left button chops, so the right one harvests.
    return (not right or doer.replica.inventory:EquipHasTag("CHOP_tool")) and "HARVEST" or "TAPTREE"
end

function POINT.quagmire_tiller(_, _, pos, right)
    return right and TheWorld.Map:CanTillSoilAtPoint(pos) and "TILL"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, POINT = POINT })
