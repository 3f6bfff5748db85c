-- Edges of behaviours, entities and helpers where the game does what one would not guess.
local Cases = require("support/cases")
local case, say, spy, always, watch, bare = Cases.case, Cases.say, Cases.spy, Cases.always, Cases.watch, Cases.bare
local item, tagged, fails, double, state, with =
    Cases.item, Cases.tagged, Cases.fails, Cases.double, Cases.state, Cases.with

case("Brain without an entity", function()
    local b = Brain()
    b:Start()
    b:Stop()
    say(b.stopped, b.paused)
end)

case("AvoidLight picks the open side nearest the light", function()
    require("behaviours/avoidlight")
    local light, open = 80, true
    local node = AvoidLight({
        Physics = { CheckGridOffset = function() return open end },
        LightWatcher = { GetLightAngle = function() return light end },
    })
    with(math, "random", function(n) return n or 0.5 end, function()
        say(node:PickNewAngle())
        light = nil
        say(node:PickNewAngle())
        light, open = 80, false
        say(fails(node.PickNewAngle, node))
    end)
end)

case("UseShield forgets its deadline when hit", function()
    require("behaviours/useshield")
    local e = bare("a", "health")
    watch(e, "entershield exitshield")
    local node = UseShield(e, nil, nil, nil, nil, { shouldshieldfn = always(true, 50) })
    with(e, "sg", state("idle"), function()
        node:Visit()
        say(node.status, node.shieldendtime - GetTime())
        node:OnAttacked(nil, 5)
        say(node.shieldendtime, node.damagetaken)
    end)
    for _, tag in ipairs({ "shield_end", "electrocute" }) do
        with(e, "sg", state(tag), function()
            node:Reset()
            node:Visit()
            say(node.status)
        end)
    end
end)

case("FindClosest drops a target that changed", function()
    require("behaviours/findclosest")
    local e, t = bare("a"), tagged("t", "goal", nil, 10)
    local node = FindClosest(e, 20, nil, "goal")
    with(e.components, "locomotor", double("GoToPoint Stop"), function()
        node:Visit()
        t:RemoveTag("goal")
        node:Visit()
        say(node.status, node.targ)
    end)
end)

case("SourceModifierList asked about one source", function()
    local List = require("util/sourcemodifierlist")
    local l = List(bare("a"), 10, List.additive)
    l:SetModifier("x", 2)
    say(
        l:Get(),
        l:CalculateModifierFromSource("x", "key"),
        l:CalculateModifierFromSource("x"),
        l:HasModifier("x"),
        l._modifiers,
        fails(l.Reset, l)
    )
end)

case("FacePoint while busy", function()
    local e = bare("a")
    with(e, "sg", state("busy canrotate"), function()
        e:FacePoint(0, 0, 1)
        say(e:GetRotation())
        e:ForceFacePoint(0, 0, 1)
        say(e:GetRotation())
    end)
end)

case("FaceAwayFromPoint on the spot", function()
    local e = bare("a")
    e.Transform:SetRotation(30)
    e:FaceAwayFromPoint(Vector3(0, 0, 0))
    say(e:GetRotation())
    e:FaceAwayFromPoint(Vector3(0, 0, 1))
    say(e:GetRotation())
end)

case("CanDoAction asks the hands only", function()
    local e, inv = bare("a", "inventory")
    local hat = item("footballhat")
    hat:AddTag("MINE_tool")
    inv:Equip(hat)
    inv:Equip(item("axe"))
    e:AddInherentAction(ACTIONS.DIG)
    say(e:CanDoAction(ACTIONS.MINE), e:CanDoAction(ACTIONS.CHOP), e:CanDoAction(ACTIONS.DIG))
    inv:GiveActiveItem(item("pickaxe"))
    say(e:CanDoAction(ACTIONS.MINE))
end)

case("stategraph events", function()
    local e = bare("a")
    local function note(name, result)
        return EventHandler(name, function(_, data)
            say(name, type(data))
            return result
        end)
    end
    local graph = StateGraph(
        "lab",
        { State({ name = "idle", events = { note("kept", true), note("passed") } }) },
        {
            note("kept"),
            note("passed"),
            EventHandler("clear", function()
                e.sg:ClearBufferedEvents()
                e.sg:PushEvent("kept")
            end),
        },
        "idle"
    )
    e.sg = StateGraphInstance(graph, e)
    e.sg:GoToState("idle")
    e.sg:HandleEvent("kept")
    e.sg:HandleEvent("passed", 1)
    e.sg:HandleEvent("none")
    e.sg:PushEvent("clear")
    e.sg:PushEvent("passed")
    e.sg:HandleEvents()
    say(#e.sg.bufferedevents)
    e.sg:HandleEvents()
    say(#e.sg.bufferedevents)
end)

case("ConstructAdjectivedName", function()
    USE_PREFIX.Lab, USE_PREFIX.Odd, USE_PREFIX.Own, USE_PREFIX.Shy = false, true, always("Whole"), always(false)
    for _, adjective in ipairs({ "Big", "Odd", "Own", "Shy" }) do
        say(ConstructAdjectivedName(nil, "Lab", adjective))
    end
    say(fails(ConstructAdjectivedName, { prefab = "lab_none" }, nil, "Big"))
end)

case("HasAdjacentTileFiltered", function()
    local seen = 0
    say(
        TheWorld.Map:HasAdjacentTileFiltered(
            5,
            5,
            function(tile) seen = seen + (type(tile) == "number" and 1 or 0) end
        ),
        seen,
        TheWorld.Map:HasAdjacentTileFiltered(5, 5, always(1))
    )
end)

case("controller without a cursor item or reticule", function()
    local Controller = require("components/playercontroller")
    local c = { actionrepeatfunction = print, GetCursorInventoryObject = always() }
    Controller.DoControllerUseItemOnSelfFromInvTile(c)
    say(c.actionrepeatfunction, fails(Controller.EchoReticuleAt, c, 0, 0, 0))
end)

case("beeguard joins a player", function()
    local bee, queen = item("beeguard"), tagged("queen", "player", "leader")
    double("MakeGenericCommander", queen)
    bee:AddToArmy(queen)
    say(bee.components.follower:GetLeader())
    bee:AddToArmy((bare("other")))
    say(bee.components.follower)
end)

case("FindClosestEntity", function()
    local e = tagged("a", "t")
    tagged("hidden", "t", nil, 1):Hide()
    tagged("ghost", "t", nil, 2):AddTag("playerghost")
    tagged("near", "t", nil, 3)
    tagged("far", "t", nil, 4)
    say(FindClosestEntity(e, 5, true, { "t" }, nil, nil, spy("test", true)))
    say(FindClosestEntity(e, 3, true, { "t" }))
    say(FindClosestEntity(nil, 3))
end)

case("basic_init_fn", function()
    local floater = double("SwitchToDefaultAnim SwitchToFloatAnim", { IsFloating = always(true) })
    local parts =
        { inventoryitem = double("ChangeImageName"), container = { IsOpen = always(true) }, floater = floater }
    basic_init_fn(
        { AnimState = double("SetSkin"), GetSkinName = always("skin"), components = parts },
        "new",
        "old",
        string.upper
    )
end)

case("entity.AddComponent twice", function()
    local e, t = bare("a", "timer")
    say(e:AddComponent("timer") == t, e:AddComponent("Timer") == t, e:GetComponentName(t), e:GetComponentName({}))
    e:RemoveComponent("nothing")
    e:RemoveComponent("timer")
    say(e:AddComponent("timer") == t)
end)

case("entity.GetSaveRecord rounding", function()
    local e, _, f = bare("a", "workable finiteuses")
    e.Transform:SetPosition(1.23456, 0.0004, -1.23456)
    say(e:GetSaveRecord())
    f:Use()
    e.OnSave = function(_, data)
        data.mine = 1
        return { 7 }
    end
    say(e:GetPersistData())
end)
