-- What check does on the server, for a client to see and to handle. Each takes the client's player first.
local Host = require("dstlab/host")
local Stage = require("dstlab/check/stage")

local Stagehand = {}

local LIFE_TICKS, CLEARING_ROUNDS = 40, 3
local home, first_guid

local function on_client(player, name, ...)
    return Host.client_eval(player.userid, "return require('dstlab/check/client/hands')." .. name .. "(...)", ...)
end

local function spawn(name, dx, dz)
    return Lab.spawn(name, home.x + dx, home.z + dz)
end

local function is_on_client(player, inst)
    Lab.step(2)
    return inst:IsValid() and Host.client_eval(player.userid, "return (...) ~= nil", inst)
end

function Stagehand.begin(player)
    home, first_guid = player:GetPosition(), Stage.newest_guid()
    player.components.health:SetInvincible(true)
    player:AddTag("debugnoattack")
end

--- Takes away what the trial brought.
function Stagehand.clear(player)
    player.components.locomotor:Clear()
    player:ClearBufferedAction()
    for _ = 1, CLEARING_ROUNDS do
        local last = Stage.newest_guid()
        for guid = first_guid, last do
            local inst = Ents[guid]
            if inst and (inst.components.inventoryitem or not inst.entity:GetParent()) then inst:Remove() end
        end
        first_guid = last
    end
    player.sg:GoToState("idle")
    player.Physics:Teleport(home:Get())
    on_client(player, "rest")
    Lab.step(2)
end

--- Some containers do not last while they are empty.
local function stock_container(inst)
    local container = inst.components.container
    if container and not container.itemtestfn and container:GetNumSlots() > 0 and container:IsEmpty() then
        container:GiveItem(SpawnPrefab("log"))
    end
end

--- The prefabs reach the client, live, leave its view and come back.
---@return string[] seen those that the client had
function Stagehand.show(player, names)
    local spawned, seen = {}, {}
    for index, name in ipairs(names) do
        -- A constructor that fails on the server has been reported, and what is not networked shows a client nothing.
        local ok, inst = pcall(spawn, name, 12 + index % 4 * 6, math.floor(index / 4) * 6)
        if ok and not inst.Network then inst:Remove() end
        if ok and inst:IsValid() then pcall(stock_container, inst) end
        if ok and inst:IsValid() then spawned[#spawned + 1], spawned[inst] = inst, name end
    end
    Lab.step(spawned[1] and LIFE_TICKS or 0)
    for _, inst in ipairs(spawned) do
        local is_seen = Host.client_eval(player.userid, "return (...) ~= nil and not (...):HasTag('FX')", inst)
        seen[#seen + 1] = is_seen and spawned[inst] or nil
    end
    for _, change in ipairs({ Lab.sleep, Lab.wake }) do
        for _, inst in ipairs(spawned) do change(inst) end
        Lab.step(3)
    end
    return seen
end

function Stagehand.bring(player, name)
    is_on_client(player, spawn(name, 1.5, 0))
end

function Stagehand.point_at(player, name)
    local inst = spawn(name, 1.5, 0)
    local parts = inst.components
    local found = { clicks = {}, is_item = parts.inventoryitem ~= nil, opens = parts.container ~= nil }
    if not is_on_client(player, inst) or inst:HasTag("NOCLICK") then return found end
    local offered = on_client(player, "offers", inst)
    for _, right in ipairs({ false, true }) do
        for _, act in ipairs(player.components.playeractionpicker:GetSceneActions(inst, right)) do
            if act.action.mod_name and not offered[act.action.id] then found.hidden_action = act.action.id end
        end
    end
    found.clicks = on_client(player, "point", inst)
    return found
end

function Stagehand.open(player, name)
    local inst = spawn(name, 1.5, 0)
    local container = inst.components.container
    if is_on_client(player, inst) and container.widget and container.canbeopened ~= false then
        Lab.give(inst, "twigs")
        Lab.give(player, "flint")
        container:Open(player)
        Lab.step(2)
        if is_on_client(player, inst) then on_client(player, "use_window", inst) end
    end
end

---@return integer[] slots on the server, and on the client
function Stagehand.count_slots(player, name)
    local inst, count = spawn(name, 1.5, 0), "return (...).replica.container:GetNumSlots() or 0"
    local is_container = is_on_client(player, inst) and inst.components.container
    return is_container and { loadstring(count)(inst), Host.client_eval(player.userid, count, inst) } or {}
end

--- The item is looked at in the inventory, held over things, deployed, equipped and used.
function Stagehand.carry(player, name)
    local inventory, clicks = player.components.inventory, {}
    local item, prop = spawn(name, 0, 0), spawn("flint", 0, 1.5)
    local function is_held() return item:IsValid() and item.components.inventoryitem.owner == player end
    local function point_around(also)
        for _, where in ipairs({ prop, player, { x = home.x - 2, z = home.z } }) do
            if is_held() and (not where.GUID or is_on_client(player, where)) then
                ConcatArrays(clicks, on_client(player, "point", where, also))
            end
        end
    end
    if not (item.components.inventoryitem.canbepickedup and item.components.inventoryitem.cangoincontainer) then
        if not item.components.equippable then return clicks end
        inventory:Equip(item)
    else
        inventory:GiveItem(item)
    end
    if not (is_on_client(player, item) and is_held()) then return clicks end
    if on_client(player, "look_at_tile", item) then
        Lab.use(player, item)
        Lab.step(LIFE_TICKS)
    end
    if is_held() and inventory:GetItemSlot(item) then
        inventory:TakeActiveItemFromAllOfSlot(inventory:GetItemSlot(item))
        point_around("DEPLOY")
        inventory:ReturnActiveItem()
    end
    if is_held() and item.components.equippable then
        inventory:Equip(item)
        point_around()
    end
    return clicks
end

function Stagehand.craft(player, name)
    local builder = player.components.builder
    if not builder.freebuildmode then builder:GiveAllRecipes() end
    Lab.step(2)
    on_client(player, "craft", name, { x = home.x + 3, z = home.z })
end

--- Gives the HUD something to show.
function Stagehand.live(player, ticks)
    local parts = player.components
    parts.health:SetInvincible(false)
    for _, meter in ipairs({ parts.health, parts.hunger, parts.sanity }) do meter:DoDelta(-5) end
    parts.health:SetInvincible(true)
    Lab.click(player, { x = home.x + 2, z = home.z + 2 })
    Lab.step(ticks)
end

function Stagehand.pass_time()
    for _, phase in ipairs({ "dusk", "night", "day" }) do
        Lab.phase(phase)
        Lab.step(3)
    end
    for _, season in ipairs({ "winter", "spring", "summer", "autumn" }) do
        Lab.season(season)
        Lab.step(3)
    end
end

function Stagehand.stock(player)
    Lab.give(player, "twigs", 2)
    player.components.inventory:Equip(spawn("axe", 0, 0))
    Lab.step(2)
end

function Stagehand.haunt(player)
    if player:HasTag("playerghost") then return end
    player.components.health:SetInvincible(false)
    player.components.health:SetPercent(0)
    Lab.step(3)
    if player.components.health:IsDead() then player:PushEvent("makeplayerghost", { skeleton = false }) end
    Lab.step(LIFE_TICKS / 4)
end

function Stagehand.revive(player)
    Stagehand.haunt(player)
    player:PushEvent("respawnfromghost")
    Lab.run(6)
end

function Stagehand.despawn(player)
    TheWorld:PushEvent("ms_playerdespawn", player)
    Lab.wait(function() return not player:IsValid() end)
    Lab.step(3)
end

return Stagehand
