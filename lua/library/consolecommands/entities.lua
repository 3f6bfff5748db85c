local function spawn_many(prefab, count, dontselect, place)
    local made = {}
    for i = 1, count or 1 do
        made[i] = SpawnPrefab(prefab:lower())
        if not made[i] then break end
        place(made[i])
        if not dontselect then SetDebugEntity(made[i]) end
    end
    return made
end

---@return EntityScript? last
function c_spawn(prefab, count, dontselect)
    local made = spawn_many(prefab, count, dontselect, function(inst)
        if inst.Transform then inst.Transform:SetPosition(ConsoleWorldPosition():Get()) end
    end)
    return made[#made]
end

---@return EntityScript? first
function c_give(prefab, count, dontselect)
    local player = ConsoleCommandPlayer()
    if not player then return end
    return spawn_many(prefab, count, dontselect, function(inst) player.components.inventory:GiveItem(inst) end)[1]
end

local function all_of(prefab)
    local found = {}
    for _, inst in orderedPairs(Ents) do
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

---Kills what lives, and removes anything else.
---@param inst? EntityScript the one under the pointer by default
function c_remove(inst)
    inst = inst or ConsoleWorldEntityUnderMouse()
    if not inst or inst == ConsoleCommandPlayer() then return end
    local health = inst.components.health
    if health and health.currenthealth > 0 then health:Kill() else inst:Remove() end
end

local function put(inst, position)
    if not inst then return end
    if inst.Physics then inst.Physics:Teleport(position:Get()) else inst.Transform:SetPosition(position:Get()) end
end

---Also takes the entity first. The default is the player, and the pointer's position.
function c_teleport(x, y, z, inst)
    if EntityScript.is_instance(x) then inst, x, y, z = x, y, z, inst end
    put(inst or ConsoleCommandPlayer(), x and Vector3(x, y, z) or ConsoleWorldPosition())
end

---@param inst? EntityScript the selected one by default
function c_move(inst) put(inst or c_sel(), ConsoleWorldPosition()) end

---@param destination EntityScript|string|integer an entity, or a player's name or number
---@param inst? EntityScript
---@return EntityScript? destination
function c_goto(destination, inst)
    if type(destination) == "string" or type(destination) == "number" then destination = UserToPlayer(destination) end
    inst = inst or ConsoleCommandPlayer()
    if not (destination and inst) then return end
    put(inst, destination:GetPosition())
    return destination
end

---@type fun(prefab: string): EntityScript?
function c_gonext(prefab) return c_goto(c_findnext(prefab)) end
