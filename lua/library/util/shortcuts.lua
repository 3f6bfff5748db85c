---Calls a function, or returns anything else as it is.
---@type fun(value: any, ...: any): any
function FunctionOrValue(value, ...)
    if type(value) == "function" then return value(...) end
    return value
end

---@param prefab string|EntityScript
---@param place Vector3|EntityScript
---@param scale? Vector3|number[]
---@param offset? Vector3|number[]
---@return EntityScript?
function SpawnAt(prefab, place, scale, offset)
    if not (prefab and place) then return end
    local inst = SpawnPrefab(type(prefab) == "table" and prefab.prefab or prefab)
    if not inst then return end
    local position = place.prefab and place:GetPosition() or place
    inst.Transform:SetPosition(((ToVector3(offset) or Vector3()) + position):Get())
    if scale then inst.Transform:SetScale(ToVector3(scale):Get()) end
    return inst
end

---@type fun(time: number): integer
function GetTickForTime(time)
    return math.floor(time / GetTickTime())
end

---@type fun(tick: integer): number
function GetTimeForTick(tick)
    return tick * GetTickTime()
end

---@param task Periodic?
---@return number time -1 when it will not run again
function GetTaskTime(task)
    return task and task:NextTime() or -1
end

---@param task Periodic?
---@return number seconds -1 when it will not run again
function GetTaskRemaining(task)
    local remaining = GetTaskTime(task) - GetTime()
    return remaining >= 0 and remaining or -1
end

---No text is filtered here.
---@type fun(text: string, context?: integer): string
function ApplyLocalWordFilter(text, context)
    return type(text) == "number" and context ~= TEXT_FILTER_CTX_GAME and tostring(text) or text
end

-- The game bars teleports only at its vault and arena set pieces, which this world lacks.
---@return boolean
function IsTeleportingPermittedFromPointToPoint(fx, fy, fz, tx, ty, tz)
    return IsTeleportLinkingPermittedFromPoint(fx, fy, fz) and IsTeleportLinkingPermittedFromPoint(tx, ty, tz)
end

---@return boolean
function IsTeleportLinkingPermittedFromPoint(x, y, z)
    return not (TheWorld.Map:IsPointInAnyVault(x, y, z) or TheWorld.Map:IsPointInWagPunkArenaAndBarrierIsUp(x, y, z))
end
