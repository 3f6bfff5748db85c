-- Where a trial happens. Entities are known by their prefab, so any step can be left out of a trial.
local Host = require("dstlab/host")
local Players = require("dstlab/players")

local Stage = { notes = {}, CHARACTER = "wilson" }

local RADIUS, NEARBY, CLEARING = 40, 1.5, 12
local GOLDEN_ANGLE = 2.4
local SETTLING_TICKS, LAST_BLOW = 2, 200

local actor, centre
local placed = 0
local strict = getmetatable(_G)

--- The game drops its check of globals whenever it prints a stack, which would hide later faults.
function Stage.restore_strictness()
    setmetatable(_G, strict)
end

local function is_open_land(x, z)
    for _, corner in ipairs({ { 0, 0 }, { 1, 1 }, { 1, -1 }, { -1, 1 }, { -1, -1 } }) do
        if not TheWorld.Map:IsPassableAtPoint(x + corner[1] * CLEARING, 0, z + corner[2] * CLEARING) then
            return false
        end
    end
    return #TheSim:FindEntities(x, 0, z, CLEARING, nil, nil, { "_combat", "blocker", "structure" }) == 0
end

--- The open land nearest to where players appear, and a point that far from it.
---@return number x
---@return number z
function Stage.at(dx, dz)
    for turn = 0, centre and -1 or 2000 do
        local distance = CLEARING * math.sqrt(turn)
        local angle = turn * GOLDEN_ANGLE
        centre = (Players.home or Vector3(0, 0, 0)) + Vector3(math.cos(angle), 0, math.sin(angle)) * distance
        if is_open_land(centre.x, centre.z) then break end
    end
    return centre.x + (dx or 0), centre.z + (dz or 0)
end

---@return Vector3
function Stage.point(dx, dz)
    local x, z = Stage.at(dx, dz)
    return Vector3(x, 0, z)
end

function Stage.is_alive(inst)
    return inst:IsValid() and not (inst.components.health and inst.components.health:IsDead())
end

--- Everything on the stage, carried things too, oldest first.
---@return table[]
function Stage.entities()
    local found, x, z = {}, Stage.at()
    for _, guid in ipairs(Host.guids_near(x, z, RADIUS)) do
        local inst = Ents[guid]
        if inst and inst.prefab and inst:IsValid() then found[#found + 1] = inst end
    end
    return found
end

--- Whatever is made from now on has a higher one.
---@return integer
function Stage.newest_guid()
    local marker = CreateEntity()
    marker:Remove()
    return marker.GUID
end

--- The newest living entity of a prefab, or "world".
---@return table?
function Stage.find(name, except)
    if name == "world" then return TheWorld end
    if actor and actor.prefab == name and actor:IsValid() and actor ~= except then return actor end
    local found
    for _, inst in ipairs(Stage.entities()) do
        if inst.prefab == name and inst ~= except and Stage.is_alive(inst) then found = inst end
    end
    return found
end

--- Puts a new entity within the player's reach.
---@return table
function Stage.spawn(name)
    local notes = Stage.notes
    notes.conjured[#notes.conjured + 1], notes.spawning = name, name
    placed = placed + 1
    local x, z = Stage.at(NEARBY * math.cos(placed * GOLDEN_ANGLE), NEARBY * math.sin(placed * GOLDEN_ANGLE))
    local inst = Lab.spawn(name, x, z)
    notes.spawning = nil
    return inst
end

--- An entity of this prefab that has had its first tick: the one on the stage, or a new one.
--- "friend" is a second player.
---@return table
function Stage.get(name, except)
    if name == "friend" then
        for _, player in ipairs(AllPlayers) do
            if player ~= actor and Stage.is_alive(player) then return player end
        end
        return Lab.player(Stage.CHARACTER, Stage.at(0, -NEARBY))
    end
    local inst = Stage.find(name, except)
    if not inst then
        inst = Stage.spawn(name)
        Lab.step(1)
    end
    return inst
end

--- Makes a player of this character the one who acts. The first in a game that is not dedicated is its host.
---@return table
function Stage.join(character)
    actor = nil
    for _, player in ipairs(AllPlayers) do
        if player.prefab == character and Stage.is_alive(player) then actor = player end
    end
    if not actor then
        Stage.notes.joining = true
        actor = Lab.player(character, Stage.at())
        if not TheNet:IsDedicated() and not ThePlayer then Lab.activate(actor) end
        Lab.step(SETTLING_TICKS)
        -- Looking for prototypers is a third of each tick. The cause "prototype" does it.
        actor:StopUpdatingComponent(actor.components.builder)
        Stage.notes.joining = nil
        Stage.last_before_play = Stage.newest_guid()
    end
    return actor
end

--- For a player who takes the place of the one who acted.
function Stage.replace_player(player)
    actor = player
end

--- Whether the player, if there is one, can go on acting.
function Stage.is_fit()
    local parts = actor and actor.components
    return not actor
        or Stage.is_alive(actor) and not actor:HasTag("playerghost") and actor.entity:IsVisible()
            and not actor.entity:GetParent() and not actor.sleepingbag and not actor.sg:HasStateTag("nointerrupt")
            and not (parts.freezable and parts.freezable:IsFrozen())
end

--- The player who acts, standing idle in the middle.
---@return table
function Stage.player()
    local player = actor and actor:IsValid() and actor or Stage.join(actor and actor.prefab or Stage.CHARACTER)
    if Stage.is_fit() then
        player.components.locomotor:Stop()
        player:ClearBufferedAction()
        if not player.sg:HasStateTag("idle") then player.sg:GoToState("idle") end
        Players.place(player, Stage.at())
    end
    return player
end

--- Puts an item in the player's hands or pockets, if it can go there.
---@return boolean
function Stage.carry(player, inst)
    local item = inst:IsValid() and inst.components.inventoryitem
    if item and item:GetGrandOwner() ~= player and item.cangoincontainer ~= false then
        item:RemoveFromOwner(true)
        player.components.inventory:GiveItem(inst)
    end
    return item and inst:IsValid() and item:GetGrandOwner() == player or false
end

---@return boolean
function Stage.wield(player, inst)
    local parts = inst.components
    if not inst:IsValid() or not parts.equippable or not parts.inventoryitem then return false end
    if not parts.equippable:IsEquipped() and not parts.equippable:IsRestricted(player) then
        Stage.carry(player, inst)
        if inst:IsValid() then player.components.inventory:Equip(inst) end
    end
    return inst:IsValid() and parts.equippable ~= nil and parts.equippable:IsEquipped()
        and parts.inventoryitem.owner == player
end

--- Puts an item that someone holds on the ground.
---@return boolean
function Stage.ground(inst)
    local owner = inst:IsValid() and inst.components.inventoryitem and inst.components.inventoryitem.owner
    local holder = owner and (owner.components.inventory or owner.components.container)
    if holder then holder:DropItem(inst, true) end
    return inst:IsValid() and not inst:IsInLimbo()
end

--- Lands a blow, if the rules allow one.
function Stage.attack(attacker, target)
    local combat = Stage.is_alive(attacker) and attacker.components.combat
    if combat and target:IsValid() and combat:CanTarget(target) then combat:DoAttack(target) end
end

--- Deals a last blow, of a size that the game has.
function Stage.finish_off(victim, killer)
    local health = victim.components.health
    health:SetPercent(math.min(1 / health.maxhealth, health:GetPercent()))
    if Stage.is_alive(victim) then victim.components.combat:GetAttacked(killer, LAST_BLOW) end
end

--- Steps until the condition holds, or for this many ticks.
function Stage.await(ticks, condition)
    for _ = 1, ticks do
        if condition() then return end
        Lab.step(1)
    end
end

--- Steps until an entity has left the state that it is in, or the busy ones after it.
function Stage.play_out(inst, ticks)
    Lab.step(2)
    Stage.await(ticks, function() return not inst:IsValid() or not inst.sg or not inst.sg:HasStateTag("busy") end)
end

return Stage
