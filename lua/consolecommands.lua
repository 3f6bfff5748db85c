-- The console commands that mods call from their own code.

---@return EntityScript?
function c_sel() return GetDebugEntity() end

---@param inst? EntityScript
---@return EntityScript?
function c_select(inst)
    SetDebugEntity(inst or ConsoleWorldEntityUnderMouse())
    return c_sel()
end

---@return EntityScript?
function ConsoleCommandPlayer()
    return c_sel() and c_sel():HasTag("player") and c_sel() or ThePlayer or AllPlayers[1]
end

---@return Vector3
function ConsoleWorldPosition() return TheInput.overridepos or TheInput:GetWorldPosition() end
---@return EntityScript?
function ConsoleWorldEntityUnderMouse() return TheInput:GetWorldEntityUnderMouse() end

local function spawn_many(prefab, count, dontselect, place)
    local inst
    for _ = 1, count or 1 do
        inst = SpawnPrefab(prefab:lower())
        if inst then place(inst) end
    end
    if not dontselect then SetDebugEntity(inst) end
    return inst
end

---@type fun(prefab: string, count?: integer, dontselect?: boolean): EntityScript?
function c_spawn(prefab, count, dontselect)
    return spawn_many(prefab, count, dontselect, function(inst)
        if inst.Transform then inst.Transform:SetPosition(ConsoleWorldPosition():Get()) end
    end)
end

---@type fun(prefab: string, count?: integer, dontselect?: boolean): EntityScript?
function c_give(prefab, count, dontselect)
    local player = ConsoleCommandPlayer()
    if not player then return end
    return spawn_many(prefab, count, dontselect, function(inst) player.components.inventory:GiveItem(inst) end)
end

local function all_of(prefab)
    local found = {}
    for _, inst in sorted_pairs(Ents) do
        if inst.prefab == prefab then found[#found + 1] = inst end
    end
    return found
end

---@type fun(prefab: string): integer
function c_countprefabs(prefab) return #all_of(prefab) end

---@param prefab string
function c_removeall(prefab)
    for _, inst in ipairs(all_of(prefab)) do
        inst:Remove()
    end
end

---The next entity of that prefab after the selected one.
---@type fun(prefab: string): EntityScript?
function c_findnext(prefab)
    local found = all_of(prefab)
    return found[(table.reverselookup(found, c_sel()) or 0) + 1] or found[1]
end

---@param message string
function c_announce(message) TheNet:Announce(tostring(message)) end
