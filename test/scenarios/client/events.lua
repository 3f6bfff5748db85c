-- The events from which a client's HUD, and a mod's widgets, learn what has happened on the server.
local player, client = Lab.join("wilson", 0, 0)
local parts = player.components

client:eval([[
    local EVENTS = [=[ acidsizzlingchange attacked buildsuccess clocksegschanged cycleschanged donetalking equip
        goinsane gosane gotnewitem healthdelta hungerdelta imagechange itemget itemlose moisturedelta newactiveitem
        ontalk percentusedchange performaction perishchange phasechanged precipitationchanged refresh refreshcrafting
        refreshinventory sanitydelta screenflash seasontick stacksizechange startfiredamage startfreezing
        startoverheating startstarving stopfiredamage stopfreezing stopoverheating stopstarving techtreechange
        unequip unlockrecipe wetnesschange ]=]
    local heard, push = {}, EntityScript.PushEvent
    function EntityScript.PushEvent(inst, event, data)
        if inst.prefab and EVENTS:find("%s" .. event .. "%s") and not (type(data) == "table" and data.overtime) then
            local detail = type(data) == "table" and (data.slot or data.eslot or data.stacksize or data.season)
            heard[inst.prefab .. ":" .. event .. (detail and "=" .. detail or "")] = true
        end
        return push(inst, event, data)
    end
    rawset(_G, "recall", function(pattern)
        local events = {}
        for event in pairs(heard) do
            if pattern == nil or event:find(pattern) then events[#events + 1] = event end
        end
        table.sort(events)
        heard = {}
        return table.concat(events, " ")
    end)
]])

local function show(label, pattern, ticks)
    Lab.step(ticks or 4)
    Lab.out(label .. " " .. client:eval("return recall(...)", pattern))
end

local spear = Lab.give(player, "spear")
show("given")
parts.inventory:Equip(spear)
show("equipped")
spear.components.finiteuses:Use(30)
show("worn")
parts.inventory:DropItem(spear)
show("dropped")
local berries = Lab.give(player, "berries", 2)
show("berries")
berries.components.stackable:SetStackSize(4)
show("more", "stack")
berries.components.perishable:SetPercent(0.3)
berries.components.inventoryitem:ChangeImageName("log")
berries.components.inventoryitem:AddMoisture(80)
show("changed")
parts.inventory:TakeActiveItemFromAllOfSlot(1)
show("taken", "wilson")
parts.inventory:ReturnActiveItem()
show("returned", "wilson")

local chest = Lab.spawn("treasurechest", 1, 1)
Lab.give(chest, "log")
chest.components.container:Open(player)
show("opened")
Lab.give(chest, "flint")
chest.components.container:RemoveItemBySlot(1):Remove()
show("restocked")
chest.components.container:Close()
show("closed")

parts.talker:Say("Hello")
show("said")
parts.talker:IgnoreAll()
for _, percent in ipairs({ 0, 1 }) do
    parts.hunger:SetPercent(percent)
    parts.sanity:SetPercent(percent)
    show("meters", "s[at][anro]")
end
for _, degrees in ipairs({ -5, 80, 30 }) do
    parts.temperature:SetTemperature(degrees)
    show("temperature", "ing$")
end
parts.moisture:DoDelta(40)
show("wet", "moisture")
parts.health:DoFireDamage(1, nil, true)
show("burnt", "fire", 40)
parts.combat:GetAttacked(Lab.spawn("wall_stone", 9, 9), 1)
show("attacked", "wilson", 20)
parts.builder:UnlockRecipe("spear")
Lab.spawn("researchlab", 2, -1)
show("learnt", "[et][ce][ih][pt]")
Lab.give(player, "cutgrass", 3)
show("stocked", "item")
client:eval("ThePlayer.replica.builder:MakeRecipeFromMenu(AllRecipes.rope)")
show("crafted", "wilson:[bgip]", 50)
player:ScreenFlash(1)
Lab.phase("dusk")
Lab.season("winter")
TheWorld:PushEvent("ms_forceprecipitation", false)
show("world", "world")
