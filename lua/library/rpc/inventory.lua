-- What a client's inventory bar, container windows and crafting menu ask of the server.
local Arguments = require("rpc/arguments")
local handlers, Handle = Arguments.Handlers()

local function open_container(player, owner)
    local container = owner.components.container
    return container ~= nil and container:IsOpenedBy(player) and container or nil
end

for name, signature in pairs({
    ReturnActiveItem = "",
    EquipActiveItem = "",
    SwapEquipWithActiveItem = "",
    EquipActionItem = "entity?",
    InspectItemFromInvTile = "entity",
    DropItemFromInvTile = "entity bool",
    CastSpellBookFromInv = "entity uint?",
}) do
    Handle(name, signature, Arguments.Forward("inventory", name))
end
Handle("TakeActiveItemFromEquipSlot", "number", Arguments.Forward("inventory", "TakeActiveItemFromEquipSlotID"))

local function slot_handler(method)
    return function(player, slot, owner)
        local inventory = player.components.inventory
        local container = owner ~= nil and open_container(player, owner)
        if container then
            container[method](container, slot, player)
        elseif owner == nil and inventory ~= nil and inventory[method] ~= nil then
            inventory[method](inventory, slot)
        end
    end
end

for _, name in ipairs({
    "PutOneOfActiveItemInSlot", "PutAllOfActiveItemInSlot", "TakeActiveItemFromHalfOfSlot",
    "TakeActiveItemFromAllOfSlot", "AddOneOfActiveItemToSlot", "AddAllOfActiveItemToSlot",
    "SwapActiveItemWithSlot", "SwapOneOfActiveItemWithSlot",
}) do
    Handle(name, "uint entity?", slot_handler(name))
end

Handle("TakeActiveItemFromCountOfSlot", "uint entity? uint", function(player, slot, owner, count)
    local holder = owner == nil and player.components.inventory or owner ~= nil and open_container(player, owner)
    if holder then holder:TakeActiveItemFromCountOfSlot(slot, count, owner and player) end
end)

for _, share in ipairs({ "All", "Half", "Count" }) do
    local method, count_type = "MoveItemFrom" .. share .. "OfSlot", share == "Count" and " uint" or ""
    Handle("MoveInvItemFrom" .. share .. "OfSlot", "uint entity" .. count_type, Arguments.Forward("inventory", method))
    Handle(method, "uint entity entity?" .. count_type, function(player, slot, source, destination, count)
        local container = open_container(player, source)
        if container == nil then return end
        if share == "Count" then return container[method](container, slot, destination or player, count, player) end
        container[method](container, slot, destination or player, player)
    end)
end

Handle("UseItemFromInvTile", "number entity number? string?", function(player, action, item, mods, mod_name)
    local controller, inventory = player.components.playercontroller, player.components.inventory
    if controller == nil or inventory == nil then return end
    controller:DecodeControlMods(mods)
    inventory:UseItemFromInvTile(item, action, mod_name)
    controller:ClearControlMods()
end)

local function gamepad_use(name, signature, call)
    Handle(name, signature, function(player, ...)
        local controller, inventory = player.components.playercontroller, player.components.inventory
        if controller == nil or inventory == nil then return end
        controller:ClearControlMods()
        call(inventory, ...)
    end)
end

gamepad_use("ControllerUseItemOnSelfFromInvTile", "number entity string?", function(inventory, action, item, mod_name)
    inventory:ControllerUseItemOnSelfFromInvTile(item, action, mod_name)
end)
gamepad_use("ControllerUseItemOnItemFromInvTile", "number entity entity string?",
    function(inventory, action, item, active_item, mod_name)
        inventory:ControllerUseItemOnItemFromInvTile(item, active_item, action, mod_name)
    end)
gamepad_use("ControllerUseItemOnSceneFromInvTile", "number entity entity? string?",
    function(inventory, action, item, target, mod_name)
        inventory:ControllerUseItemOnSceneFromInvTile(item, target, action, mod_name)
    end)

Handle("DoWidgetButtonAction", "number? entity? string?", function(player, _, target)
    local controller = player.components.playercontroller
    if target == nil or controller == nil or not controller:IsEnabled() or player.sg:HasStateTag("busy") then return end
    local container = open_container(player, target)
    local widget = container and container:GetWidget()
    local button = widget and widget.buttoninfo
    if button and button.fn and (button.validfn == nil or button.validfn(target)) then button.fn(target, player) end
end)

local function craft(name, signature, call)
    Handle(name, signature, function(player, rpc_id, ...)
        if player.components.builder == nil then return end
        for _, recipe in pairs(AllRecipes) do
            if recipe.rpc_id == rpc_id then return call(player.components.builder, recipe, ...) end
        end
    end)
end

local function skin_of(recipe, index)
    local skins = index ~= nil and PREFAB_SKINS[recipe.product]
    return skins and skins[index] or nil
end

craft("BufferBuild", "number", function(builder, recipe) builder:BufferBuild(recipe.name) end)
craft("MakeRecipeFromMenu", "number number?", function(builder, recipe, skin)
    builder:MakeRecipeFromMenu(recipe, skin_of(recipe, skin))
end)
craft("MakeRecipeAtPoint", "number number number angle number? entity? bool",
    function(builder, recipe, x, z, rotation, skin, ...)
        local point = Arguments.Point(builder.inst, x, z, ...)
        if point then builder:MakeRecipeAtPoint(recipe, point, rotation, skin_of(recipe, skin)) end
    end)

Handle("CannotBuild", "string", function(player, reason)
    local talker = player.components.talker
    if talker ~= nil then talker:Say(GetString(player, "ANNOUNCE_CANNOT_BUILD", reason)) end
end)

return handlers
