local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local POINT, EQUIPPED = {}, {}

local function toss(inst, doer, pos)
    if inst.CanTossInWorld and not inst:CanTossInWorld(doer, pos) then return end
    local equippable = inst.replica.equippable
    if equippable and (equippable:IsRestricted(doer) or equippable:ShouldPreventUnequipping()) then return end
    return not inst:HasAnyTag("special_action_toss", "deployable") and "TOSS"
end

function POINT.complexprojectile(inst, doer, pos, right)
    local map = TheWorld.Map
    local open = right and (not map:IsGroundTargetBlocked(pos)
        or inst:HasTag("complexprojectile_showoceanaction") and map:IsOceanAtPoint(pos:Get()))
    return open and not Client.is_at_the_helm(doer) and toss(inst, doer, pos)
end

function EQUIPPED.complexprojectile(inst, doer, target, right)
    if not right or Client.uses_gamepad(doer) or target:HasTag("nohighlight") then return end
    local pos = target:GetPosition()
    return not TheWorld.Map:IsGroundTargetBlocked(pos) and toss(inst, doer, pos)
end

return Rules.collectors({ POINT = POINT, EQUIPPED = EQUIPPED })
