-- Pets, mounts and Webber's spiders.
local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, EQUIPPED, INVENTORY = {}, {}, {}, {}

function SCENE.crittertraits(inst, doer, right)
    if not Client.follows(inst, doer) then return end
    if not right then return inst.replica.container == nil and "PET" end
    local tech = doer.replica.builder and doer.replica.builder:GetTechTrees()
    if tech == nil or inst:HasTag("noabandon") then return end
    if tech.HERMITCRABSHOP >= 7 and IsInValidHermitCrabDecorArea(doer) then return "TRANSFER_CRITTER" end
    return tech.ORPHANAGE > 0 and "ABANDON"
end

function SCENE.kitcoon(inst, doer, right)
    if not right then return "PET" end
    if not Client.follows(inst, doer) then return end
    local den = doer:HasTag("near_kitcoonden") and FindEntity(inst, TUNING.KITCOON_NEAR_DEN_DIST, nil, { "kitcoonden" })
    return den and "RETURN_FOLLOWER" or "ABANDON"
end

function SCENE.wobycourier(inst, doer, right)
    local controller = right and inst == doer and inst.components.playercontroller
    return controller and not controller.isclientcontrollerattached
        and inst.HasWhistleAction and inst:HasWhistleAction() and "WHISTLE"
end

function SCENE.rideable(inst, doer, right)
    if not (right and inst:HasTag("rideable")) or inst:HasTag("hitched") then return end
    if inst:HasTag("dogrider_only") and not doer:HasTag("dogrider") then return end
    -- Woby is mounted from her command wheel, which needs free hands.
    if inst:HasTag("woby") and not Client.is_heavy_lifting(doer) then return end
    return doer.replica.rider and not doer.replica.rider:IsRiding() and "MOUNT"
end

function SCENE.rider(inst, doer)
    local mount = inst == doer and inst.replica.rider:GetMount()
    return mount and (Client.says(mount, "container", "IsOpenedBy", doer) and "RUMMAGE" or "DISMOUNT")
end

function USEITEM.saddler(_, _, target)
    return target:HasTag("saddleable") and not target:HasTag("dogrider_only") and "SADDLE"
end

local function on_left_click(tag, id)
    return function(_, _, target, right) return not right and target:HasTag(tag) and id end
end

USEITEM.unsaddler, EQUIPPED.unsaddler = on_left_click("saddled", "UNSADDLE"), on_left_click("saddled", "UNSADDLE")
USEITEM.brush, EQUIPPED.brush = on_left_click("brushable", "BRUSH"), on_left_click("brushable", "BRUSH")

INVENTORY.followerherder = Rules.for_doer("spiderwhisperer", "HERD_FOLLOWERS")
INVENTORY.repellent = Rules.for_doer("spiderwhisperer", "REPEL")

function USEITEM.bedazzler(_, doer, target)
    return doer:HasTag("spiderwhisperer") and target:HasAllTags("spiderden", "bedazzleable")
        and not target:HasTag("bedazzled") and "BEDAZZLE"
end

function USEITEM.spidermutator(_, _, target)
    return target:HasTag("spider") and not IsEntityDead(target) and "MUTATE_SPIDER"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, EQUIPPED = EQUIPPED, INVENTORY = INVENTORY })
