-- Trees, bushes, fires, walls and chests in use, and what survives saving.
local T = require("support/items")
local worker = T.bare("inventory")

local function lying_at(x)
    local names = {}
    for _, inst in ipairs(TheSim:FindEntities(x, 0, 0, 12, { "_inventoryitem" }, { "INLIMBO" })) do
        table.insert(names, inst.prefab)
    end
    table.sort(names)
    return table.concat(names, " ")
end

local x = -400
for _, prefab in ipairs({ "evergreen_short", "evergreen_normal", "evergreen_tall", "evergreen_stump", "berrybush",
    "grass", "sapling", "treasurechest", "wall_stone", "firepit", "researchlab" }) do
    x = x + 30
    local inst = Lab.spawn(prefab, x, 0)
    local work = inst.components.workable.workleft
    inst.components.workable:Destroy(worker)
    Lab.step(30)
    T.say(prefab, work, lying_at(x), inst:IsValid() and inst:HasTag("stump"))
end

local fire = Lab.spawn("campfire", 0, 0)
Lab.step(95)
T.say("campfire", fire.components.fueled.currentfuel, fire.components.burnable:IsBurning())
fire.components.fueled:TakeFuelItem(SpawnPrefab("log"))
T.say("with a log", fire.components.fueled.currentfuel, fire.components.fueled:GetCurrentSection())
fire.components.fueled:MakeEmpty()
Lab.step(70)
T.say("burnt out", fire:IsValid(), lying_at(0))

local kit = T.stack("wall_wood_item", 3)
T.say("deployed", kit.components.deployable:Deploy(Vector3(40.2, 0, 0.7), worker), kit)
local wall = TheSim:FindEntities(40, 0, 0, 2, { "wall" })[1]
T.say("wall", wall:GetPosition(), wall.components.repairable:Repair(worker, kit), wall.components.health.currenthealth)
T.say("a second wall there", kit.components.deployable:CanDeploy(Vector3(40.2, 0, 0.7)))

local dug = T.stack("dug_berrybush")
dug.components.deployable:Deploy(Vector3(60, 0, 0), worker)
local bush = TheSim:FindEntities(60, 0, 0, 1, { "bush" })[1]
T.say("replanted", bush.components.pickable:IsBarren(), bush.components.pickable.transplanted)

local chest, grass = Lab.spawn("icebox", 80, 0), Lab.spawn("grass", 90, 0)
local berries = T.stack("berries", 7)
berries.components.perishable:SetPercent(0.4)
chest.components.container:GiveItem(berries, 5)
grass.components.pickable:Pick(worker)
local axe, stump = Lab.spawn("axe", 100, 0), Lab.spawn("evergreen_stump", 110, 0)
axe.components.finiteuses:Use(30)
chest, grass, axe, stump, bush = Lab.reload(chest, grass, axe, stump, bush)
berries = chest.components.container:GetItemInSlot(5)
T.say("reloaded", berries, berries:HasTag("stale"), grass:HasTag("pickable"), axe.components.finiteuses:GetUses(),
    stump:HasTag("DIG_workable"), bush:HasTag("barren"))

Lab.out("== placing")
worker = T.bare("inventory")
local ghost = SpawnPrefab("wall_wood_item_placer")
T.say("placer", ghost:HasTag("placer"), ghost.components.placer.snap_to_meters, ghost.components.placer:TestCanBuild())
local marker = T.thing("marker", "deployhelper")
marker.components.deployhelper.onenablehelper = T.spy("helper")
marker.components.deployhelper:AddRecipeFilter("icebox")
Lab.step(1)
TriggerDeployHelpers(0, 0, 0, 10, AllRecipes.campfire)
TriggerDeployHelpers(0, 0, 0, 10, AllRecipes.icebox)
Lab.step(5)
RegisterPrefabs(MakeDeployableKitItem("test_kit", "icebox", "bank", "build", "idle", {}, nil, { "flatpack" },
    { fuelvalue = 9 }, { deployspacing = DEPLOYSPACING.LESS }, 10))
kit = Lab.spawn("test_kit", 200, 0)
T.say("kit", T.sorted_keys(kit.components), kit:HasTag("flatpack"), kit:HasTag("deploykititem"))
T.say("unpacked", kit.components.deployable:Deploy(Vector3(204, 0, 0), worker), kit,
    TheSim:FindEntities(204, 0, 0, 1, { "structure" }))
