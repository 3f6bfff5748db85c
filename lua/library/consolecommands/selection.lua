---@return EntityScript?
function c_sel() return GetDebugEntity() end
---@type fun(guid: integer): EntityScript?
function c_inst(guid) return Ents[guid] end
---@return Vector3
function ConsoleWorldPosition() return TheInput.overridepos or TheInput:GetWorldPosition() end

---@return EntityScript?
function ConsoleCommandPlayer()
    return c_sel() and c_sel():HasTag("player") and c_sel() or ThePlayer or AllPlayers[1]
end

---@return EntityScript?
function ConsoleWorldEntityUnderMouse()
    local point = TheInput.overridepos
    if not point then return TheInput:GetWorldEntityUnderMouse() end
    for _, inst in ipairs(TheSim:FindEntities(point.x, point.y, point.z, 1)) do
        if inst.entity:IsVisible() then return inst end
    end
end

---@param inst? EntityScript the one under the pointer by default
---@return EntityScript?
function c_select(inst)
    SetDebugEntity(inst or ConsoleWorldEntityUnderMouse())
    return c_sel()
end

local EVERYWHERE = 9001

local function near(centre, radius, prefab, tags)
    local x, y, z = (centre or ConsoleCommandPlayer()).Transform:GetWorldPosition()
    local found = {}
    for _, inst in ipairs(TheSim:FindEntities(x, y, z, radius or EVERYWHERE, tags)) do
        if not prefab or inst.prefab == prefab then found[#found + 1] = inst end
    end
    return found
end

local function list(entities)
    for _, inst in ipairs(entities) do
        print(("%s is at x %.2f, y %.2f, z %.2f"):format(tostring(inst), inst.Transform:GetWorldPosition()))
    end
end

---@param prefab string
function c_list(prefab) list(near(nil, nil, prefab)) end
---@param tag string
function c_listtag(tag) list(near(nil, nil, nil, { tag })) end

---The nearest of that prefab.
---@type fun(prefab: string, radius?: number, centre?: EntityScript): EntityScript?
function c_find(prefab, radius, centre)
    centre = centre or ConsoleCommandPlayer()
    return centre and ExceptionArrays(near(centre, radius, prefab), { centre })[1]
end

local last_found = -1

---Each call gives the next of that prefab, oldest first, and then starts over.
---@type fun(prefab: string, radius?: number, centre?: EntityScript): EntityScript?
function c_findnext(prefab, radius, centre)
    local first, following
    for _, inst in pairs(radius and near(centre, radius) or Ents) do
        if inst.prefab == prefab then
            if not first or inst.GUID < first.GUID then first = inst end
            if inst.GUID > last_found and (not following or inst.GUID < following.GUID) then following = inst end
        end
    end
    local found = following or first
    last_found = found and found.GUID or -1
    return found
end

---@type fun(prefab: string): EntityScript?
function c_selectnext(prefab) return c_select(c_findnext(prefab)) end
