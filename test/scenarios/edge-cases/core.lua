-- Edges of behaviours, entities and helpers.
local Cases = require("support/cases")
local case, say, spy, always, watch, tags = Cases.case, Cases.say, Cases.spy, Cases.always, Cases.watch, Cases.tags
local bare, item, tagged, fails, double, state =
    Cases.bare, Cases.item, Cases.tagged, Cases.fails, Cases.double, Cases.state
local with = Cases.with

case("node sleep times", function()
    local x, y = BehaviourNode("x"), BehaviourNode()
    local top = BehaviourNode("top", { x, y })
    say(y.name, y.id - x.id, x.parent == top, top:GetTreeSleepTime())
    top.status, x.status, y.status = RUNNING, RUNNING, RUNNING
    x:Sleep(2)
    say(top:GetSleepTime(), top:GetTreeSleepTime())
    y:Sleep(3)
    say(top:GetTreeSleepTime())
    y:Sleep(-1)
    say(y:GetSleepTime())
    y:Visit()
    top:SaveStatus()
    top:Step()
    say(y.lastresult, y.status, x.status)
    top.status = READY
    top:Reset()
    say(x.status)
    top.OnStop, y.OnStop = function() say("top") end, function() say("y") end
    top:Stop()
    BehaviourNode("root", { top })
    x:DoToParents(function(node) say(node.name) end)
end)

case("EventNode", function()
    local e = bare("a")
    local node = EventNode(e, "ping", ConditionWaitNode(spy("child")))
    local top = PriorityNode({ node })
    say(node.name, node.priority)
    with(e, "brain", double("ForceUpdate", { PushEvent = always() }), function()
        node:Visit()
        say(node.status)
        e:PushEvent("ping", 7)
        say(node.triggered, node.data, top.lasttime)
        node:Visit()
        node:Step()
        say(node.status, node.triggered)
        e:PushEvent("ping")
        say(node.children[1].status)
        node:Reset()
        say(node.triggered)
        node:Stop()
        node:Stop()
        e:PushEvent("ping")
        say(node.eventfn)
    end)
    local empty = EventNode(e, "pong")
    e:PushEvent("pong")
    empty:Visit()
    say(empty.status)
end)

case("nodes without children", function()
    for _, node in ipairs({
        SequenceNode({}),
        SelectorNode({}),
        ParallelNode({}),
        ParallelNodeAny({}),
        LoopNode({}),
        LoopNode({}, 0),
    }) do
        node:Visit()
        say(node.name, node.status, node.idx, node.rep)
    end
end)

case("Brain life", function()
    local b = Brain()
    b.inst = bare("a")
    for _, hook in ipairs({ "OnStart", "OnStop", "OnInitializationComplete", "DoUpdate" }) do
        b[hook] = function() say(hook, b.stopped, BrainManager.instances[b] ~= nil) end
    end
    say(b:GetSleepTime())
    b.modpostinitfns, b.bt = { spy("mod") }, double("Update Stop ForceUpdate")
    b:_Stop_Internal()
    b:_Start_Internal()
    b:_Start_Internal()
    b:OnUpdate()
    b:ForceUpdate()
    say(BrainManager:NameList(BrainManager.instances[b]) == BrainManager:NameList(BrainManager.updaters))
    b:Pause()
    b:_Stop_Internal()
    b:_Start_Internal()
    b:Resume()
    b:_Stop_Internal()
    b:AddEventHandler("x", spy("old"))
    b:AddEventHandler("x", spy("new"))
    b:PushEvent("x", 1)
    b:PushEvent("y")
end)

case("SourceModifierList", function()
    local List = require("util/sourcemodifierlist")
    local e, s = bare("a"), bare("s")
    local l = List(e, nil, nil, spy("dirty"))
    l:SetModifier(nil, 2)
    l:SetModifier(s, 2)
    l:SetModifier(s, 2)
    l:SetModifier(s, 3, "k")
    l:SetModifier("name", 0, "k")
    say(
        l:CalculateModifierFromSource(s),
        l:CalculateModifierFromSource(s, "k"),
        l:CalculateModifierFromKey("k"),
        l:CalculateModifierFromKey()
    )
    l:SetModifier("name", 1, "k")
    l:RemoveModifier("name")
    l:RemoveModifier(s, "none")
    say(l:HasModifier(s, "key"), l:HasAnyModifiers())
    s:Remove()
    say(l:IsEmpty(), l:Get())
    local flag = List(e, false, List.boolean)
    flag:SetModifier("x", true)
    say(flag:Get())
    flag:SetModifier("x", false)
    say(flag:Get(), flag._modifiers)
end)

case("BufferedAction outcomes", function()
    local d, tool = bare("d"), bare("tool")
    tool.OnUsedAsItem = function(_, _, doer) say("used", doer) end
    for _, fn in ipairs({ always(true, "A"), always(nil, "B") }) do
        local act = BufferedAction(d, nil, { fn = fn, distance = 2 }, tool)
        act:AddSuccessAction(spy("yes"))
        act:AddFailAction(spy("no"))
        say(act:Do())
        say(act.reason, act.distance, act.rotation, act.onsuccess, act.onfail, act.doerownsobject)
        act:AddFailAction(spy("no"))
        act.validfn = always()
        say(act:IsValid(), act:Do(), #act.onfail)
    end
end)

case("GetAngleToPoint", function()
    local e = bare("a")
    e.Transform:SetRotation(30)
    say(
        e:GetAngleToPoint(),
        e:GetAngleToPoint(0, 9, 0),
        e:GetAngleToPoint(Vector3(0, 0, 1)),
        e:GetAngleToPoint(-1, nil, 0),
        fails(e.GetAngleToPoint, e, 1)
    )
end)

case("RemoveComponent and LoadPostPass", function()
    local e, t = bare("a", "timer")
    t.LoadPostPass, e.OnLoadPostPass = spy("part"), spy("own")
    e:LoadPostPass({}, { timer = 1, none = 2 })
    e:LoadPostPass({})
    t.OnUpdate, t.OnRemoveFromEntity = spy("update"), function() say(e.components.timer) end
    e:StartUpdatingComponent(t)
    e:RemoveComponent("timer")
    Lab.step(2)
end)

case("AddDebuff and DropDeathLoot", function()
    local e, h = bare("a", "health")
    h.currenthealth = 0
    say(e:AddDebuff("n", "p", nil, nil, spy("before")), e.components.debuffable ~= nil)
    double("AddDebuff", e.components.debuffable)
    say(e:AddDebuff("n", "p", 1, true, spy("before"), e))
    double("SetDeathLootLevel", e)
    e:DropDeathLoot()
    with(e.components, "lootdropper", double("DropLoot", { GenerateLoot = always({ "meat" }) }), function()
        with(e.components, "deathloothandler", double("StoreLoot"), function()
            e:DropDeathLoot()
            h.is_corpsing = true
            e:DropDeathLoot()
        end)
    end)
end)

case("SubtractMapKeys and ToVector3", function()
    say(
        SubtractMapKeys(
            { a = 1, b = { c = 1, d = 2 }, e = { f = 1 }, g = {}, h = 1, i = { 1 } },
            { a = false, b = { c = 0 }, e = { f = 0 }, h = {}, i = 1 }
        )
    )
    local v = Vector3(1, 2, 3)
    say(
        ToVector3(),
        ToVector3(false),
        rawequal(ToVector3(v), v),
        ToVector3({ "1", 2 }),
        ToVector3("4", 5, "x"),
        fails(ToVector3, 1, 2, 3)
    )
end)

case("FindEntityToDraw", function()
    local sign, pen, hidden = bare("sign"), item("flint"), item("rocks")
    hidden:Hide()
    item("twigs"):AddTag("notdrawable")
    require("components/drawingtool")
    local wood = item("log")
    wood.Transform:SetPosition(2, 0, 0)
    say(FindEntityToDraw(), FindEntityToDraw(sign, pen))
    wood.Transform:SetPosition(1, 0, 0)
    say(FindEntityToDraw(sign, pen), FindEntityToDraw(sign))
end)

case("players in range", function()
    local near, ghost, hidden = bare("near", "health", 2), tagged("ghost", "playerghost", nil, 1), bare("hidden")
    hidden:Hide()
    with(
        _G,
        "AllPlayers",
        { near, ghost, hidden },
        function()
            say(
                FindPlayersInRange(0, 9, 0, 3),
                FindPlayersInRange(0, 0, 0, 2),
                FindPlayersInRange(0, 0, 0, 3, false),
                FindClosestPlayer(0, 0, 0, true)
            )
        end
    )
end)

case("RunInSandbox", function()
    say(RunInSandbox("return 1, print"))
    say(RunInSandbox("\27x") == nil, RunInSandbox("+") == nil, (RunInSandbox("x()")))
end)

case("locomotor hops, caps and ground speed", function()
    local e = bare("a")
    MakeCharacterPhysics(e, 10, 0.5)
    local l = e:AddComponent("locomotor")
    watch(e, "onhop")
    l:StartHopping(1, 2)
    say(l.hopping, l.time_before_next_hop_is_allowed)
    with(e.components, "embarker", double("SetEmbarkable SetDisembarkPos"), function()
        with(e, "sg", state("idle"), function() l:StartHopping(1, 2) end)
        with(e, "sg", state("jumping"), function() l:StartHopping(1, 2, e) end)
    end)
    l:AdjustPathCaps(false, "x")
    l:AdjustPathCaps(1, "x")
    say(l.pathcaps)
    l:AdjustPathCaps(false, "x")
    say(l.pathcaps)
    for _, mult in ipairs({ 0.5, 0.8, 0.5 }) do
        l:PushTempGroundSpeedMultiplier(mult, l.tempgroundtile and 2 or 1)
        say(l.tempgroundspeedmultiplier, l.tempgroundtile)
    end
    Lab.step(1)
    l:PushTempGroundSpeedMultiplier(2)
    say(l.tempgroundspeedmultiplier, l.tempgroundtile)
    l:SetFasterOnGroundTile(7, true)
    l:SetExternalSpeedMultiplier(bare("s"), "k", 2)
    e:RemoveComponent("locomotor")
    tags(e, "locomotor turfrunner_7")
end)

case("OnEntityWake", function()
    local e, t = bare("a", "timer")
    watch(e, "entitywake")
    e.OnEntityWake, t.OnEntityWake = spy("own"), spy("part")
    OnEntityWake(e.GUID)
    OnEntityWake(-1)
end)

case("a kit unpacks", function()
    RegisterPrefabs(MakeDeployableKitItem("lab_kit", "flint", "bank", "build", "idle", {}))
    local kit, e = item("lab_kit"), bare("a")
    local made = item("rocks")
    watch(made, "onbuilt")
    with(
        _G,
        "SpawnPrefab",
        spy("spawn"),
        function() kit.components.deployable.ondeploy(kit, Vector3(1, 0, 2), e, 45) end
    )
    say(kit:IsValid())
    with(
        _G,
        "SpawnPrefab",
        always(made),
        function() kit.components.deployable.ondeploy(kit, Vector3(1, 0, 2), e, 45) end
    )
    say(kit:IsValid(), made:GetPosition(), made:GetRotation())
end)
