-- A client walks, picks up, chops, crafts, eats, uses a chest, plants, dies and revives, with and without prediction.
local function show(label, ...)
    local words = { label }
    for index = 1, select("#", ...) do words[#words + 1] = tostring((select(index, ...))) end
    Lab.out(table.concat(words, " "))
end

for _, prediction in ipairs({ true, false }) do
    show("prediction", prediction)
    local player, client = Lab.join("wilson", 0, 0, { prediction = prediction })
    local inventory = player.components.inventory
    local function count(prefab)
        return client:eval("return (select(2, ThePlayer.replica.inventory:Has(..., 1)))", prefab)
    end

    show("walk", Lab.click(player, { x = 5, z = 0 }))
    Lab.run(2)
    show("arrived", player:GetDistanceSqToPoint(5, 0, 0) < 1, client:eval("return ThePlayer:GetPosition().x") > 4)

    show("pick up", Lab.click(player, Lab.spawn("flint", 6, 0)))
    Lab.run(1.5)
    Lab.give(player, "twigs", 3)
    Lab.step(3)
    show("carried", count("flint"), count("twigs"))
    show("can craft",
        client:eval("local it = ThePlayer.replica.builder return it:KnowsRecipe('axe'), it:CanBuild('axe')"))
    client:eval("ThePlayer.replica.builder:MakeRecipeFromMenu(AllRecipes.axe)")
    Lab.run(2)
    show("crafted", count("twigs"), client:eval("return ThePlayer.replica.inventory:GetEquippedItem('hands').prefab"))

    local tree = Lab.spawn("evergreen", 9, 0)
    local work = tree.components.workable.workleft
    show("chop", Lab.click(player, tree))
    Lab.run(2)
    show("chopped", work - tree.components.workable.workleft)
    tree:Remove()

    Lab.use(player, Lab.give(player, "berries", 2))
    Lab.run(2)
    show("ate", count("berries"))

    local chest = Lab.spawn("treasurechest", 7, 3)
    Lab.give(chest, "log", 2)
    show("open", Lab.click(player, chest))
    Lab.run(2)
    show("chest", client:eval([[
        local chest = ...
        local container = chest.replica.container
        local log = container:GetItemInSlot(1)
        return container:IsOpenedBy(ThePlayer), ThePlayer.HUD.controls.containers[chest] ~= nil,
            container:GetNumSlots(), log.prefab, log.replica.stackable:StackSize()
    ]], chest))
    client:eval("(...).replica.container:TakeActiveItemFromAllOfSlot(1)", chest)
    Lab.step(5)
    show("in hand", inventory:GetActiveItem().prefab,
        client:eval("return ThePlayer.replica.inventory:GetActiveItem().prefab"))
    client:eval("ThePlayer.replica.inventory:PutAllOfActiveItemInSlot(9)")
    Lab.step(5)
    show("put away", inventory:GetItemInSlot(9).prefab,
        client:eval("return ThePlayer.replica.inventory:GetActiveItem()"))
    chest.components.container:Close()
    Lab.step(5)
    show("closed", client:eval([[
        local window = ThePlayer.HUD.controls.containers[...]
        return window ~= nil and window.isopen, (...).replica.container:GetItemInSlot(2)
    ]], chest))
    chest:Remove()

    Lab.click(player, Lab.spawn("backpack", 7, 1))
    Lab.run(2)
    show("backpack", client:eval("return ThePlayer.replica.inventory:GetOverflowContainer():GetNumSlots()"))

    Lab.give(player, "pinecone")
    Lab.step(3)
    client:eval([[
        local inventory = ThePlayer.replica.inventory
        for slot, item in pairs(inventory:GetItems()) do
            if item.prefab == "pinecone" then inventory:TakeActiveItemFromAllOfSlot(slot) end
        end
    ]])
    Lab.step(5)
    local spot = { x = 8, z = prediction and 8 or -8 }
    Lab.hover(player, spot)
    show("placer", client:eval("return ThePlayer.components.playercontroller.deployplacer ~= nil"))
    show("plant", Lab.rightclick(player, spot))
    Lab.run(4)
    show("planted", count("pinecone"))

    player.components.health:Kill()
    Lab.run(5)
    show("ghost", client:eval("return ThePlayer:HasTag('playerghost'), ThePlayer.sg and ThePlayer.sg.sg.name"))
    player:PushEvent("respawnfromghost")
    Lab.run(8)
    show("revived", client:eval("return ThePlayer:HasTag('playerghost'), ThePlayer.sg and ThePlayer.sg.sg.name"))
    Lab.leave(player)
    for _, inst in ipairs(TheSim:FindEntities(0, 0, 0, 30, { "_inventoryitem" })) do inst:Remove() end
    for _, inst in ipairs(Lab.all("skeleton_player")) do inst:Remove() end
end
