local show = require("support/show")

local start = GetTick()
local function thing(label, ...)
    local inst = CreateEntity()
    inst.label = label
    for _, part in ipairs({ "Transform", "AnimState", "SoundEmitter", "Network" }) do
        inst.entity["Add" .. part](inst.entity)
    end
    for _, name in ipairs({ ... }) do inst:AddComponent(name) end
    return inst, inst.components[(...)]
end
local function noting(what)
    return function(...) show(("  %03d %s"):format(GetTick() - start, what), ...) end
end
local function listen(inst, events)
    start = GetTick()
    for event in events:gmatch("%S+") do inst:ListenForEvent(event, noting(event)) end
end

local pond, stock = thing("pond", "fishable")
local rod, fishing = thing("rod", "fishingrod", "finiteuses", "inventoryitem", "equippable")
local angler, pockets = thing("angler", "inventory")
pockets:Equip(rod)
package.loaded["stategraphs/SGangler"] = StateGraph("angler", { State({ name = "a", tags = { "fishing" } }) }, {}, "a")
angler:SetStateGraph("SGangler")
angler.Transform:SetPosition(3, 0, 0)
stock:AddFish("flint")
stock:SetRespawnTime(2)
fishing:SetWaitTimes(1, 11)
listen(angler, "fishingnibble fishingstrain fishingcatch fishingcollect fishingcancel fishingloserod")
for _, ending in ipairs({ "Reel", "Release", "wait" }) do
    fishing:StartFishing(pond, angler)
    fishing:WaitForFish()
    Lab.step(40)
    fishing:Hook()
    show(ending, stock.fishleft, rod.replica.fishingrod:HasHookedFish(), fishing.hookedfish.persists, stock:OnSave())
    if ending == "wait" then Lab.step(200) else fishing[ending](fishing) end
    if fishing:HasCaughtFish() then
        show("caught", fishing.caughtfish:GetPosition())
        fishing:Collect()
    end
    show("after", fishing:IsFishing(), stock.fishleft)
end
stock:Freeze()
show("frozen", pond:HasTag("fishable"), stock:IsFrozenOver())

CONSTRUCTION_PLANS.hut = { Ingredient("flint", 3), Ingredient("log", 1) }
local hut, site = thing("hut", "constructionsite")
local builder = thing("builder", "inventory")
hut.prefab = "hut"
site:SetOnConstructedFn(noting("constructed"))
site:OnStartConstruction(builder)
local flint = Lab.spawn("flint")
flint.components.stackable:SetStackSize(5)
show("building", site:IsBuilder(builder), hut.replica.constructionsite:IsBuilder(builder), site:AddMaterial("rocks", 2))
site:OnConstruct(builder, { flint })
show("part built", site:IsComplete(), site:GetSlotCount(1), flint:IsValid(), flint.inlimbo,
    flint.components.stackable:StackSize())
show("taken back", site:RemoveMaterial("flint"), site:OnSave(), site:HasBuilder())
site:ForceCompletion(builder)
show("built", site:IsComplete())
site:Disable()
show("disabled", hut.replica.constructionsite:IsEnabled(), site:OnSave(), #Lab.all("log"))
site:RemoveMaterial("flint")
site:Disable()
show("disabled unfinished", site:OnSave(), #Lab.all("log"))

local statue, heavy = thing("statue", "heavyobstaclephysics")
MakeHeavyObstaclePhysics(statue, 0.5)
statue.Transform:SetPosition(50, 0, 50)
heavy:SetRadius(0.5)
heavy:AddFallingStates()
heavy:SetOnPhysicsStateChangedFn(function(_, state) show("  becomes", state) end)
for _, event in ipairs({ "onputininventory", "ondropped", "startfalling", "stopfalling" }) do
    statue:PushEvent(event)
    Lab.step(20)
    show(event, heavy:GetPhysicsState(), statue.Physics:GetMass(), statue.Physics:GetCollisionGroup(),
        statue.Physics:GetCollisionMask())
end

local _, staff = thing("staff", "blinkstaff")
local caster = thing("caster", "health")
MakeCharacterPhysics(caster, 10, 0.5)
show("blink", staff:Blink(Vector3(-20, 0, 0), caster), caster.entity:IsVisible(), caster.components.health.invincible)
Lab.step(8)
show("arrived", caster:GetPosition(), caster.entity:IsVisible(), caster.components.health.invincible)

local ghost, fader = thing("ghost", "fader", "spawnfader")
listen(ghost, "spawnfaderin spawnfaderout")
show("fade", fader:Fade(0, 1, 0.11, noting("value"), noting("end")))
for _, fade in ipairs({ "FadeIn", "FadeOut" }) do
    ghost.components.spawnfader[fade](ghost.components.spawnfader)
    show(fade, ghost:HasTag("NOCLICK"))
    Lab.step(40)
    show("faded", ghost:HasTag("NOCLICK"))
end

local melon, scale = thing("melon", "weighable", "farmplanttendable", "furnituredecor", "lightningblocker")
scale.type = "veggie"
scale:Initialize(10, 20)
scale:SetWeight(12.567)
melon.components.farmplanttendable.ontendtofn = function() return true end
melon.components.lightningblocker:SetBlockRange(3)
show("melon", scale:GetWeightPercent(), scale:OnSave(), melon.components.farmplanttendable:TendTo(builder),
    melon:HasTags("weighable_veggie", "furnituredecor", "lightningblocker"), melon:HasTag("tendable_farmplant"))
