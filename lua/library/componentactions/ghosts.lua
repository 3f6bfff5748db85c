local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED, INVENTORY = {}, {}, {}, {}

function SCENE.hauntable(inst)
    return not inst:HasAnyTag("haunted", "catchable") and "HAUNT"
end

function SCENE.attunable(inst, doer)
    local attuner = doer.components.attuner
    return attuner and not attuner:IsAttunedTo(inst) and "ATTUNE"
end

function INVENTORY.summoningitem(_, doer)
    return doer:HasTag("ghostfriend_notsummoned") and "CASTSUMMON"
        or doer:HasTag("ghostfriend_summoned") and "COMMUNEWITHSUMMONED"
end

function USEITEM.summoningitem(_, doer, target)
    return not target.inlimbo and target:HasTag("abigail") and Client.follows(target, doer)
        and doer:HasTag("ghostfriend_summoned") and "CASTUNSUMMON"
end

INVENTORY.ghostlyelixir = Rules.for_doer("elixirbrewer", "APPLYELIXIR")
USEITEM.ghostlyelixir = Rules.on_target("elixir_drinker", "APPLYELIXIR")

function SCENE.ghostgestalter(inst, doer, right)
    return Client.has_skill(doer, "wendy_lunar_3") and (not right or inst:HasTag("activatable_forceright")) and "MUTATE"
end

local function dig_grave(_, doer, target)
    return target:HasTag("gravediggable") and doer:HasTag("gravedigger_user") and "GRAVEDIG"
end

USEITEM.gravedigger = dig_grave

function EQUIPPED.gravedigger(inst, doer, target, right)
    return right and dig_grave(inst, doer, target)
end

EQUIPPED.gestaltcage = Rules.on_target("gestaltcapturable", "POUNCECAPTURE")
EQUIPPED.moonstormstaticcatcher = Rules.on_target("moonstormstaticcapturable", "DIVEGRAB")

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
