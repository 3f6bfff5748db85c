-- Where a trial happens: a player who stays from trial to trial, and entities that are cleared away after each.
local host = require("dstlab/host")
local Players = require("dstlab/players")
local Props = require("dstlab/check/props")

local Stage = {}

local SETTLING_TICKS = 20
local PROP_HASTE = 3
local CLEARING_ROUNDS = 3

local player, notes, current_job
local kept, tags_of = {}, {}
local strict = getmetatable(_G)

local function keep_all()
    for _, inst in pairs(Ents) do
        kept[inst] = true
    end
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
    current_job, notes = job, { phase = job.trial, doing = job.trial, jobs = {} }
end

--- Says what is about to happen, for the finding if it fails.
---@param phase string
---@param text string in which %s is the subject
function Stage.doing(phase, text)
    notes.phase = phase
    notes.doing = text:gsub("%%s", function() return current_job.subject end):gsub(" $", "")
end

---@return table
function Stage.notes()
    return notes
end

--- Asks for another job on the same subject.
---@param trial string
---@param suite? string
---@param detail? string
---@param subject? string another subject
function Stage.follow_with(trial, suite, detail, subject)
    local job = current_job
    notes.jobs[#notes.jobs + 1] = {
        suite = suite or job.suite,
        subject = subject or job.subject,
        trial = trial,
        detail = detail,
        mod = job.mod,
        role = job.role,
        wearer = notes.wearer or job.wearer,
    }
end

--- Lets time pass: less for a prop, where only a mod's patches are of interest.
---@param ticks integer
function Stage.wait(ticks)
    Lab.step(current_job.role == "prop" and math.ceil(ticks / PROP_HASTE) or ticks)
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

--- Lands a blow, if the rules allow one.
---@param attacker table
---@param target table
function Stage.attack(attacker, target)
    if attacker:IsValid() and target:IsValid() and attacker.components.combat:CanTarget(target) then
        attacker.components.combat:DoAttack(target)
    end
end

--- Moves the world through each phase of the day and each season.
---@param what string for the finding
---@param ticks integer how long each lasts
function Stage.pass_a_year(what, ticks)
    for _, phase in ipairs({ "dusk", "night", "day" }) do
        Stage.doing("world", "moving " .. what .. " to " .. phase)
        Lab.phase(phase)
        Lab.step(ticks)
    end
    for _, season in ipairs({ "winter", "spring", "summer", "autumn" }) do
        Stage.doing("world", "moving " .. what .. " to " .. season)
        Lab.season(season)
        Lab.step(ticks)
    end
end

--- Removes an entity by the road that the game takes: a player leaves, and an item is first put away.
---@param inst table
function Stage.remove(inst)
    local item = inst.components.inventoryitem
    if item and item.owner then
        item:RemoveFromOwner(true)
    elseif inst.OnDespawn and inst:HasTag("player") then
        inst:OnDespawn()
    end
    if inst:IsValid() then
        inst:Remove()
    end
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
        if player:IsValid() then
            Stage.remove(player)
        end
        player = nil
    end
    if not player then
        player = Lab.spawn(Props.CHARACTER, 0, 0)
        player.components.health:SetMinHealth(1)
        if not TheNet:IsDedicated() then
            Lab.activate(player)
        end
        Lab.step(SETTLING_TICKS)
        -- Looking for prototypers is a third of each tick. The player trials still do it.
        player:StopUpdatingComponent(player.components.builder)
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

--- A new player at the origin, as the first of the mods' characters that has this tag.
---@param tag string
---@return table?
function Stage.player_with(tag)
    notes.preparing = true
    local found
    for _, character in ipairs(MODCHARACTERLIST) do
        local known = tags_of[character]
        if not found and Prefabs[character] and not (known and known[tag] == false) then
            local candidate = Lab.spawn(character, 0, 0)
            Lab.step(2)
            tags_of[character] = known or {}
            tags_of[character][tag] = candidate:HasTag(tag)
            found = candidate:HasTag(tag) and candidate or Stage.remove(candidate)
        end
    end
    notes.preparing = nil
    return found
end

--- The player for a trial in which the subject may be equipped.
---@return table
function Stage.wearer()
    return current_job.wearer and Stage.player_with(current_job.wearer) or Stage.player()
end

--- Whether the world made this for itself, and may still hold on to it.
local function serves_the_world(inst)
    local parent = inst.entity:GetParent()
    return not inst.Transform and not inst.prefab or parent == TheWorld
end

local function leftovers()
    local found = {}
    for _, inst in pairs(Ents) do
        if not kept[inst] then
            kept[inst], found[#found + 1] = true, inst
        end
    end
    table.sort(found, function(a, b) return a.GUID < b.GUID end)
    return found
end

--- Removes what the trial left behind, and what that leaves in turn.
function Stage.clear()
    assert(not player or is_fit(player) or TheNet:IsDedicated(), "the host cannot be replaced: put the world back")
    for _ = 1, CLEARING_ROUNDS do
        for _, inst in ipairs(leftovers()) do
            if inst:IsValid() and not serves_the_world(inst) then
                Stage.remove(inst)
            end
        end
    end
end

return Stage
