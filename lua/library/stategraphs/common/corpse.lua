local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

local DEFAULT_DESTROY_TIME = 2

---@param inst table
---@param cause? string
---@return boolean
function CommonHandlers.ShouldUseCorpseStateOnLoad(inst, cause)
    return cause == "file_load" and EntityHasCorpse(inst) and inst:GetDeathLootLevel() > 0
end

---@param inst table
function CommonHandlers.CorpseDeathAnimOver(inst)
    if inst.AnimState:AnimDone() and EntityHasCorpse(inst) then inst.sg:GoToState("corpse") end
end

---@param cancorpsefn? fun(inst: table): boolean
---@return EventHandler
function CommonHandlers.OnCorpseDeathAnimOver(cancorpsefn)
    return EventHandler("animover", function(inst)
        if cancorpsefn == nil or cancorpsefn(inst) then CommonHandlers.CorpseDeathAnimOver(inst) end
    end)
end

---@return EventHandler
function CommonHandlers.OnCorpseChomped()
    return EventHandler("chomped", function(inst, data)
        if inst.sg:HasStateTag("corpse") and not inst.sg:HasStateTag("hit") then
            inst.sg:GoToState("corpse_hit", data)
        end
    end)
end

local function play_corpse_anim(inst, anim, default)
    local name, loop = FunctionOrValue(anim, inst)
    inst.AnimState:PlayAnimation(name or default, loop)
end

local function leave_corpse_or_erode(inst, fns, prefab)
    local corpse = CanEntityBecomeCorpse(inst) and TryEntityToCorpse(inst, prefab or inst.sg.sg.name .. "corpse")
    if corpse then return Kit.call(fns.corpseoncreate, inst, corpse) end
    inst:AddTag("NOCLICK")
    inst.persists = false
    RemovePhysicsColliders(inst)
    local destroytime = inst.components.health.destroytime or DEFAULT_DESTROY_TIME
    inst.sg:SetTimeout(math.max(destroytime - inst.sg.statemem.deathtimeelapsed, 0))
end

--- Adds "corpse", which a dead creature enters to leave a corpse or fade, and the corpse's own "corpse_idle"
--- and "corpse_hit".
---@param states State[]
---@param anims? table corpse, corpse_hit
---@param fns? table corpseonenter, corpseonerode, corpseoncreate
---@param overridecorpseprefab? string
function CommonStates.AddCorpseStates(states, anims, fns, overridecorpseprefab)
    anims, fns = anims or Parts.NONE, fns or Parts.NONE
    table.insert(states, State({
        name = "corpse",
        tags = { "dead", "busy", "noattack" },
        onenter = function(inst, loading)
            Kit.call(fns.corpseonenter, inst, loading)
            inst.sg.statemem.deathtimeelapsed = (inst.AnimState:GetCurrentAnimationNumFrames() + 1) * FRAMES
            Kit.tell(inst, "locomotor", "Stop")
            if inst.components.health.is_corpsing then play_corpse_anim(inst, anims.corpse, "corpse") end
        end,
        timeline = { FrameEvent(1, function(inst) leave_corpse_or_erode(inst, fns, overridecorpseprefab) end) },
        ontimeout = function(inst)
            ErodeAway(inst)
            Kit.call(fns.corpseonerode, inst)
        end,
    }))
    table.insert(states, State({
        name = "corpse_idle",
        tags = { "corpse" },
        onenter = function(inst) play_corpse_anim(inst, anims.corpse, "corpse") end,
    }))
    table.insert(states, State({
        name = "corpse_hit",
        tags = { "corpse", "hit" },
        onenter = function(inst, data)
            play_corpse_anim(inst, anims.corpse_hit, "corpse_hit")
            inst.SoundEmitter:PlaySound(GetCreatureImpactSound(inst, data and data.weapon_sound_modifier))
        end,
        timeline = { FrameEvent(6, function(inst) inst.sg:RemoveStateTag("hit") end) },
        events = { Parts.Then("corpse_idle") },
    }))
end
