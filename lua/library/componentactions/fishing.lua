local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, USEITEM, POINT, EQUIPPED = {}, {}, {}, {}

local SHORTEST_CAST = 2

local function can_cast_fishing_net_at_point(thrower, x, z)
    local from_x, _, from_z = thrower.Transform:GetWorldPosition()
    return VecUtil_LengthSq(x - from_x, z - from_z) > SHORTEST_CAST ^ 2
        and (TheWorld.Map:IsOceanAtPoint(x, 0, z) or FindVirtualOceanEntity(x, 0, z))
end

local function casting(id)
    return function(_, doer, pos, right) return right and can_cast_fishing_net_at_point(doer, pos.x, pos.z) and id end
end

POINT.fishingnet, POINT.fishingrod = casting("CAST_NET"), casting("FISH_OCEAN")
POINT.oceanthrowable = casting("OCEAN_TOSS")

function EQUIPPED.fishingnet(_, doer, target, right)
    local x, _, z = target.Transform:GetWorldPosition()
    return right and can_cast_fishing_net_at_point(doer, x, z) and "CAST_NET"
end

function EQUIPPED.oceanthrowable(_, doer, target, right)
    return right and not Client.uses_gamepad(doer) and TheWorld.Map:IsOceanAtPoint(target:GetPosition():Get())
        and "OCEAN_TOSS"
end

local function fish_pond(inst, doer, target)
    local rod = inst.replica.fishingrod
    if not target:HasTag("fishable") or rod:HasCaughtFish() then return end
    if rod:GetTarget() ~= target then return "FISH" end
    return (doer.sg == nil or doer.sg:HasStateTag("fishing")) and "REEL"
end

USEITEM.fishingrod, EQUIPPED.fishingrod = fish_pond, fish_pond

local function get_fishing_action(doer, hooked)
    if not doer:HasTag("fishing_idle") or hooked:HasTag("projectile") then return end
    if not hooked:HasTag("oceanfishing_catchable") then return "OCEAN_FISHING_REEL" end
    return hooked:HasTag("fishinghook") and "OCEAN_FISHING_STOP" or "OCEAN_FISHING_CATCH"
end

function POINT.oceanfishingrod(inst, doer, pos, right)
    local rod = right and inst.replica.oceanfishingrod
    if not rod then return end
    local hooked = rod:GetTarget()
    if hooked then return get_fishing_action(doer, hooked) end
    return can_cast_fishing_net_at_point(doer, pos.x, pos.z) and "OCEAN_FISHING_CAST"
end

function EQUIPPED.oceanfishingrod(inst, doer, target, right)
    if not right then return target:HasTag("fishable") and "OCEAN_FISHING_POND" end
    local hooked = inst.replica.oceanfishingrod and inst.replica.oceanfishingrod:GetTarget()
    return hooked and (target == hooked or target == doer) and get_fishing_action(doer, hooked)
end

USEITEM.oceanfishingrod = Rules.on_target("fishable", "OCEAN_FISHING_POND")

function SCENE.oceantrawler(inst, _, right)
    if Client.is_ruined(inst) then return end
    if inst:HasTag("trawler_lowered") then return right and "OCEAN_TRAWLER_RAISE" end
    return right and "OCEAN_TRAWLER_LOWER" or inst:HasTag("trawler_fish_escaped") and "OCEAN_TRAWLER_FIX"
end

local function weighs(scale, item)
    for _, kind in pairs(TROPHYSCALE_TYPES) do
        if scale:HasTag("trophyscale_" .. kind) and item:HasTag("weighable_" .. kind) then return true end
    end
    return false
end

function SCENE.trophyscale(inst, doer, right)
    if not right then return end
    if Client.is_heavy_lifting(doer) and not Client.is_riding(doer) then
        local load = Client.on_back(doer)
        return load and weighs(inst, load) and Client.carries(doer, load) and "COMPARE_WEIGHABLE"
    end
    return inst:HasTag("trophycanbetaken") and not Client.is_ruined(inst) and "REMOVE_FROM_TROPHYSCALE"
end

function USEITEM.itemweigher(inst, doer, target)
    return weighs(inst, target) and Client.carries(doer, target) and "WEIGH_ITEM"
end

function USEITEM.weighable(inst, doer, target)
    if not weighs(target, inst) then return end
    if target:HasTag("structure") then return not target:HasTag("burnt") and "COMPARE_WEIGHABLE" end
    return Client.carries(doer, target) and "WEIGH_ITEM"
end

return Rules.collectors({ SCENE = SCENE, USEITEM = USEITEM, POINT = POINT, EQUIPPED = EQUIPPED })
