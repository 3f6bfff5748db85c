-- Old farm plots, fire detectors, and three components that only hold settings.
local T = require("support/items")
local hero = T.thing("hero")

local function section(name, ...)
    local component, inst = T.subject(name, ...)
    T.state(inst, name)
    T.say("tags", T.tags(inst))
    return component, inst
end

local _, it = section("murderable")
T.detach(it, "murderable")

local bundlemaker
bundlemaker, it = section("bundlemaker")
bundlemaker:OnStartBundling(hero)
bundlemaker:SetBundlingPrefabs("box", "parcel")
bundlemaker:SetSkinData("striped", 7)
bundlemaker:SetOnStartBundlingFn(T.spy("start", true))
bundlemaker:OnStartBundling(hero)
T.state(it, "bundlemaker")

local tackle
tackle, it = section("oceanfishingtackle")
tackle:IsSingleUse()
tackle:SetCastingData({ dist_max = 5 }, "bobber")
tackle:SetupLure({ lure_data = { charm = 1 } })
tackle:IsSingleUse()
tackle:SetupLure({ single_use = true, lure_data = { charm = 2 } })
tackle:IsSingleUse()
T.state(it, "oceanfishingtackle")

local grower
grower, it = section("grower")
local function ask_soil()
    T.ask(grower, "grower:IsEmpty", "grower:IsFertile", "grower:IsFullFertile", "grower:GetFertilePercent",
        "grower:OnSave")
end
local manure = T.thing("manure", "fertilizer", "inventoryitem")
grower.setfertility = T.spy("setfertility")
ask_soil()
grower.cycles_left = 0
grower:Fertilize(manure, hero)
manure.components.fertilizer.soil_cycles = 20
grower:Fertilize(manure, hero)
ask_soil()
grower.max_cycles_left = 40
grower.isempty = false
grower.cycles_left = 40
grower.cycles_left = 0
grower.isempty = true
grower:Fertilize(hero)
grower:PlantItem(manure, hero)
grower:OnLoad({ cycles_left = 1 })
ask_soil()
local function sow(label)
    local crop = T.thing(label)
    it:AddTag("NOCLICK")
    grower.crops[crop], grower.isempty = true, false
    return crop
end
local first, second = sow("first"), sow("second")
grower:RemoveCrop(first)
grower:RemoveCrop(second)
ask_soil()
grower.cycles_left = 3
sow("third")
grower:Reset()
ask_soil()
T.detach(it, "grower")

local detector
detector, it = section("firedetector")
it.Transform:SetPosition(200, 0, 0)
local function tinder(x)
    local inst = T.bare()
    inst.Transform:SetPosition(200 + x, 0, 0)
    MakeSmallBurnable(inst)
    inst.components.burnable:SetBurnTime(100)
    return inst
end
detector:SetOnFindFireFn(T.spy("found"))
detector:DetectFire()
local near, far, beyond, smoking, monster = tinder(3), tinder(14), tinder(16), tinder(1), tinder(2)
monster:AddTag("monster")
for _, inst in ipairs({ near, far, beyond, monster }) do inst.components.burnable:Ignite() end
smoking.components.burnable:StartWildfire()
detector:DetectFire()
detector:Activate()
for _ = 1, 4 do T.wait(1) end
detector:DetectFire()
T.state(it, "firedetector")
T.ask(detector, "firedetector:IsEmergency", "firedetector:GetEmergencyLevel", "firedetector:GetMaxEmergencyLevel")
detector:Deactivate()
T.wait(2)
smoking:Remove()
near:Remove()
far:Remove()
local plant = T.bare("witherable")
plant.Transform:SetPosition(205, 0, 0)
detector:Activate()
T.wait(1.1)
plant.components.witherable:Protect(100)
for _ = 1, 3 do T.wait(1) end
T.detach(it, "firedetector")
