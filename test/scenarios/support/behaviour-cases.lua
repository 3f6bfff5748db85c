-- For each behaviour's module: builds the node with random arguments, and may return a function that disturbs it.
local cases = {}

local function Returning(value)
    return function() return value end
end

local function Either(rig, value)
    return rig.dice:pick(value, Returning(value))
end

local function Maybe(rig, ...)
    return rig.dice:pick(nil, ...)
end

local function Leaf(rig)
    local leaf = BehaviourNode("leaf")
    function leaf:Visit() self.status = rig.dice:pick(RUNNING, RUNNING, RUNNING, SUCCESS, FAILED) end
    return leaf
end

function cases.approach(rig)
    return Approach(rig.inst, Either(rig, rig.target), Either(rig, 4), Maybe(rig, true, false))
end

function cases.attackwall(rig)
    rig.target:AddTag("wall")
    return AttackWall(rig.inst), function()
        local x, _, z = rig.target.Transform:GetWorldPosition()
        rig.inst.Transform:SetPosition(x - rig.dice:unit() * 3, 0, z)
        rig.inst.Transform:SetRotation(rig.dice:int(-45, 45) + 0.5)
    end
end

function cases.avoidelectricfence(rig)
    return AvoidElectricFence(rig.inst), function()
        if rig.dice:chance(0.2) then
            rig.inst:PushEvent("shocked_by_new_field", { fences = { rig.target, rig.obstacle } })
        end
    end
end

function cases.avoidlight(rig)
    local lit, angle, blocked
    rig.inst.LightWatcher = { IsInLight = function() return lit end, GetLightAngle = function() return angle end }
    rig.inst.Physics.CheckGridOffset = function(_, x, z) return x * 2 + z ~= blocked end
    return AvoidLight(rig.inst), function()
        lit, blocked = rig.dice:chance(0.3), rig.dice:int(-2, 2)
        angle = lit and rig.dice:int(-179, 180) + 0.5 or nil
        rig.log:note(lit, angle, blocked)
    end
end

function cases.chaseandattack(rig)
    rig.target.IsOnValidGround = Returning(rig.dice:chance(0.5))
    return ChaseAndAttack(rig.inst, Maybe(rig, 0.55), Maybe(rig, 12), Maybe(rig, 2), Maybe(rig,
        Returning(rig.obstacle)),
        Maybe(rig, true), Maybe(rig, 2, Returning(3)))
end

function cases.chaseandattackandavoid(rig)
    return ChaseAndAttackAndAvoid(rig.inst, Returning(rig.obstacle), 3, Maybe(rig, 0.55), Maybe(rig, 12), Maybe(rig, 2),
        Maybe(rig, Returning(rig.target)), Maybe(rig, true))
end

function cases.stalkerchaseandattack(rig)
    return StalkerChaseAndAttack(rig.inst, Returning(rig.obstacle), Maybe(rig, 0.55), Maybe(rig, 12))
end

function cases.chaseandram(rig)
    return ChaseAndRam(rig.inst, Maybe(rig, 0.55), 7, Maybe(rig, 10), Maybe(rig, 2)), function()
        rig.log:note(rig.inst:HasTag("ChaseAndRam"), rig.tags)
    end
end

function cases.chattynode(rig)
    rig.inst.components.talker = rig:recorder({}, "Say", "Chatter")
    rig.inst.components.npc_talker = Maybe(rig, rig:recorder({}, "Say", "Chatter"))
    STRINGS.TEST_CHATTER = { "one", "two", "three" }
    local lines = rig.dice:pick({ "a", "b" }, Returning("c"), "TEST_CHATTER",
        { name = "TEST_CHATTER", chatterparams = { time = 2, forcetext = true, echotochatpriority = 3 } })
    return ChattyNode(rig.inst, lines, Leaf(rig), Maybe(rig, 0.2), Maybe(rig, 0.3), Maybe(rig, 0.11), Maybe(rig, 0.2))
end

function cases.controlminions(rig)
    local minion = rig.obstacle
    minion.sg = { HasStateTag = rig.inst.sg.HasStateTag, IsListeningForEvent = Returning(false) }
    minion.PushBufferedAction = function(_, action) rig.log:note(action, action.distance) end
    local spawner = { minions = { [minion] = minion }, minionpositions = { Vector3(3, 0, 0), Vector3(9, 0, 0) } }
    rig.inst.components.minionspawner = spawner
    rig.target:AddTag(rig.dice:pick("pickable", "dried", "_inventoryitem"))
    rig.target.components[rig.dice:pick("pickable", "dryer", "stewer", "inventoryitem")] = {
        caninteractwith = true, canbepickedup = true, cangoincontainer = rig.dice:chance(0.7),
        CanBePicked = Returning(true), IsDone = Returning(true),
    }
    return ControlMinions(rig.inst), function()
        spawner.numminions = rig.dice:int(0, 4)
        minion.Transform:SetPosition(rig.target.Transform.x + rig.dice:unit() * 5, 0, rig.target.Transform.z)
    end
end

function cases.doaction(rig)
    return DoAction(rig.inst, function(inst)
        return rig.dice:chance(0.7) and BufferedAction(inst, rig.target, ACTIONS.WALKTO) or nil
    end, "act", Maybe(rig, true, Returning(true)), Maybe(rig, 0.25))
end

function cases.faceentity(rig)
    return FaceEntity(rig.inst, function() return Maybe(rig, rig.target, rig.target) end, rig:asker(0.8),
        Maybe(rig, 0.45), Maybe(rig, "stare"))
end

local function Flicker(rig, tag)
    return function()
        for _, prop in ipairs({ rig.target, rig.obstacle }) do
            if prop:IsValid() then prop:AddOrRemoveTag(tag, rig.dice:chance(0.8)) end
        end
    end
end

function cases.findclosest(rig)
    return FindClosest(rig.inst, 12, Either(rig, 3), { "mark" }, Maybe(rig, { "quarry" }), Maybe(rig, { "mark", "x" })),
        Flicker(rig, "mark")
end

function cases.findlight(rig)
    return FindLight(rig.inst, 12, Either(rig, 3)), Flicker(rig, "lightsource")
end

function cases.findfarmplant(rig)
    local stressors, stage = {}, {}
    rig.target:AddTag("farmplantstress")
    rig.target.components.farmplantstress = { stressors = stressors }
    rig.target.components.growable = { GetCurrentStageData = Returning(stage) }
    return FindFarmPlant(rig.inst, ACTIONS.INTERACT_WITH, Maybe(rig, true), Maybe(rig, Returning(Vector3(18, 0, 0)))),
        function() stressors.happiness, stage.tendable = rig.dice:chance(0.5), rig.dice:chance(0.8) end
end

function cases.findflower(rig)
    local rival, willing = {}, true
    rig.target:AddTag("flower")
    rig.obstacle:AddTag("pollinator")
    rig.obstacle.components.pollinator = rival
    rig.inst.components.pollinator = { CanPollinate = function() return willing end }
    return FindFlower(rig.inst), function()
        rival.target, willing = Maybe(rig, rig.target), rig.dice:chance(0.8)
        rig.obstacle.Transform:SetPosition(rig.target.Transform.x + rig.dice:unit() * 4, 0, rig.target.Transform.z)
    end
end

function cases.follow(rig)
    return Follow(rig.inst, Either(rig, rig.target), Either(rig, 3), Either(rig, 5), Either(rig, 9),
        Maybe(rig, true, false), Maybe(rig, false))
end

local function Home(rig)
    return rig.dice:pick(rig:spot(), function() return not rig.target.dead and rig.target:GetPosition() or nil end)
end

function cases.leash(rig)
    return Leash(rig.inst, Home(rig), Either(rig, 8), Either(rig, 4), Maybe(rig, true, Returning(true)))
end

function cases.leashandavoid(rig)
    return LeashAndAvoid(rig.inst, Returning(rig.obstacle), 3, Home(rig), Either(rig, 8), 4, Maybe(rig, true))
end

function cases.minperiod(rig)
    return MinPeriod(rig.inst, 0.45, rig.dice:chance(0.5), Leaf(rig))
end

function cases.panic(rig)
    return Panic(rig.inst)
end

function cases.panicandavoid(rig)
    return PanicAndAvoid(rig.inst, Maybe(rig, Returning(rig.obstacle), Returning(rig.obstacle)), 4)
end

function cases.runaway(rig)
    rig.inst.components.homeseeker = Maybe(rig, rig:recorder({ home = rig.obstacle }, "GoHome"))
    local hunter = rig.dice:pick("quarry", { tags = { "quarry" }, seeequipped = true },
        { getfn = Returning(rig.target) },
        function(other) return other == rig.target end)
    return RunAway(rig.inst, hunter, 7, 10, Maybe(rig, rig:asker(0.7)), Maybe(rig, true), nil, Maybe(rig, true),
        Maybe(rig, function() return rig.obstacle:GetPosition() end))
end

function cases.standandattack(rig)
    return StandAndAttack(rig.inst, Maybe(rig, Returning(rig.obstacle)), Maybe(rig, 0.55), Maybe(rig, true))
end

function cases.standstill(rig)
    return StandStill(rig.inst, Maybe(rig, rig:asker(0.7)), Maybe(rig, rig:asker(0.7)))
end

function cases.useshield(rig)
    local inst, dice = rig.inst, rig.dice
    inst.AnimState = rig:recorder({}, "PlayAnimation", "PushAnimation")
    for _, event in ipairs({ "entershield", "exitshield" }) do
        inst:ListenForEvent(event, function() rig.log:note(event) end)
    end
    local options = {
        dontupdatetimeonattack = Maybe(rig, true), usecustomanims = Maybe(rig, true),
        checkstategraph = Maybe(rig, true),
        dontshieldforfire = Maybe(rig, true), shouldshieldfn = Maybe(rig, function() return rig.tags.alert, 0.65 end),
    }
    options = Maybe(rig, options, options)
    rig.log:note(options)
    return UseShield(inst, 50, 0.35, Maybe(rig, true), Maybe(rig, true), options), function()
        inst.components.health.takingfiredamage = dice:chance(0.1)
        inst.sg.currentstate.name = rig.tags.shield and "shield" or "idle"
        local event = dice:pick("attacked", "attacked", "hostileprojectile", "firedamage", "epicscare")
        if dice:chance(0.4) then
            inst:PushEvent(event, { damage = 30, duration = 0.2 })
            rig.log:note(event)
        end
        rig.log:note(rig.tags, inst.components.health.takingfiredamage)
    end
end

function cases.wander(rig)
    local times = { minwalktime = 0.15, randwalktime = 0.3, minwaittime = 0.11, randwaittime = 0.2 }
    if rig.dice:chance(0.3) then times.minwaittime, times.randwaittime = 0, 0 end
    local data = { wander_dist = Either(rig, 5), should_run = Maybe(rig, true), leashwhengoinghome = Maybe(rig, true) }
    rig.log:note(times.minwaittime, data.leashwhengoinghome)
    return Wander(rig.inst, Maybe(rig, Home(rig)), Either(rig, 9), rig.dice:pick(nil, times, times),
        Maybe(rig, Returning(1)), Maybe(rig, function(_, angle) rig.log:note("direction", angle) end), nil,
        Maybe(rig, data))
end

return cases
