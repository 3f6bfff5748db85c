-- Where a trial happens: a player who stays from trial to trial, and entities that are cleared away after each.
local host = require("dstlab/host")
local Players = require("dstlab/players")
local Props = require("dstlab/check/props")

local Stage = {}

local SETTLING_TICKS = 20

local player, notes, current_job, being_removed
local kept = {}
local strict = getmetatable(_G)

local function keep_all()
    for _, inst in pairs(Ents) do
        kept[inst] = true
    end
end

local function remove(inst)
    being_removed = inst
    inst:Remove()
    being_removed = nil
end

local function reset_notes(job)
    current_job, notes = job, { phase = job.trial, doing = job.trial, jobs = {} }
end

--- The game drops its check of globals whenever it prints a stack, which would hide faults from later trials.
function Stage.restore_strictness()
    setmetatable(_G, strict)
end

---@param job Check.Job
function Stage.open(job)
    Stage.restore_strictness()
    kept = {}
    keep_all()
    reset_notes(job)
end

--- Says what is about to happen, for the finding if it fails.
---@param phase string
---@param text string in which %s is the subject
function Stage.doing(phase, text)
    notes.phase, notes.doing = phase, text:gsub("%%s", function() return current_job.subject end)
end

---@return table
function Stage.notes()
    return notes
end

--- Asks for another job on the same subject.
---@param trial string
---@param suite? string
---@param detail? string
function Stage.follow_with(trial, suite, detail)
    local job = current_job
    notes.jobs[#notes.jobs + 1] = {
        suite = suite or job.suite,
        subject = job.subject,
        trial = trial,
        detail = detail,
        mod = job.mod,
        role = job.role,
    }
end

--- Puts a new entity in place and wakes it.
---@param inst table
---@param x number
---@param z number
function Stage.place(inst, x, z)
    if inst:IsValid() and inst.Transform then
        inst.Transform:SetPosition(x, 0, z)
    end
    host.settle()
end

--- Spawns the prop for a part, if the library has one.
---@param part string
---@return table?
function Stage.prop(part, x, z)
    local name = Props.name(part)
    return name and Lab.spawn(name, x or 0, z or 2)
end

local function is_fit(inst)
    local parts = inst.components
    return inst:IsValid()
        and not inst:HasTag("playerghost")
        and not parts.health:IsDead()
        and inst.entity:IsVisible()
        and not inst.entity:GetParent()
        and not (parts.rider and parts.rider:IsRiding())
        and not (parts.debuffable and next(parts.debuffable.debuffs))
        and not inst.sleepingbag
end

--- The player, at the origin, idle and healthy. Call it before spawning anything else.
---@return table
function Stage.player()
    local phase, doing = notes.phase, notes.doing
    notes.preparing = true
    Stage.doing("player", "adding a player")
    if player and not is_fit(player) then
        Stage.dismiss_player()
    end
    if not player then
        player = Lab.spawn(Props.CHARACTER, 0, 0)
        player.components.health:SetMinHealth(1)
        Lab.step(SETTLING_TICKS)
        keep_all()
    end
    player.components.locomotor:Stop()
    player.components.locomotor:Clear()
    player:ClearBufferedAction()
    player.sg:GoToState("idle")
    for _, meter in ipairs({ "health", "hunger", "sanity" }) do
        if player.components[meter] and player.components[meter]:GetPercent() < 0.5 then
            player.components[meter]:SetPercent(0.9)
        end
    end
    Players.place(player, 0, 0)
    notes.phase, notes.doing, notes.preparing = phase, doing, nil
    return player
end

--- Lets the player go, so that the next trial gets a new one.
function Stage.dismiss_player()
    local leaving = player
    player = nil
    if leaving and leaving:IsValid() then
        remove(leaving)
    end
end

--- Whether the world made this for itself, and may still hold on to it.
local function serves_the_world(inst)
    local parent = inst.entity:GetParent()
    return not inst.Transform and not inst.prefab or parent == TheWorld
end

--- Removes the oldest entity that the trial left behind. One at a time, because a removal can fail.
---@return boolean more
function Stage.clear_one()
    local oldest
    for _, inst in pairs(Ents) do
        if not kept[inst] and (not oldest or inst.GUID < oldest.GUID) then
            oldest = inst
        end
    end
    if not oldest then
        return false
    end
    kept[oldest] = true
    if oldest:IsValid() and not serves_the_world(oldest) then
        remove(oldest)
    end
    return true
end

--- Stops the entity whose removal just failed from running any more of its code.
function Stage.silence()
    local inst = being_removed
    being_removed = nil
    if not inst then
        return
    end
    inst:CancelAllPendingTasks()
    inst:KillTasks()
    inst:RemoveAllEventCallbacks()
    for _, updating in ipairs({ UpdatingEnts, NewUpdatingEnts, WallUpdatingEnts, NewWallUpdatingEnts }) do
        updating[inst.GUID] = nil
    end
    inst.persists = false
    inst.brainfn = nil
    inst:StopBrain()
    if inst.sg then
        inst.sg:Stop()
    end
    table.removearrayvalue(AllPlayers, inst)
    inst.entity:Retire()
end

--- A module that failed to load leaves a mark that would hide its error from the next `require`.
function Stage.forget_failed_modules()
    for name, module in pairs(package.loaded) do
        if type(module) == "userdata" then
            package.loaded[name] = nil
        end
    end
end

return Stage
