local FIGHTER_TAGS = { "_combat" }
local UNREACHABLE_TAGS = {
    "INLIMBO", "flight", "invisible", "notarget", "noattack", "playerghost", "electricdamageimmune",
}

local function is_fair_game(attacker, victim)
    local combat = attacker and attacker:IsValid() and attacker.components.combat
    return victim ~= attacker and (not combat or combat:CanTarget(victim) and not combat:IsAlly(victim))
end

local function fork(origin, data)
    local struck, forks = data.targets or {}, data.numforks or TUNING.ELECTROCUTE_FORK_TARGETS
    local x, y, z = origin.Transform:GetWorldPosition()
    local range = TUNING.ELECTROCUTE_FORK_RANGE + origin:GetPhysicsRadius(0)
    struck[origin] = true
    for _, victim in ipairs(TheSim:FindEntities(x, y, z, range, FIGHTER_TAGS, UNREACHABLE_TAGS)) do
        if forks > 0 and not struck[victim] and not IsEntityDead(victim) and CanEntityBeElectrocuted(victim)
            and is_fair_game(data.attackdata.attacker, victim) then
            struck[victim], forks = true, forks - 1
            victim:PushEventImmediate("electrocute",
                { attacker = data.attackdata.attacker, stimuli = "electric", targets = struck, numforks = 0 })
        end
    end
end

--- Makes the shock jump to the target's neighbours a moment later, if it came from an attack.
---@param target table
---@param data? { attackdata: table?, targets: table?, numforks: integer? }
function StartElectrocuteForkOnTarget(target, data)
    if data and data.attackdata and data.numforks ~= 0 then
        target:DoTaskInTime(TUNING.ELECTROCUTE_FORK_DELAY, fork, data)
    end
end

local function set_fx_target(inst, target, duration, data)
    inst.entity:SetParent(target.entity)
    inst:DoTaskInTime(duration or TUNING.ELECTROCUTE_DEFAULT_DURATION, inst.Remove)
    StartElectrocuteForkOnTarget(target, data)
end

local function create()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()
    inst:AddTag("FX")
    inst:AddTag("NOCLICK")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst.persists, inst.SetFxTarget = false, set_fx_target
    function inst.CancelFlash() inst.flash = nil end
    return inst
end

return Prefab("electrocute_fx", create)
