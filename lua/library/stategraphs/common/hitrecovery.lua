local Kit = require("util/componentkit")


local RESIST_DECAY_PER_SECOND = 0.1

local function was_shot(inst)
    local combat = inst.components.combat
    return combat ~= nil and combat.lastattacktype == "projectile"
        and (combat.laststimuli ~= "electric" or IsEntityElectricImmune(inst))
end

local function may_flinch_anyway(inst, skip_cooldown_fn, delay)
    if skip_cooldown_fn then return skip_cooldown_fn(inst, inst._last_hitreact_time, delay) end
    return Kit.tell(inst, "combat", "InCooldown") and inst.sg:HasStateTag("idle")
end

--- Whether the entity flinched too lately to flinch again, which keeps it from being stun-locked.
---@param inst table
---@param delay? number seconds; `inst.hit_recovery` or the default otherwise
---@param max_hitreacts? integer flinches allowed in a row
---@param skip_cooldown_fn? fun(inst: table, last_time: number, delay: number): boolean
---@return boolean
function CommonHandlers.HitRecoveryDelay(inst, delay, max_hitreacts, skip_cooldown_fn)
    delay = delay or inst.hit_recovery or TUNING.DEFAULT_HIT_RECOVERY
    max_hitreacts = max_hitreacts or inst._max_hitreacts
    if was_shot(inst) then
        delay = delay * TUNING.DEFAULT_PROJECTILE_HIT_RECOVERY_MULTIPLIER
        max_hitreacts = max_hitreacts and max_hitreacts * TUNING.DEFAULT_PROJECTILE_MAX_HITREACTS_MULTIPLIER
    end
    local recent = inst._last_hitreact_time ~= nil and inst._last_hitreact_time + delay >= GetTime()
    if recent and max_hitreacts and (inst._hitreact_count or 1) < max_hitreacts then
        inst._hitreact_count = (inst._hitreact_count or 1) + 1
        return false
    end
    if recent and not may_flinch_anyway(inst, skip_cooldown_fn, delay) then return true end
    inst._hitreact_count = inst._hitreact_count and 1
    return false
end

---@param inst table
function CommonHandlers.UpdateHitRecoveryDelay(inst)
    inst._last_hitreact_time = GetTime()
end

---@param inst table
function CommonHandlers.ResetHitRecoveryDelay(inst)
    inst._last_hitreact_time, inst._last_hitreact_count = nil, nil
end

local function shock_delay_range(inst)
    return inst.electrocute_delay or TUNING.ELECTROCUTE_DEFAULT_DELAY
end

--- Whether the entity was shocked too lately to be shocked again.
---@param inst table
---@return boolean
function CommonHandlers.ElectrocuteRecoveryDelay(inst)
    if inst._last_electrocute_time == nil then return false end
    local range = shock_delay_range(inst)
    inst._last_electrocute_delay = inst._last_electrocute_delay
        or GetRandomMinMax(range.min, range.max) + (inst._electrocute_resist or 0)
    return GetTime() < inst._last_electrocute_time + inst._last_electrocute_delay
end

--- Notes a shock. Giants grow more resistant with each one, and lose that slowly.
---@param inst table
function CommonHandlers.UpdateElectrocuteRecoveryDelay(inst)
    local now = GetTime()
    if inst._electrocute_resist then
        local calm = math.max(now - (inst._last_electrocute_time or now) - shock_delay_range(inst).max, 0)
        inst._electrocute_resist = math.max(inst._electrocute_resist - calm * RESIST_DECAY_PER_SECOND, 0) + 1
    elseif inst:HasTag("epic") then
        inst._electrocute_resist = 1
    end
    inst._last_electrocute_time, inst._last_electrocute_delay = now, nil
end

---@param inst table
function CommonHandlers.ResetElectrocuteRecoveryDelay(inst)
    inst._last_electrocute_time, inst._last_electrocute_delay = nil, nil
end
