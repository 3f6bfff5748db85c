-- Edges of components where the game does what one would not guess.
local Cases = require("support/cases")
local case, say, spy, always, watch, tags = Cases.case, Cases.say, Cases.spy, Cases.always, Cases.watch, Cases.tags
local bare, item, box, tagged, ground, labels =
    Cases.bare, Cases.item, Cases.box, Cases.tagged, Cases.ground, Cases.labels
local fails, double, state, with, show = Cases.fails, Cases.double, Cases.state, Cases.with, Cases.show

local function bush()
    local e, p = bare("bush", "pickable")
    p:SetUp("berries", 100, 3)
    return e, p
end
local function den(count)
    local e, c = bare("den", "childspawner")
    c.childname = "flint"
    c:SetMaxChildren(count)
    return e, c
end
local function plant()
    local e, g = bare("a", "growable")
    g.stages = {}
    for i = 1, 3 do
        local function note(kind)
            return function(_, stage) say(kind .. i .. ":" .. show(stage)) end
        end
        g.stages[i] = { time = always(10.5), fn = note("set"), growfn = note("grow"), pregrowfn = note("pre") }
    end
    return e, g
end
case("trader refuses a mimic despite its own test", function()
    local _, t = bare("a", "trader")
    local fake = item("log")
    fake.components.itemmimic = {}
    t:SetAbleToAcceptTest(spy("test", true))
    say(t:AbleToAccept(fake))
    t.acceptsmimics = true
    say(t:AbleToAccept(fake, nil, 2))
end)

case("trader busy in a pocket", function()
    local e, t = bare("a", "trader inventoryitem")
    local _, inv = bare("o", "inventory")
    local wood = item("log")
    with(e, "sg", state("busy"), function()
        say(t:AbleToAccept(wood))
        inv:GiveItem(e)
        say(t:AbleToAccept(wood))
    end)
end)

case("freezable thaw is shortened twice", function()
    local _, f = bare("a", "freezable")
    f:SetExtraResist(1.25)
    f:Freeze(8)
    say(f:GetTimeToWearOff())
    f:Thaw(8)
    say(f:GetTimeToWearOff())
    f:SetExtraResist(-1)
    say(f.extraresist, f:OnSave())
end)

case("freezable keeps its tint when removed", function()
    local e, f = bare("a", "freezable")
    f:Freeze()
    e:RemoveComponent("freezable")
    tags(e, "freezable")
    say(e.AnimState:GetAddColour())
end)

case("freezable with a colour adder", function()
    local e, f = bare("a", "freezable")
    f:SetResistance(2)
    with(e.components, "colouradder", double("PushColour PopColour"), function()
        f:AddColdness(1)
        f:Reset()
    end)
end)

case("freezable extra resistance fades", function()
    local _, f = bare("a", "freezable")
    f:SetExtraResist(1)
    f:Freeze()
    f:Reset()
    f:SetDefaultWearOffTime(999)
    f:StartWearingOff()
    f.coldness = 1.95
    Lab.run(30.1)
    say(f.extraresist)
end)

case("pollinator counts rocks as crowding", function()
    local _, p = bare("a", "pollinator", 200)
    bare("r", nil, 201)
    bare("r", nil, 202)
    say(p:CheckFlowerDensity())
    for _, tag in ipairs({ "FX", "NOBLOCK", "INLIMBO", "DECOR" }) do
        tagged("r", tag, nil, 201)
    end
    say(p:CheckFlowerDensity())
    bare("r", nil, 203)
    say(p:CheckFlowerDensity())
end)

case("book with an odd reader", function()
    local _, b = bare("a", "book")
    local r = bare("r")
    b:SetFx("flint")
    say(b:OnRead(r), ground("flint"))
    with(r.components, "sanity", double("DoDelta"), function() say(fails(b.DoReadPenalties, b, r)) end)
end)

case("homeseeker with a home set by hand", function()
    local e, h = bare("a", "homeseeker")
    local old, home = bare("old"), bare("home")
    h:SetHome(old)
    h.home = home
    old:Remove()
    say(h.home, e.components.homeseeker ~= nil)
    home:Remove()
    say(h:HasHome())
end)

case("prototyper removed while in use", function()
    local e, p = bare("a", "prototyper")
    p.onturnofffordoer, p.onturnoff, p.onactivate = spy("bye"), spy("off"), spy("activate")
    p:TurnOn((bare("x")))
    with(e.components, "craftingstation", double("RecipeCrafted"), function() p:Activate(e, { name = "axe" }) end)
    e:RemoveComponent("prototyper")
    say(p.on, p.doers)
    tags(e, "prototyper")
end)

case("finiteuses tells a forge repairable", function()
    local e, f = bare("a", "finiteuses")
    with(e.components, "forgerepairable", double("SetRepairable"), function()
        f:Use()
        f:SetMaxUses(99)
    end)
end)

case("aoespell results", function()
    local e, s = bare("a", "aoespell")
    watch(e, "oncastaoespell")
    say(s:CanCast(e), s:CastSpell(e))
    for _, spell in ipairs({ always(), always(nil, "WHY"), always(false), always(7) }) do
        s:SetSpellFn(spell)
        say(s:CastSpell(e))
    end
end)

case("aoespell from a book", function()
    local e, s = bare("a", "aoespell spellbook")
    local o, inv = bare("o", "inventory")
    local here = Vector3(0, 0, 0)
    s:SetSpellFn(always())
    e.components.spellbook.CanBeUsedBy = always(true)
    say(s:CanCast(o, here))
    e:AddComponent("inventoryitem")
    say(s:CanCast(o, here))
    inv:GiveItem(e)
    say(s:CanCast(o, here))
    e:AddComponent("fueled")
    say(s:CanCast(o, here))
end)

case("equippable skill items on load, and removal", function()
    local e, _, q = bare("a", "inventoryitem equippable")
    local p = tagged("p", "player")
    q.restrictedtag, q.walkspeedmult, p.prefab = "nabbaguser", 2, "wortox"
    say(q:IsRestricted(p), q:IsRestricted_FromLoad(p))
    e:RemoveComponent("equippable")
    say(q.walkspeedmult, q.restrictedtag)
end)

case("fishable with an empty stock", function()
    local e, f = bare("a", "fishable")
    f:SetGetFishFn(spy("choose", "flint"))
    f.fishleft = 0
    local fish = f:HookFish(e)
    say(f.fishleft, fish.persists, fish.parent)
    f.fishleft = 12
    f:ReleaseFish(fish)
    say(f.fishleft, fish:IsValid())
end)

case("deployable.Deploy by nobody", function()
    local _, _, d = bare("a", "inventoryitem deployable")
    d.CanDeploy, d.ondeploy = always(true), spy("deploy")
    say(fails(d.Deploy, d, Vector3(1, 0, 1)))
end)

case("workable.ShouldRecoil", function()
    local _, w = bare("a", "workable")
    local pick, tool = bare("t", "tool")
    say(w:ShouldRecoil(nil, nil, 2))
    w.tough = true
    say(w:ShouldRecoil(nil, pick, 2))
    tool:EnableToughWork()
    say(w:ShouldRecoil(nil, pick, 2))
    say(w:ShouldRecoil(tagged("w", "toughworker"), nil, 2))
    say(w:ShouldRecoil(tagged("w", "explosive"), nil, 2))
    for _, fn in ipairs({ always(), always(1), always(true, 5), always(false), always(false, 0) }) do
        w.shouldrecoilfn = fn
        say(w:ShouldRecoil(nil, nil, 2))
    end
end)

case("sanity.OnLoad without a mode", function()
    local e, s = bare("a", "sanity")
    watch(e, "sanitydelta")
    s:OnLoad({ mode = 1, sane = false })
    say(s.mode, s.sane)
    s:OnLoad({ current = 40 })
    say(s.mode, s.current)
end)

case("fader.OnUpdate", function()
    local _, f = bare("a", "fader")
    f:Fade(0, 10, 1, spy("set"), function(_, value) say("end", value, f.numvals) end)
    f:OnUpdate(0.25)
    f:OnUpdate(2)
    say(f.numvals, f.values)
end)

case("inventory.ConsumeByName into overflow", function()
    local _, inv = bare("a", "inventory")
    local pack = item("backpack")
    inv:Equip(pack)
    inv:GiveItem(item("log", 2))
    inv:GiveActiveItem(item("log", 3))
    pack.components.container:GiveItem(item("log", 4))
    inv:ConsumeByName("log", 0)
    inv:ConsumeByName("log")
    say(inv:Has("log", 9))
    inv:ConsumeByName("log", 6)
    say(inv.activeitem, inv:Has("log", 0))
end)

case("container.GetCraftingIngredient reversed", function()
    local _, c = box(4)
    c.acceptsstacks = true
    for slot, count in ipairs({ 5, 2, 5 }) do
        local logs = item("log", count)
        labels[logs] = "slot" .. slot
        c:GiveItem(logs, slot)
    end
    say(
        c:GetCraftingIngredient("log", 4),
        c:GetCraftingIngredient("log", 4, true),
        c:GetItemByName("log", 6),
        c:GetItemByName("log", 0)
    )
end)

case("stackable.Put overflow or mismatch", function()
    local a, b, flint = item("log", 18), item("log", 5), item("flint")
    watch(a, "stacksizechange")
    watch(b, "stacksizechange")
    say(a.components.stackable:Put(b, Vector3(1, 0, 2)))
    say(a.components.stackable:Put(flint), flint:IsValid(), a.components.stackable:RoomLeft())
end)

case("lootdropper.DropLoot burnt", function()
    local e, l = bare("a", "lootdropper")
    e:AddTag("burnt")
    watch(e, "loot_prefab_spawned")
    l:DropLoot(nil, { "meat", "carrot", "log", "flint" })
    e:AddTag("structure")
    l:DropLoot(nil, { "flint" })
end)

case("pickable.Pick stuck or by nobody", function()
    local e, p = bush()
    p:SetOnPickedFn(spy("picked"))
    p:SetStuck(true)
    say(p:Pick(nil), p:OnSave())
    p:SetStuck(false)
    p.remove_when_picked = true
    say(p:Pick(nil))
    say(e:IsValid(), ground("berries"))
end)

case("sanity.SetInducedInsanity sources", function()
    local e, s = bare("a", "sanity")
    watch(e, "inducedinsanity goinsane gosane sanitydelta")
    s:SetInducedInsanity("x", true)
    s:SetInducedInsanity("y", true)
    s:SetInducedInsanity("x", false)
    say(s:GetPercent(), s:GetRealPercent())
    s:SetInducedInsanity("y", false)
    s:SetInducedInsanity("z", false)
end)

case("childspawner.ReleaseAllChildren", function()
    local _, c = den(2)
    c:SetVacateFn(spy("vacate"))
    c:SetSpawnedFn(spy("spawned"))
    c:SetOnTakeOwnershipFn(spy("own"))
    local t, h = bare("t", "health")
    h:SetInvincible(true)
    say(c:ReleaseAllChildren(t))
    say(c:ReleaseAllChildren(nil, "rocks"), c:SpawnChild(), c:IsFull())
    c:SetMaxChildren(1)
    say(c.childreninside, c:NumChildren())
end)

case("childspawner.LongUpdate regrows one", function()
    local _, c = den(3)
    c:SetRegenPeriod(10, 0)
    c:SetSpawnPeriod(50, 0)
    c.childreninside = 0
    c:LongUpdate(10)
    say(c.childreninside)
    c:LongUpdate(100)
    say(c.childreninside)
    c:StopRegen()
    c:StartSpawning()
    c:LongUpdate(1)
    say(c.childreninside, c.numchildrenoutside, c.timetonextspawn)
end)

case("growable.DoGrowth loops", function()
    local _, g = plant()
    g.loopstages, g.loopstages_start = true, 2
    g:SetStage(9)
    g:StartGrowing(-4)
    say(g.targettime - GetTime(), g:DoGrowth(true), g.stage)
    g.growonly = true
    say(g:DoGrowth(), g.stage, g:DoMagicGrowth())
end)
