local check = require("dstlab/arguments").check
local Host = require("dstlab/host")
local Players = require("dstlab/players")

local function spawn(call, prefab, x, z)
    local inst = SpawnPrefab(prefab)
    if not inst then
        local reason = Prefabs[prefab:lower()] and "its constructor returned no entity" or "there is no such prefab"
        error(string.format("%s: cannot spawn '%s': %s", call, prefab, reason), 3)
    end
    if inst:IsValid() then
        if inst.Transform then
            inst.Transform:SetPosition(x, 0, z)
        end
        if inst:HasTag("player") and inst.Network then
            Players.connect(inst)
        elseif Players.home and call == "Lab.spawn" then
            Host.wake(inst.GUID)
        end
    end
    Host.settle()
    return inst
end

--- What is given no place goes to the origin, or in a real world to where players appear.
local function place(x, z)
    local home = Players.home or { x = 0, z = 0 }
    return x or home.x, z or home.z
end

---@param Lab Lab
return function(Lab)
    --- Spawns, places and wakes an entity. A character is connected to a user of its own.
    ---@param prefab string
    ---@param x? number
    ---@param z? number
    ---@return EntityScript inst
    function Lab.spawn(prefab, x, z)
        check("Lab.spawn", "prefab", prefab, "string")
        x, z = place(x, z)
        x, z = check("Lab.spawn", "x", x, "number"), check("Lab.spawn", "z", z, "number")
        local inst = spawn("Lab.spawn", prefab, x, z)
        return inst
    end

    --- A player who has just joined for the first time, with the character's starting items.
    ---@param character? string "wilson" by default
    ---@param x? number
    ---@param z? number
    ---@return EntityScript player
    function Lab.player(character, x, z)
        character = check("Lab.player", "character", character, "string", "wilson")
        x, z = place(x, z)
        x, z = check("Lab.player", "x", x, "number"), check("Lab.player", "z", z, "number")
        local player = spawn("Lab.player", character, x, z)
        if not player:HasTag("player") then
            player:Remove()
            error("Lab.player: '" .. character .. "' is not a character. Use Lab.spawn.", 2)
        end
        if player.OnNewSpawn then
            player:OnNewSpawn()
        end
        return player
    end

    --- Spawns items into an entity's inventory or container.
    ---@param owner EntityScript
    ---@param prefab string
    ---@param count? integer
    ---@return EntityScript item the last one, or the stack that it joined
    function Lab.give(owner, prefab, count)
        check("Lab.give", "owner", owner, "table")
        check("Lab.give", "prefab", prefab, "string")
        local holder = owner.components.inventory or owner.components.container
        if not holder then
            error("Lab.give: " .. (owner.prefab or "the owner") .. " has no inventory or container", 2)
        end
        local x, _, z = owner.Transform:GetWorldPosition()
        local item
        for _ = 1, check("Lab.give", "count", count, "number", 1) do
            item = spawn("Lab.give", prefab, x, z)
            holder:GiveItem(item)
        end
        if item and not item:IsValid() then
            return holder:FindItem(function(held) return held.prefab == prefab end)
        end
        return item
    end

    --- Every entity of a prefab, oldest first.
    ---@param prefab string
    ---@return EntityScript[]
    function Lab.all(prefab)
        check("Lab.all", "prefab", prefab, "string")
        local found = {}
        for _, inst in pairs(Ents) do
            if inst.prefab == prefab and inst:IsValid() then
                found[#found + 1] = inst
            end
        end
        table.sort(found, function(a, b) return a.GUID < b.GUID end)
        return found
    end

    --- The oldest entity of a prefab, if there is one.
    ---@param prefab string
    ---@return EntityScript?
    function Lab.find(prefab)
        return Lab.all(check("Lab.find", "prefab", prefab, "string"))[1]
    end

    --- Holds an entity asleep, as if no player were near.
    ---@param inst EntityScript
    function Lab.sleep(inst)
        Host.sleep(check("Lab.sleep", "inst", inst, "table").GUID)
    end

    --- Holds an entity awake.
    ---@param inst EntityScript
    function Lab.wake(inst)
        Host.wake(check("Lab.wake", "inst", inst, "table").GUID)
    end
end
