-- Things that are switched, used, traded, repaired, deployed, read or cast.
local T = require("support/items")
local hero, foe = T.thing("hero", "inventory"), T.thing("foe")

local trader = T.subject("trader", "inventory")
trader:SetOnAccept(T.spy("onaccept"))
trader:SetOnRefuse(T.spy("onrefuse"))
trader:SetAcceptTest(T.spy("wants", false))
trader:AcceptGift(hero, T.stack("flint", 3))
trader:SetAcceptTest(T.spy("wants", true))
trader:AcceptGift(hero, T.stack("flint", 3))
trader.deleteitemonaccept, trader.acceptnontradable = false, true
trader:AcceptGift(hero, T.stack("flint", 3), 2)
trader:SetAbleToAcceptTest(T.spy("able", false, "FULL"))
trader:AbleToAccept(foe, hero)
trader:Disable()
trader:AbleToAccept(foe, hero)

local machine, it = T.subject("machine")
machine.turnonfn, machine.turnofffn, machine.cooldowntime = T.spy("on"), T.spy("off"), 0.5
machine:TurnOn()
T.ask(machine, "machine:CanInteract", "machine:OnSave")
T.wait(0.6)
machine:SetGroundOnlyMachine(true)
machine:OnLoad({ ison = false })
machine:StopCooldown()
machine.enabled = false
T.detach(it, "machine")

local lever
lever, it = T.subject("activatable")
lever:DoActivate(hero)
lever.standingaction, lever.quickaction, lever.forcerightclickaction, lever.forcenopickupaction = true, true, true, true
lever:CanActivate(hero)
lever.OnActivate = T.spy("activate", false, "STUCK")
lever:DoActivate(hero)
lever.OnActivate = T.spy("activate", true)
lever:DoActivate(hero)
lever:CanActivate(hero)
T.detach(it, "activatable")

local useable = T.subject("useableitem")
useable:SetOnUseFn(T.spy("use"))
useable:SetOnStopUseFn(T.spy("stop"))
useable.stopuseevents = T.spy("events")
useable:CanInteract(hero)
useable:StartUsingItem()
useable:StopUsingItem()
useable:SetOnUseFn(T.spy("use", false))
useable:StartUsingItem()

local repairable
repairable, it = T.subject("repairable", "workable")
local patch = T.thing("patch", "repairer")
local repairer = T.traced(patch, "repairer")
repairer.repairmaterial, repairer.workrepairvalue = MATERIALS.STONE, 2
repairer.healthrepairvalue, repairer.perishrepairpercent, repairer.finiteusesrepairvalue = 5, 0.1, 5
repairable:Repair(hero, patch)
repairable.repairmaterial, repairable.onrepaired = MATERIALS.STONE, T.spy("onrepaired")
it.components.workable:SetMaxWork(10)
it.components.workable:SetWorkLeft(10)
repairable:Repair(hero, patch)
it.components.workable:SetWorkLeft(5)
T.say("damaged", T.tags(it))
repairable:NeedsRepairs()
repairable:Repair(hero, patch)
T.say("repaired", it.components.workable.workleft, patch)
T.detach(it, "repairable")
repairable, it = T.subject("repairable", "finiteuses")
repairable.repairmaterial = MATERIALS.WOOD
it.components.finiteuses:Use(20)
T.say("worn", T.tags(it))

local upgradeable
upgradeable, it = T.subject("upgradeable")
upgradeable.upgradesperstage, upgradeable.numstages = 2, 2
upgradeable.onstageadvancefn = T.spy("advance")
upgradeable:SetOnUpgradeFn(T.spy("upgrade"))
local kit = T.thing("kit", "upgrader")
T.traced(kit, "upgrader"):CanUpgrade(it, hero)
hero:AddTag("default_upgradeuser")
T.traced(kit, "upgrader"):CanUpgrade(it, hero)
upgradeable:Upgrade(kit, hero)
upgradeable:Upgrade(T.thing("kit", "upgrader"), hero)
T.ask(upgradeable, "upgradeable:CanUpgrade", "upgradeable:OnSave")

local deployable
deployable, it = T.subject("deployable", "inventoryitem")
deployable.ondeploy = T.spy("ondeploy")
deployable:SetDeploySpacing(DEPLOYSPACING.LESS)
deployable:DeploySpacingRadius()
deployable:Deploy(Vector3(40, 0, 40), hero, 90)
deployable.restrictedtag = "mason"
deployable:Deploy(Vector3(40, 0, 40), hero)
deployable.restrictedtag = nil
deployable:SetDeployMode(DEPLOYMODE.CUSTOM)
deployable:CanDeploy(Vector3(40, 0, 40))
it._custom_candeploy_fn = T.spy("custom", false, "WET")
deployable:Deploy(Vector3(40, 0, 40), hero, 90)
T.detach(it, "deployable")

local caster
caster, it = T.subject("spellcaster")
caster.canusefrominventory = true
caster:CanCast(hero)
caster:SetSpellFn(T.spy("spell"))
caster:SetOnSpellCastFn(T.spy("oncast"))
caster:CanCast(hero)
caster:CanCast(hero, foe)
caster:CanCast(hero, nil, Vector3(5, 0, 5))
for _, flag in ipairs({ "canuseontargets", "canuseonpoint", "canuseonpoint_water", "quickcast", "veryquickcast",
    "canonlyuseonrecipes", "canonlyuseonlocomotors", "canonlyuseonlocomotorspvp", "canonlyuseonworkable",
    "canonlyuseoncombat" }) do
    caster[flag] = true
    T.say(flag, it.components.spellcaster:CanCast(hero, foe))
end
caster:CanCast(hero, nil, Vector3(5, 0, 5))
caster:CastSpell(foe, nil, hero)
caster:SetCanCastFn(T.spy("cancast", true))
caster:CanCast(hero, foe)
caster:SetCanCastFn(T.spy("cancast", false, "WHY"))
caster:CanCast(hero, foe)
caster:CanCast(hero, nil, Vector3(5, 0, 5))
caster:SetSpellType("shadow")
caster:CanCast(hero)

local reader = T.subject("reader")
local book = T.thing("book", "book", "finiteuses")
book.components.book:SetOnRead(T.spy("read", true))
book.components.book:SetOnPeruse(T.spy("peruse", false, "DULL"))
reader:SetOnReadFn(T.spy("onread"))
reader:Read(book)
reader:SetAspiringBookworm(true)
reader:Read(book)
reader:Read(foe)

local station
station, it = T.subject("prototyper")
for _, name in ipairs({ "onturnon", "onturnoff", "onturnonfordoer", "onturnofffordoer", "onactivate" }) do
    station[name] = T.spy(name)
end
local visitor = T.thing("visitor")
station:TurnOn(hero)
station:TurnOn(visitor)
station:Activate(hero, AllRecipes.axe)
station:TurnOff(hero)
visitor:Remove()
T.detach(it, "prototyper")

local lighter = T.subject("lighter")
lighter:SetOnLightFn(T.spy("onlight"))
lighter:Light(foe, hero)
local kindling = T.thing("kindling")
kindling.components.burnable = { Ignite = T.spy("ignite") }
lighter:Light(kindling, hero)

local bait
bait, it = T.subject("bait", "inventoryitem")
it:PushEvent("onstolen", { thief = hero })
bait.trap = { BaitTaken = T.spy("taken"), RemoveBait = T.spy("removed") }
for _, event in ipairs({ "onstolen", "oneaten", "onpickup" }) do it:PushEvent(event, { thief = foe, eater = foe }) end
bait:IsFree()

local horn
horn, it = T.subject("instrument")
it.Transform:SetPosition(200, 0, 0)
foe.Transform:SetPosition(202, 0, 0)
visitor = T.thing("musician")
visitor.Transform:SetPosition(201, 0, 0)
horn:SetOnHeardFn(T.spy("heard"))
horn:SetOnPlayedFn(T.spy("played"))
horn:SetOnFinishedPlayingFn(T.spy("finished"))
horn:Play(visitor)

local bundle
bundle, it = T.subject("unwrappable")
bundle:SetOnWrappedFn(T.spy("wrapped"))
bundle:SetOnUnwrappedFn(T.spy("unwrapped"))
it.Transform:SetPosition(300, 0, 0)
bundle:WrapItems({ T.watch(T.stack("flint", 3)), "log" }, hero)
T.say("holds", #it.components.unwrappable:OnSave().items)
bundle:Unwrap()
T.say("on the ground", #TheSim:FindEntities(300, 0, 0, 4, { "_inventoryitem" }))

local gate
gate, it = T.subject("teleporter")
local exit = T.thing("exit", "teleporter")
exit.Transform:SetPosition(-100, 0, 50)
exit.components.teleporter.offset = 0
exit.components.teleporter.onActivateByOther = T.spy("byother")
gate.onActivate = T.spy("onactivate")
gate:Activate(foe)
gate:Target(exit)
gate:Activate(foe)
T.say("arrived", foe:GetPosition())
gate:Activate(T.thing("parcel", "inventoryitem"))
gate:IsTargetBusy()
T.wait(3)
T.wait(1)
gate:IsTargetBusy()
gate:SetEnabled(false)
T.say("saved", it.components.teleporter:OnSave().target == exit.GUID)

local bed
bed, it = T.subject("sleepingbag")
local sleeper = T.thing("sleeper", "sleepingbaguser")
sleeper.sg = { HasStateTag = function() return false end, GoToState = T.spy("state"), statemem = {} }
bed.onsleep, bed.onwake = T.spy("onsleep"), T.spy("onwake")
bed:DoSleep(sleeper)
T.say("in bed", sleeper.sleepingbag, bed:InUse())
bed:DoWakeUp(true)
bed.healthsleep = false
T.detach(it, "sleepingbag")

local source = T.subject("watersource")
source.onusefn = T.spy("onuse")
source:Use()
source.available = false
local spin = T.subject("savedrotation")
spin:OnSave()
spin.inst.Transform:SetRotation(30)
spin:OnSave()
spin:LoadPostPass({}, { rotation = 45 })
spin:OnSave()
local fold = T.subject("portablestructure")
fold:SetOnDismantleFn(T.spy("dismantle"))
fold:Dismantle(hero)
