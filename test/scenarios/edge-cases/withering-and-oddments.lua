-- Withering, and rarer calls of small components and utilities.
local T = require("support/items")

local function new(name, ...) return T.bare(...):AddComponent(name) end

local plant = new("witherable", "pickable")
plant:Enable(true)
T.say("enabled again", plant.task ~= nil, plant:OnSave() ~= nil)
plant:Start()
local wait = plant.task_to_time - GetTime()
T.say("waits whole seconds", math.abs(wait - math.floor(wait + 0.5)) < 1e-6)
plant:ForceWither()
T.say("withered, watching", plant.is_watching_rain, plant.delay_to_time ~= nil)
TheWorld:PushEvent("precipitationchanged", "rain")
T.say("in rain", plant.is_watching_rain == nil, plant.delay_to_time == nil)

plant = new("witherable")
plant:Protect(0.1)
plant:OnLoad({ protect_time_remaining = 0.1, withered = true })
T.say("loaded while protected", plant:IsWithered())
plant = new("witherable")
plant:OnLoad({ protect_time_remaining = -1 })
T.say("protection that is over", plant.protect_to_time - GetTime())

local wearer, pack = T.bare("inventory"), SpawnPrefab("backpack")
wearer.components.inventory:Equip(pack)
local opener = next(pack.children)
T.say("open", opener, opener.parent)
pack.components.container.currentuser = 5
pack.components.container:TakeActiveItemFromCountOfSlot(4, nil, wearer)
T.say("nothing to take", pack.components.container.currentuser)
pack:Remove()
T.say("removed", opener, pack.children)

local child = T.bare()
child.platform = true
wearer:AddChild(child)
T.say("a child's platform", child.platform == nil)

local gate = new("teleporter")
gate:ReceiveItem(SpawnPrefab("berries"))
T.say("in transit", T.sorted_keys(gate:OnSave().items))

local upgradeable = new("upgradeable")
upgradeable:SetCanUpgradeFn(function() return false end)
upgradeable:OnLoad({})
T.say("upgradeable", upgradeable.inst:HasTag("default_upgradeable"))
local upgrader = new("upgrader")
T.say("nothing to upgrade", (pcall(upgrader.CanUpgrade, upgrader, T.bare(), T.bare())))

local bundle = new("unwrappable")
bundle:SetUnwrapDelayFn(T.spy("delay", 5))
bundle:SetOnUnwrappedFn(function() T.say("empty bundle", "unwrapped at once") end)
bundle:Unwrap()

local splash = new("wateryprotection")
for _ = 1, 2 do splash:AddIgnoreTag("lab") end
T.say("ignored tags", #splash.ignoretags)

local fish = new("weighable")
fish:Initialize(150, 0)
fish:OnLoad({})
T.say("no weight", fish:GetWeightPercent())

T.say("unfiltered", type(ApplyLocalWordFilter(150, TEXT_FILTER_CTX_GAME)))
T.say("merged", MergeKeyValueList({ 1 }))
