-- Edges of components.
local Cases = require("support/cases")
local case, say, spy, always, watch, tags = Cases.case, Cases.say, Cases.spy, Cases.always, Cases.watch, Cases.tags
local bare, item, fighter, tagged, ground, fails =
    Cases.bare, Cases.item, Cases.fighter, Cases.tagged, Cases.ground, Cases.fails
local double, state, with = Cases.double, Cases.state, Cases.with

case("tool tags and removal", function()
    local e, t = bare("a", "tool")
    t:SetAction(ACTIONS.CHOP)
    t:SetAction(ACTIONS.MINE, 0)
    tags(e, "tool CHOP_tool MINE_tool")
    say(
        t:GetEffectiveness(ACTIONS.CHOP),
        t:GetEffectiveness(ACTIONS.DIG),
        t:CanDoAction(ACTIONS.MINE),
        t:CanDoAction(nil),
        fails(t.SetAction, t, ACTIONS.EAT)
    )
    say(t:CanDoToughWork())
    t:EnableToughWork()
    say(t:CanDoToughWork())
    t:EnableToughWork(false)
    say(t.tough)
    e:RemoveComponent("tool")
    tags(e, "tool CHOP_tool MINE_tool")
end)

case("tool breaks", function()
    local e = bare("a", "tool inventoryitem")
    local o, inv = bare("o", "inventory")
    watch(o, "toolbroke")
    local function wear(percent)
        say(percent)
        e:PushEvent("percentusedchange", { percent = percent })
    end
    wear(0)
    inv:GiveItem(e)
    wear(0.1)
    wear(nil)
    wear(0)
    wear(-1)
    e:AddComponent("rechargeable")
    wear(0)
    e:RemoveComponent("rechargeable")
    e:RemoveComponent("tool")
    wear(0)
end)

case("trader takes gifts", function()
    local e, t, inv = bare("a", "trader inventory")
    local g, pack = bare("g", "inventory")
    local wood = item("log", 5)
    pack:GiveItem(wood)
    watch(e, "trade")
    t:SetOnAccept(spy("accept"))
    t:SetOnRefuse(spy("refuse"))
    t:SetAcceptTest(spy("wants"))
    say(t:AcceptGift(g, wood))
    t:SetAcceptTest(nil)
    say(t:AcceptGift(g, wood))
    t.deleteitemonaccept = false
    say(t:AcceptGift(nil, wood, 9), inv.itemslots, pack.itemslots)
    t:Disable()
    say(t:AcceptGift(g, wood), t:WantsToAccept(wood), t:IsAcceptingStacks())
end)

case("trader notices a giver", function()
    local e, t = bare("a", "trader")
    local g = bare("g")
    say(t:IsTryingToTradeWithMe(g))
    for _, id in ipairs({ "GIVE", "GIVETOPLAYER", "GIVEALLTOPLAYER", "FEED" }) do
        with(g, "bufferedaction", BufferedAction(g, e, ACTIONS[id]), function() say(t:IsTryingToTradeWithMe(g)) end)
    end
    with(
        g.components,
        "playercontroller",
        { GetRemoteInteraction = always(ACTIONS.GIVE, e) },
        function() say(t:IsTryingToTradeWithMe(g)) end
    )
end)

case("freezable chills and wears off", function()
    local e, f = bare("a", "freezable")
    f:SetResistance(3)
    f:SetDefaultWearOffTime(0.2)
    watch(e, "freeze onthaw unfreeze")
    f:AddColdness(-1)
    say(f.coldness, f:GetTimeToWearOff())
    f:AddColdness(1.5)
    say(e.AnimState:GetAddColour())
    Lab.run(0.3)
    say(f.coldness)
    Lab.run(0.3)
    say(f.coldness)
    f:AddColdness(4, 0.1, true)
    say(f.state, f.coldness)
    Lab.run(0.2)
    say(f.state, f.coldness, f:IsFrozen(), f:IsThawing())
    Lab.run(0.3)
    say(f.state, e.AnimState:GetAddColour())
end)

case("freezable held back", function()
    local e, f = bare("a", "freezable")
    with(e, "sg", state("nofreeze"), function()
        f:AddColdness(5)
        say(f.state, f.coldness)
    end)
    with(e, "sg", state("idle"), function()
        f:AddColdness(5, nil, true)
        say(f.state, f.coldness)
    end)
    e:Hide()
    f:AddColdness(5)
    say(f.state, f.coldness)
    e:Show()
    f:SetRedirectFn(spy("redirect", true))
    f:AddColdness(1, 2, false)
    say(f.coldness)
end)

case("freezable breaks under blows", function()
    local e, f = bare("a", "freezable")
    f.damagetobreak, f.onfreezefn = 10, spy("frozen")
    watch(e, "freeze unfreeze")
    f:AddShatterFX("flint", Vector3(1, 2, 3))
    f:Freeze()
    f:Freeze()
    e:PushEvent("attacked", { damage = -6 })
    say(f.damagetotal)
    e:PushEvent("attacked", { damage = 4 })
    say(f.state, f.damagetotal, e.children, next(e.children):GetPosition())
end)

case("pollinator plants", function()
    local e, p = bare("a", "pollinator")
    p.collectcount, p.target = 1, e
    local x, y = item("flint"), item("flint")
    x:AddTag("flower")
    y:AddTag("flower")
    p:Pollinate(e)
    p:Pollinate(nil)
    say(p.target)
    p:Pollinate(x)
    p:Pollinate(x)
    p:CreateFlower()
    say(p.target, #p.flowers, p:HasCollectedEnough())
    p:Pollinate(y)
    p:CreateFlower()
    say(p.flowers, ground("flint"))
    e:RemoveComponent("pollinator")
    tags(e, "pollinator")
end)

case("farmtiller", function()
    local e, t = bare("a", "farmtiller")
    watch(e, "tilling")
    local map = double("CollapseSoilAtPoint", {
        CanTillSoilAtPoint = function(_, ...)
            say(...)
            return ... == 1
        end,
    })
    with(TheWorld, "Map", map, function()
        with(_G, "SpawnPrefab", function(name)
            say(name)
            return { Transform = double("SetPosition") }
        end, function()
            say(t:Till(Vector3(2, 5, 3), e))
            say(t:Till(Vector3(1, 5, 3), e))
            say(t:Till(Vector3(1, 0, 0)))
        end)
    end)
end)

case("kitcoonden", function()
    local e, d = bare("a", "kitcoonden")
    local x, y = bare("x"), bare("y")
    d.OnAddKitcoon, d.OnRemoveKitcoon = spy("add"), spy("remove")
    d:AddKitcoon(x, e)
    d:AddKitcoon(x)
    d:RemoveKitcoon(y)
    d:AddKitcoon(y)
    say(d.kitcoons, d.num_kitcoons)
    x:Remove()
    d:RemoveAllKitcoons()
    d:AddKitcoon(y)
    e:RemoveComponent("kitcoonden")
    y:Remove()
    say(d.num_kitcoons)
end)

case("epicscare", function()
    local e, s = bare("a", "epicscare combat")
    local hidden, big, dead = fighter("hidden", 1), fighter("big", 2), fighter("dead", 3)
    hidden:Hide()
    big:AddTag("epic")
    dead.components.health.currenthealth = 0
    for _, other in ipairs({
        e,
        hidden,
        big,
        dead,
        fighter("near", 4),
        tagged("walker", "locomotor", nil, 5),
        (bare("rock")),
        (fighter("far", 16)),
    }) do
        watch(other, "epicscare")
    end
    s:Scare()
    s:SetRange(4.5)
    s:Scare(0)
end)

case("book read and perused", function()
    local _, b, uses = bare("a", "book finiteuses")
    local r = bare("r", "reader")
    r.components.reader:SetSanityPenaltyMultiplier(2)
    with(r.components, "sanity", double("DoDelta"), function()
        say(b:OnRead(r))
        b:SetReadSanity(-5)
        b:SetPeruseSanity(3)
        b:SetOnRead(always(false, "NO"))
        say(b:OnRead(r))
        b:SetOnRead(always(true, "YES"))
        b:SetFx("flint")
        say(b:OnRead(r))
        b:SetOnPeruse(always(1, "YES"))
        say(b:OnPeruse(r))
        say(uses.current, b.fxmount, ground("flint"))
    end)
end)

case("homeseeker", function()
    local e, h = bare("a", "homeseeker")
    local old, home = bare("old"), bare("home", "burnable", 8)
    e.PushBufferedAction = function(_, act) say(act.action, act.target) end
    h:GoHome()
    say(h:HasHome(), h:GetHomePos(), h:GetHomeDirectTravelTime())
    h:SetHome(old)
    h:SetHome(home)
    old:Remove()
    h:GoHome()
    say(h:HasHome(), h:GetHomePos(), h:GetHomeDirectTravelTime())
    home.components.burnable:Ignite()
    say(h:HasHome())
    home:Remove()
    say(h.home, e.components.homeseeker)
end)

case("useableitem", function()
    local e, u = bare("a", "useableitem")
    u.stopuseevents = spy("events")
    u:SetOnStopUseFn(function() say(u.inuse) end)
    say(u:CanInteract())
    u:SetOnUseFn(function()
        tags(e, "inuse")
        return false
    end)
    say(u:StartUsingItem())
    u:SetOnUseFn(always())
    say(u:StartUsingItem())
    u:StopUsingItem()
    tags(e, "inuse")
end)

case("prototyper users", function()
    local _, p = bare("a", "prototyper")
    local x, y = bare("x"), bare("y")
    p.onturnonfordoer, p.onturnofffordoer = spy("hello"), spy("bye")
    p.onturnon, p.onturnoff = function() say("on", p.on) end, function() say("off", p.on) end
    p:TurnOn(x)
    p:TurnOn(x)
    p:TurnOn(y)
    p:TurnOff(x)
    p:TurnOff(x)
    y:Remove()
    say(p.on, p.doers, p:GetTechTrees() ~= p.trees)
end)

case("activatable", function()
    local e, a = bare("a", "activatable")
    local names = "inactive standingactivation quickactivation activatable_forceright activatable_forcenopickup"
    watch(e, "onactivated")
    say(a:DoActivate(e), a:CanActivate())
    a.OnActivate = always(false, "NO")
    say(a:DoActivate(e))
    say(a:CanActivate())
    a.OnActivate = always(true)
    say(a:DoActivate(e))
    a.CanActivateFn = always(1, 2, 3)
    say((a:CanActivate()))
    a.standingaction, a.quickaction, a.forcerightclickaction, a.forcenopickupaction = true, true, true, true
    tags(e, names)
    e:RemoveComponent("activatable")
    tags(e, names)
end)

case("finiteuses runs out", function()
    local e, f = bare("a", "finiteuses")
    watch(e, "percentusedchange")
    f:SetOnFinished(function()
        say("finished", f.current)
        tags(e, "usesdepleted")
    end)
    f:Use(120)
    f:Use()
    f:Repair(500)
    tags(e, "usesdepleted")
    f:SetPercent(2)
    f:SetConsumption(ACTIONS.MINE, 4)
    say(f.consumption)
    f:OnUsedAsItem(ACTIONS.CHOP)
    local d, skill = bare("d", "efficientuser")
    skill:AddMultiplier(ACTIONS.MINE, 0.5, d)
    f:SetModifyUseConsumption(spy("modify"))
    f:OnUsedAsItem(ACTIONS.MINE, d, d)
end)

case("equippable dapperness and restrictions", function()
    local e, _, q = bare("a", "inventoryitem equippable")
    local merm, p = tagged("m", "merm"), tagged("p", "player")
    q.dapperness, q.flipdapperonmerms = 2, true
    say(q:GetDapperness(), q:GetDapperness(merm))
    e.GetIsWet = always(true)
    q:SetDappernessFn(spy("dapper", 5))
    say(q:GetDapperness(merm), q:GetDapperness(merm, true))
    q.restrictedtag = "x"
    say(q:IsRestricted(merm), q:IsRestricted(p))
    q.restrictedtag = ""
    say(q:IsRestricted(p), q:GetEquippedMoisture())
    q:SetPreventUnequipping(1)
    say(q:ShouldPreventUnequipping(), e.replica.equippable:ShouldPreventUnequipping())
    e:Remove()
    say(q.preventunequipping)
end)

case("fishable restocks", function()
    local e, f = bare("a", "fishable")
    f:AddFish("flint")
    f:SetRespawnTime(0.2)
    local fish = f:HookFish()
    f:HookFish()
    say(f:RemoveFish(e), f:RemoveFish(fish), fish.parent, f:OnSave())
    Lab.run(0.3)
    say(f:GetFishPercent())
    Lab.run(0.3)
    say(f:OnSave(), f.respawntask)
    f:Freeze()
    tags(e, "fishable")
    f:Unfreeze()
    tags(e, "fishable")
end)

case("health.OnLoad kinds of data", function()
    for _, data in ipairs({
        {},
        { penalty = 0.25 },
        { penalty = 1 },
        { health = 0, percent = 1 },
        { health = 500, invincible = true },
        { percent = 0.5, penalty = 0.25 },
    }) do
        local e, h = bare("a", "health")
        watch(e, "healthdelta death")
        h:OnLoad(data)
        say(h.currenthealth, h.penalty, h.invincible)
    end
end)

case("hunger.DoDec", function()
    local e, h = bare("a", "hunger")
    h.hungerrate, h.burnrate, h.hurtrate = 2, 3, 4
    h.burnratemodifiers:SetModifier("x", 0.5)
    h:DoDec(2)
    say(h.current)
    h.current = 0
    with(e.components, "health", double("DoDelta"), function()
        h:DoDec(2)
        h:DoDec(2, true)
        h.overridestarvefn = spy("starve")
        h:DoDec(2)
        h:Pause()
        h:DoDec(3)
    end)
end)

case("deployable.Deploy", function()
    local e, _, d = bare("a", "inventoryitem deployable")
    local o = bare("o")
    watch(o, "deployitem")
    e:AddTag("deployedplant")
    d.CanDeploy = always(false, "NO")
    say(d:Deploy(Vector3(1, 0, 1), o))
    o:ListenForEvent("itemplanted", function(_, data) say(data) end, TheWorld)
    d.CanDeploy = always(true)
    d.ondeploy = function(...)
        say(...)
        e:Remove()
    end
    say(d:Deploy(Vector3(1, 0, 1), o))
end)

case("combat.ShouldRecoil and TryAttack", function()
    local e, c = fighter("a")
    say(c:ShouldRecoil(nil, nil, 2))
    c.tough = true
    say(c:ShouldRecoil(nil, e, 2))
    say(c:ShouldRecoil(tagged("w", "toughfighter"), nil, 2))
    for _, fn in ipairs({ always(), always(1), always(true, 5), always(false), always(false, 0) }) do
        c.shouldrecoilfn = fn
        say(c:ShouldRecoil(nil, nil, 2))
    end
    watch(e, "doattack")
    with(e, "sg", state("attack"), function() say(c:TryAttack()) end)
    with(e, "sg", state("idle"), function()
        say(c:TryAttack())
        say(c:TryAttack((fighter("b", 1))))
    end)
end)

case("builder.MakeRecipe", function()
    local e = bare("a")
    local make = require("components/builder").MakeRecipe
    local b = { inst = e, IsBuildBuffered = always(false), HasIngredients = always(false) }
    local recipe = { name = "axe", build_distance = 3 }
    watch(e, "makerecipe")
    with(e, "sg", state("falling"), function() say(make(b, recipe)) end)
    local legs = double(
        "Stop",
        {
            PushAction = function(_, act, run)
                say(
                    act.action,
                    act.recipe,
                    act.distance,
                    act.rotation,
                    act.skin,
                    act:GetActionPoint(),
                    #act.onsuccess,
                    run
                )
            end,
        }
    )
    with(e, "sg", state("idle"), function()
        with(e.components, "locomotor", legs, function()
            say(make(b, nil), make(b, recipe))
            b.IsBuildBuffered = always(true)
            say(make(b, recipe))
            say(make(b, recipe, Vector3(1, 0, 2), 90, "skin", print))
        end)
    end)
end)

case("inventory.FindItem", function()
    local _, inv = bare("a", "inventory")
    local pack = item("backpack")
    inv:Equip(pack)
    inv:Equip(item("axe"))
    inv:GiveItem(item("log"))
    inv:GiveActiveItem(item("flint"))
    pack.components.container:GiveItem(item("rocks"))
    say(
        inv:FindItem(spy("test")),
        inv:FindItem(always(true)),
        inv:FindItem(function(it) return it.prefab == "rocks" end)
    )
end)

case("fueled first period", function()
    local e, f = bare("a", "fueled")
    f.maxfuel = 10
    f:InitializeFuelLevel(10)
    f.firstperiod, f.firstperiodfull, f.rate = 2, 3, 2
    f:SetUpdateFn(function() say(f.currentfuel, f.consuming) end)
    f:DoUpdate(1)
    f:StartConsuming()
    local task = f.task
    f:StartConsuming()
    say(f.firstperioddt, f.task == task)
    f:StopConsuming()
    f:DoDelta(-1)
    f:StartConsuming()
    say(f.firstperioddt)
    f:DoUpdate(9)
    tags(e, "fueldepleted")
end)

case("sleeper.AddSleepiness", function()
    local _, s = bare("a", "sleeper")
    s.GoToSleep = function(_, time) say("sleep", time) end
    s:SetResistance(0.25)
    s:AddSleepiness(-1)
    say(s.sleepiness, s.wearofftask ~= nil)
    s:AddSleepiness(1.25, 7)
    say("wait")
    Lab.run(0.4)
    s:AddSleepiness(1, 8)
end)

case("temperature.SetTemperature", function()
    local e, t = bare("a", "temperature")
    watch(e, "startfreezing stopfreezing startoverheating stopoverheating temperaturedelta")
    for _, value in ipairs({ 0, -1, 500, 70, 70 }) do
        t:SetTemperature(value)
    end
end)

case("complexprojectile.OnUpdate", function()
    local e, p = bare("a", "complexprojectile")
    p.velocity, p.gravity, p.Hit = Vector3(1, 2, 0), -10, function() say("hit") end
    with(e, "Physics", double("SetMotorVel"), function()
        p:OnUpdate(0.2)
        p:OnUpdate(0.1)
        e.Transform:SetPosition(0, 0.1, 0)
        p:OnUpdate(0.1)
        p.onupdatefn = spy("own", true)
        p:OnUpdate(1)
    end)
end)

case("blinkstaff.SpawnEffect", function()
    local e, b = bare("a", "blinkstaff", 3)
    with(_G, "SpawnPrefab", function(name)
        say(name)
        return { Transform = double("SetPosition") }
    end, function()
        b:SpawnEffect(e)
        b:SetFX("front", "back")
        b:SpawnEffect(e)
    end)
end)

case("container.WidgetSetup", function()
    local _, c = bare("a", "container")
    c:WidgetSetup("nothing")
    say(c.numslots)
    c:WidgetSetup(nil, { widget = { slotpos = { Vector3(), Vector3() } }, type = "chest", own = 1 })
    say(c.numslots, c.type, c.own, fails(function() c.type = "pack" end))
end)

case("follower.EnableLeashing", function()
    local e, f = bare("a", "follower")
    watch(e, "startleashing")
    f:EnableLeashing()
    f:DisableLeashing()
    f:SetLeader((bare("l", "leader")))
    f:EnableLeashing()
    say(f.noleashing)
    f:DisableLeashing()
    f:SetLeader((bare("bone", "leader inventoryitem")))
    f:EnableLeashing()
    f:EnableLeashing()
end)

case("combat.ShareTarget", function()
    local _, c = fighter("a")
    local foe = fighter("foe", 50)
    fighter("dead", 1).components.health.currenthealth = 0
    for i, answer in ipairs({ false, true, true }) do
        fighter("h" .. i, i + 1).components.combat.SuggestTarget = spy("suggest", answer)
    end
    c:ShareTarget(foe, 9, nil, 0)
    c:ShareTarget(foe, 9, spy("test", true), 1)
    c:ShareTarget(foe, 9, nil, 5, { "none" })
end)

case("inventoryitem.OnPickup smouldering", function()
    local e, it, b = bare("a", "inventoryitem burnable")
    local p = tagged("p", "player")
    watch(e, "onpickup")
    watch(p, "burnt")
    b:StartWildfire()
    it:SetOnPickupFn(spy("picked", 7))
    with(
        p.components,
        "health",
        double("DoFireDamage"),
        function() say(it:OnPickup(p, Vector3(1, 0, 0)), it.isnew, b:IsSmoldering()) end
    )
end)

case("DefaultBurntFn", function()
    local wood = item("log", 7)
    wood:AddComponent("growable")
    double("SetWorkLeft", wood:AddComponent("workable"))
    DefaultBurntFn(wood)
    say(wood:IsValid(), wood.components.growable, ground("ash"))
end)

case("areaaware watches tiles", function()
    local e, a = bare("a", "areaaware")
    local tile = TheWorld.Map:GetTileAtPoint(0, 0, 0)
    e:ListenForEvent("on_" .. INVERTED_WORLD_TILES[tile] .. "_tile", spy("tile"))
    a:StartWatchingTile(tile)
    a:UpdatePosition(0, 0, 0)
    a:UpdatePosition(0, 0, 0)
    a:UpdatePosition(9999, 0, 0)
end)

case("sleepingbaguser.DoSleep", function()
    local _, user = bare("a", "sleepingbaguser")
    local bed, bag = bare("bed", "sleepingbag")
    bag.tick_period = 0.2
    double("SleepTick", user)
    user:DoSleep(bed)
    user:DoSleep(bed)
    Lab.run(0.5)
    say(user.bed)
end)
