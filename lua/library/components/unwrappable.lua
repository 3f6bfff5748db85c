local Kit = require("util/componentkit")

---@class Unwrappable
---@field itemdata table[]? the save records of what is inside
local Unwrappable = Class(function(self, inst)
    self.inst = inst
    self.canbeunwrapped = true
end, nil, { canbeunwrapped = Kit.tagged("unwrappable") })

Kit.setters(Unwrappable, {
    SetOnWrappedFn = "onwrappedfn", SetOnUnwrappedFn = "onunwrappedfn", SetUnwrapDelayFn = "unwrapdelayfn",
})

function Unwrappable:SetPeekContainer(peekcontainer)
    self.peekcontainer = peekcontainer
    self.inst:AddOrRemoveTag("canpeek", peekcontainer)
end

---@param items (table|string)[] entities, which the caller then removes, or prefab names
function Unwrappable:WrapItems(items, doer)
    if #items == 0 then return end
    self.origin, self.itemdata = TheWorld.meta and TheWorld.meta.session_identifier, {}
    for i, given in ipairs(items) do
        local item = type(given) == "string" and SpawnPrefab(given) or given
        item:PushEvent("wrappeditem", { bundle = self.inst, doer = doer })
        self.itemdata[i] = item:GetSaveRecord()
        if item ~= given then item:Remove() end
    end
    Kit.call(self.onwrappedfn, self.inst, #self.itemdata, doer)
end

local function each_item(self, visit)
    for _, record in ipairs(self.itemdata or {}) do
        local item = SpawnPrefab(record.prefab, record.skinname, record.skin_id)
        if item and item:IsValid() then
            item:SetPersistData(record.data)
            visit(item)
        end
    end
end

function Unwrappable:Unwrap(doer, nodelay)
    local inst, delay = self.inst, not nodelay and Kit.call(self.unwrapdelayfn, self.inst, doer)
    if delay and self.itemdata then
        inst:DoTaskInTime(delay, function() self:Unwrap(doer, true) end)
        return
    end
    local position = inst:GetPosition()
    position.y = 0
    if doer and inst.components.inventoryitem and inst.components.inventoryitem:GetGrandOwner() == doer then
        local ahead = FindWalkableOffset(position, doer.Transform:GetRotation() * DEGREES, 1, 8, false, true)
        position = ahead and position + ahead or position
    end
    each_item(self, function(item)
        item.Transform:SetPosition(position:Get())
        if item.components.inventoryitem then item.components.inventoryitem:OnDropped(true, 0.5) end
        item:PushEvent("unwrappeditem", { bundle = inst, doer = doer })
    end)
    self.itemdata = nil
    inst:PushEvent("unwrapped", { doer = doer })
    Kit.call(self.onunwrappedfn, inst, position, doer)
end

---Shows copies of the contents in a read-only container.
---@return boolean
function Unwrappable:PeekInContainer(doer)
    local window = self.itemdata and self.peekcontainer and SpawnPrefab(self.peekcontainer)
    local container = window and window.components.container
    if not container then
        if window then window:Remove() end
        return false
    end
    window.persists = false
    window.entity:SetParent(doer.entity)
    each_item(self, function(item)
        item.persists = false
        container:GiveItem(item)
    end)
    container:EnableReadOnlyContainer(true)
    container:Open(doer)
    window:ListenForEvent("onclose", window.Remove)
    doer.sg.statemem.bundling = true
    doer.sg:GoToState("bundling")
    return true
end

function Unwrappable:OnSave() return self.itemdata and { items = self.itemdata, origin = self.origin } end

function Unwrappable:OnLoad(data)
    if data.items == nil or #data.items == 0 then return end
    self.itemdata, self.origin = data.items, data.origin
    Kit.call(self.onwrappedfn, self.inst, #data.items)
end

return Unwrappable
