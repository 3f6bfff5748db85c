local Kit = require("util/componentkit")
local Parts = require("stategraphs/common/parts")

--- Builders for the commonest state of a creature: stand still, play some animations, move on.
local Scene = {}

--- Takes State's fields, and also `anim` (a name or a list of them) and `next` ("idle" unless given; false for none).
---@param args table
---@return State
function Scene.State(args)
    local anims, enter = type(args.anim) == "table" and args.anim or { args.anim }, args.onenter
    args.tags, args.events = args.tags or { "busy" }, args.events or {}
    args.onenter = function(inst, params)
        Parts.StandAndPlay(inst, anims[1])
        for i = 2, #anims do
            inst.AnimState:PushAnimation(anims[i], false)
        end
        Kit.call(enter, inst, params)
    end
    if args.next ~= false then
        table.insert(args.events, Parts.Then(args.next or "idle", anims[2] and "animqueueover" or "animover"))
    end
    return State(args)
end

---@param frame number
---@param tag string
---@return TimeEvent
function Scene.Tag(frame, tag)
    return FrameEvent(frame, function(inst) inst.sg:AddStateTag(tag) end)
end

---@param frame number
---@param tag string
---@return TimeEvent
function Scene.Untag(frame, tag)
    return FrameEvent(frame, function(inst) inst.sg:RemoveStateTag(tag) end)
end

---@param frame number
---@return TimeEvent
function Scene.Perform(frame)
    return FrameEvent(frame, function(inst) inst:PerformBufferedAction() end)
end

---@param frame number
---@return TimeEvent
function Scene.Strike(frame)
    return FrameEvent(frame, function(inst) inst.components.combat:DoAttack(inst.sg.statemem.target) end)
end

---@param frame number
---@param speed number
---@return TimeEvent
function Scene.Lunge(frame, speed)
    return FrameEvent(frame, function(inst) inst.Physics:SetMotorVelOverride(speed, 0, 0) end)
end

--- An onexit for states that lunge.
---@param inst table
function Scene.EndLunge(inst)
    inst.Physics:ClearMotorVelOverride()
    inst.Physics:Stop()
end

--- An onenter for attack states.
---@param inst table
---@param target? table
function Scene.StartAttack(inst, target)
    inst.components.combat:StartAttack()
    inst.sg.statemem.target = target
end

local UNHITTABLE_TAGS = { "INLIMBO", "flight", "invisible", "notarget", "noattack", "playerghost" }
local FIGHTER_TAGS, WIDEST_BODY = { "_combat" }, 3

--- Strikes, once each, everything whose body reaches into the circle `offset` ahead of the entity.
---@param inst table
---@param offset number
---@param radius number
---@param struck table<table, true> those already hit by this attack; it is added to
---@param filter? fun(inst: table, victim: table): boolean
function Scene.StrikeArea(inst, offset, radius, struck, filter)
    local combat, facing = inst.components.combat, inst.Transform:GetRotation() * DEGREES
    local x, _, z = inst.Transform:GetWorldPosition()
    x, z = x + offset * math.cos(facing), z - offset * math.sin(facing)
    combat.ignorehitrange = true
    for _, victim in ipairs(TheSim:FindEntities(x, 0, z, radius + WIDEST_BODY, FIGHTER_TAGS, UNHITTABLE_TAGS)) do
        if victim ~= inst and not struck[victim] and victim:IsValid() and combat:CanTarget(victim)
            and victim:GetDistanceSqToPoint(x, 0, z) < (radius + victim:GetPhysicsRadius(0)) ^ 2
            and (filter == nil or filter(inst, victim)) then
            struck[victim] = true
            combat:DoAttack(victim)
        end
    end
    combat.ignorehitrange = false
end

return Scene
