-- What each replica answers on a client, about its own player, another player, and things held, stored and lying.
local player, client = Lab.join("wilson", 0, 0)
local friend = Lab.player("wilson", 2, 0)

local QUESTIONS = {
    builder = [[IsBusy() IngredientMod() IsFreeBuildMode() GetCurrentPrototyper() GetTechTrees().SCIENCE
        GetTechTreesNoTemp().SCIENCE GetTechBonuses().SCIENCE KnowsRecipe("axe") KnowsRecipe("spear")
        KnowsRecipe("rope") CanLearn("spear") CanLearn("lighter") CanBuild("torch") HasIngredients("spear")
        IsBuildBuffered("campfire") HasCharacterIngredient(Ingredient(CHARACTER_INGREDIENT.HEALTH,40))
        HasTechIngredient(Ingredient(TECH_INGREDIENT.SCULPTING,1)) GetAllRecipeCraftingLimits()]],
    combat = [[GetWeapon() GetAttackRangeWithWeapon() GetWeaponAttackRange() MinAttackPeriod() InCooldown() GetTarget()
        CanTarget(other) CanAttack(other) CanHitTarget(other) LocomotorCanAttack(false,other) IsRecentTarget(other)
        CanExtinguishTarget(other) CanLightTarget(other) IsAlly(other)]],
    container = [[GetNumSlots() IsBusy() IsEmpty() IsFull() IsOpenedBy(ThePlayer) GetItems() GetItemInSlot(1)
        Has("log",2) HasItemWithTag("log",3) IsHolding(other) CanTakeItemInSlot(other,1) GetSpecificSlotForItem(other)
        ShouldPrioritizeContainer(other) FindItem(type) IsSideWidget() CanBeOpened() IsReadOnlyContainer()]],
    equippable = "EquipSlot() IsEquipped() IsRestricted(ThePlayer)",
    health = "GetCurrent() Max() GetPercent() IsHurt() IsDead() MaxWithPenalty()",
    inventory = [[GetNumSlots() AcceptsStacks() IgnoresCanGoInContainer() IsFull() IsVisible() IsOpenedBy(ThePlayer)
        GetItems() GetEquips() GetActiveItem() GetItemInSlot(1) GetEquippedItem("hands") GetOpenContainers()
        Has("log",1) Has("log",1,true) Has("spear",1) Has("twigs",9) HasItemWithTag("cattoy",1) EquipHasTag("sharp")
        IsHolding(other) IsHolding(other,true) CanTakeItemInSlot(other,1) IsHeavyLifting() IsFloaterHeld()]],
    inventoryitem = [[CanBePickedUp(ThePlayer) CanGoInContainer() CanOnlyGoInPocket() IsHeld() IsHeldBy(ThePlayer)
        IsGrandOwner(ThePlayer) IsWeapon() AttackRange() GetWalkSpeedMult() GetEquipRestrictedTag() GetMoisture()
        IsDeployable(ThePlayer) GetDeployMode() DeploySpacingRadius() CanDeploy(Vector3(20,0,20),nil,ThePlayer)
        GetDeployPlacerName() IsWet()]],
    stackable = "StackSize() MaxSize() IsStack()",
}

client:eval([[
    local questions = ...
    local function word(value)
        if type(value) ~= "table" then return tostring(value) end
        return value.prefab or GetTableSize(value) .. " entries"
    end
    local function words(...)
        local list = {}
        for index = 1, select("#", ...) do list[index] = word((select(index, ...))) end
        while list[#list] == "nil" and #list > 1 do list[#list] = nil end
        return list[1] and table.concat(list, ",") or "nil"
    end
    rawset(_G, "ask", function(inst, name, other)
        local answers = {}
        for question in questions[name]:gmatch("%S+") do
            local call = loadstring("local it, other = ... return it:" .. question)
            answers[#answers + 1] = question:match("%w+") .. "=" .. words(call(inst.replica[name], other))
        end
        return table.concat(answers, " ")
    end)
]], QUESTIONS)

local function show(label, inst, names, other)
    Lab.step(3)
    for name in names:gmatch("%S+") do
        Lab.out(label .. " " .. name .. ": " .. client:eval("return ask(...)", inst, name, other))
    end
end

local wall, flint = Lab.spawn("wall_stone", 1, 1), Lab.spawn("flint", 1, -1)
show("new", player, "builder combat health", wall)
show("new", player, "inventory", flint)
show("friend", friend, "builder combat health", wall)
show("friend", friend, "inventory", flint)
show("wall", wall, "combat health", player)

local spear, cone = Lab.spawn("spear", -1, 0), Lab.spawn("pinecone", -1, 1)
spear.components.weapon:SetRange(2)
spear.components.equippable.walkspeedmult = 1.25
show("lying spear", spear, "inventoryitem equippable")
show("lying cone", cone, "inventoryitem stackable")
player.components.inventory:Equip(spear)
player.components.inventory:GiveItem(cone)
show("held spear", spear, "inventoryitem equippable")
show("held cone", cone, "inventoryitem")
spear.components.equippable.restrictedtag = "valkyrie"
cone.components.deployable.restrictedtag = "plantkin"
show("restricted spear", spear, "equippable")
show("restricted cone", cone, "inventoryitem")

local chest, pack = Lab.spawn("treasurechest", 0, 1), Lab.spawn("backpack", 0, -1)
local log = Lab.give(chest, "log", 2)
show("closed", chest, "container", flint)
chest.components.container:Open(player)
show("open", chest, "container", log)
show("stored", log, "inventoryitem stackable")
player.components.inventory:Equip(pack)
local twigs = Lab.give(pack, "twigs", 4)
Lab.give(player, "cutgrass", 2)
player.components.inventory:GiveActiveItem(SpawnPrefab("twigs"))
show("worn", pack, "container", twigs)
show("packed", twigs, "inventoryitem")

Lab.spawn("researchlab", -2, -2)
player.components.builder:UnlockRecipe("spear")
player.components.combat:SetTarget(wall)
show("laden", player, "builder combat", wall)
show("laden", player, "inventory", twigs)
chest.components.container:Open(friend)
show("shared", log, "inventoryitem")
chest.components.container:Close(player)
show("left open", chest, "container", flint)
chest.components.container:Close(friend)
Lab.step(3)
Lab.out("log " .. tostring(client:eval("return ...", log)))
