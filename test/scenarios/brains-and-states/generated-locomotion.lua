-- Random orders to a locomotor whose body is moved by this script: the same turns, speeds, events and arrivals.
local Dice, Transcript = require("support/dice"), require("support/transcript")
local Puppet = require("support/puppet")

local function Graph(dice, log, act)
    local function Moving(name, go, ...)
        return State({
            name = name,
            tags = { "moving", "canrotate", ... },
            onenter = function(inst) inst.components.locomotor[go](inst.components.locomotor) end,
        })
    end
    return {
        State({ name = "idle", tags = { "idle", "canrotate" }, onenter = function(inst)
            inst.components.locomotor:StopMoving()
        end }),
        Moving("walk", "WalkForward", dice:pick("softstop", "plain")),
        Moving("run", "RunForward", "running"),
        State({
            name = "act",
            tags = { "busy", dice:pick("canrotate", "plain") },
            onenter = function(inst) inst.sg:SetTimeout(0.15) end,
            ontimeout = function(inst)
                inst:PerformBufferedAction()
                inst.sg:GoToState("idle")
            end,
        }),
    }, {
        EventHandler("locomote", function(inst, data)
            local locomotor = inst.components.locomotor
            local state = not locomotor:WantsToMoveForward() and "idle" or locomotor:WantsToRun() and "run" or "walk"
            log:note("locomote", data.dir, state)
            if not inst.sg:HasStateTag("busy") and inst.sg.currentstate.name ~= state then inst.sg:GoToState(state) end
        end),
    }, "idle", { ActionHandler(act, "act") }
end

local function Orders(inst, dice, log, act)
    local locomotor, mark = inst.components.locomotor, Puppet.prop("mark", 2, 0, dice:pick(nil, 0.5, 1))
    local function Spot() return Vector3(dice:unit() * 5 - 2.5, 0, dice:unit() * 5 - 2.5) end
    local function Run() return dice:pick(nil, true, false) end
    local function Push(action, target, point)
        local distance, forced = dice:pick(nil, nil, 0.3, 2, math.huge), dice:chance(0.1) or nil
        local buffered = BufferedAction(inst, target, action, dice:pick(nil, mark), point, nil, distance, forced)
        buffered:AddSuccessAction(function() log:note("succeeded") end)
        buffered:AddFailAction(function() log:note("failed") end)
        locomotor:PushAction(buffered, Run())
        if dice:chance(0.3) then locomotor:SetReachDestinationCallback(function() log:note("callback") end) end
    end
    return mark, {
        point = function() locomotor:GoToPoint(Spot(), nil, Run()) end,
        entity = function() locomotor:GoToEntity(mark, nil, Run()) end,
        act_on = function() Push(act, mark) end,
        act_at = function() Push(act, nil, Spot()) end,
        walk_to = function() Push(ACTIONS.WALKTO, dice:pick(nil, mark), Spot()) end,
        walk = function() locomotor:WalkInDirection(dice:int(-179, 179), Run()) end,
        run = function() locomotor:RunInDirection(dice:int(-179, 179), dice:pick(nil, 0.5)) end,
        stop = function() locomotor:Stop() end,
        clear = function() locomotor:Clear() end,
        move_mark = function() mark.Transform:SetPosition(Spot():Get()) end,
        boost = function() locomotor:SetExternalSpeedMultiplier(mark, dice:pick("a", "b"), dice:pick(nil, 0.5, 2)) end,
        mud = function() locomotor:PushTempGroundSpeedMultiplier(dice:pick(0.5, 0.8)) end,
    }
end

-- Finds the way blocked half the time, and then takes a few ticks to return a crooked route, or none.
local function Pathfinder(dice, log)
    local pathfinder, searches = {}, {}
    function pathfinder.GetPathTileIndexFromPoint(_, x, _, z) return math.floor(x), math.floor(z) end
    function pathfinder.IsClear() return dice:chance(0.5) end
    function pathfinder.GetSearchStatus() return dice:pick(0, 0, 1, 1, 2) end
    function pathfinder.GetSearchResult(_, handle) return { steps = searches[handle] } end
    function pathfinder.KillSearch() end
    function pathfinder.SubmitSearch(_, x, _, z, to_x, _, to_z)
        local steps = { Vector3(x, 0, z), Vector3(to_x, 0, to_z) }
        for _ = 1, dice:int(0, 2) do
            table.insert(steps, 2, Vector3(x + dice:unit() * 3 - 1.5, 0, z + dice:unit() * 3 - 1.5))
        end
        table.insert(searches, steps)
        return #searches
    end
    log:watch(pathfinder, "SubmitSearch", "KillSearch")
    return pathfinder
end

local ORDERS = { "point", "entity", "act_on", "act_at", "walk_to", "walk", "run", "stop", "clear", "move_mark", "boost",
    "mud" }

for seed = 1, rawget(_G, "CASES") or 40 do
    local dice, log = Dice.new(seed), Transcript.new("journey " .. seed)
    local act = Action({ mindistance = dice:pick(nil, 1.5) })
    act.id, act.fn = "TEST", function() return true end
    local inst = Puppet.new(Graph(dice, log, act))
    local locomotor = inst.components.locomotor
    locomotor.softstop, locomotor.directdrive = dice:chance(0.2), dice:chance(0.15)
    locomotor.pusheventwithdirection = dice:chance(0.2)
    inst:ListenForEvent("onreachdestination", function(_, data) log:note("arrived", data) end)
    TheWorld.Pathfinder = Pathfinder(dice, log)
    local mark, orders = Orders(inst, dice, log, act)
    for _ = 1, 70 do
        if dice:chance(0.15) then
            local order = dice:pick(unpack(ORDERS))
            log:note(order)
            orders[order]()
        end
        Puppet.step(inst)
        log:note(inst.sg.currentstate.name, inst:GetPosition(), inst.Transform:GetRotation(),
            inst.Physics:GetMotorSpeed(), locomotor:HasDestination(), locomotor.arrive_dist, locomotor:GetTimeMoving(),
            locomotor.movestoptime == nil)
    end
    inst:Remove()
    mark:Remove()
    log:print()
end
