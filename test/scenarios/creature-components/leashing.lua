-- A leashed follower that is left far behind, asleep, turns up near its leader.
local function body(x, component)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddNetwork()
    inst.Transform:SetPosition(x, 0, 0)
    inst:AddComponent(component)
    return inst
end

local LEADERS = {
    plain = function() end,
    player = function(leader) leader:AddTag("player") end,
    item = function(leader) leader:AddComponent("inventoryitem") end,
    forceleash = function(leader) leader.components.leader.forceleash = true end,
}
local MOVES = {
    follow = function(pet, leader) pet.components.follower:SetLeader(leader) end,
    leave = function(pet) pet.components.follower:SetLeader(nil) end,
    sleep = function(pet) Lab.sleep(pet) end,
    wake = function(pet) Lab.wake(pet) end,
    leadersleep = function(_, leader) Lab.sleep(leader) end,
    leaderwake = function(_, leader) Lab.wake(leader) end,
    wait = function() Lab.step(3) end,
    near = function(pet) pet.Transform:SetPosition(40, 0, 0) end,
    babysat = function(pet, leader) pet.ghost_babysitter = leader end,
    pocket = function(_, leader) leader:AddTag("pocketdimension_container") end,
}

local function story(kind, moves)
    local pet, leader, heard = body(100, "follower"), body(0, "leader"), {}
    LEADERS[kind](leader)
    Lab.wake(pet)
    Lab.wake(leader)
    for _, event in ipairs({ "startleashing", "stopleashing" }) do
        pet:ListenForEvent(event, function() heard[#heard + 1] = "<" .. event .. ">" end)
    end
    for move in moves:gmatch("%S+") do
        heard[#heard + 1] = move
        local follower = pet.components.follower
        if MOVES[move] then MOVES[move](pet, leader) else follower[move .. "Leashing"](follower) end
    end
    Lab.step(3)
    Lab.out(("%s: %s => x %.0f, noleashing %s"):format(kind, table.concat(heard, " "), pet:GetPosition().x,
        tostring(pet.components.follower.noleashing)))
    pet:Remove()
    leader:Remove()
end

for _, kind in ipairs({ "plain", "player", "item", "forceleash" }) do
    for _, moves in ipairs({
        "follow sleep", "follow Start sleep", "follow Disable sleep", "follow Disable Enable sleep",
        "follow Disable sleep wait Enable", "follow Enable", "follow leave",
    }) do story(kind, moves) end
end
for _, moves in ipairs({
    "Start", "Stop", "Disable Disable", "Disable Enable", "Disable Start Stop", "Disable follow sleep", "Start follow",
    "Disable follow leave", "follow Start Start Stop sleep", "follow Stop Start sleep", "sleep wait follow",
    "sleep wait follow Start", "sleep wait follow leadersleep wait leaderwake", "follow leadersleep wait sleep",
    "follow leadersleep wait sleep wait leaderwake", "follow sleep Stop", "follow sleep Disable", "follow sleep wake",
    "follow near sleep", "follow babysat sleep", "follow pocket sleep", "follow Stop sleep wait Enable",
}) do story("player", moves) end
