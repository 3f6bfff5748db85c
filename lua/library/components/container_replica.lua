local Containers = require("containers")
local Kit = require("util/componentkit")
local Replica = require("components/shared/replica")

---@class ContainerReplica
local Container = Class(function(self, inst)
    self.inst = inst
    self._cannotbeopened = net_bool(inst.GUID, "container._cannotbeopened")
    self._skipopensnd = net_bool(inst.GUID, "container._skipopensnd")
    self._skipclosesnd = net_bool(inst.GUID, "container._skipclosesnd")
    self._isopen, self._numslots, self.openers = false, 0, {}
    self.acceptsstacks, self.usespecificslotsforitems, self.issidewidget = true, false, false
    self.classified = Replica.spawn_classified(inst, "container_classified")
    function self._onitemget(_, data) self.classified:SetSlotItem(data.slot, data.item, data.src_pos) end
    function self._onitemlose(_, data) self.classified:SetSlotItem(data.slot) end
    inst:ListenForEvent("itemget", self._onitemget)
    inst:ListenForEvent("itemlose", self._onitemlose)
end)

Replica.classified(Container)

function Container:OnRemoveEntity()
    self.inst:RemoveEventCallback("itemget", self._onitemget)
    self.inst:RemoveEventCallback("itemlose", self._onitemlose)
    for opener in pairs(self.openers) do self:RemoveOpener(opener) end
    Replica.remove_classified(self)
end

Replica.forward(Container, "container", {
    "Close", "Open", "FindItem", "GetItemInSlot", "GetSpecificSlotForItem",
})
Replica.forward(Container, "container", {
    "CanTakeItemInSlot", "Has", "HasItemWithTag", "IsEmpty", "IsFull", "IsHolding", "IsOpenedBy",
    "ShouldPrioritizeContainer",
}, false)

-- A click on a slot comes from the local player, who is the last argument of the component's method.
for method, count in pairs({
    AddAllOfActiveItemToSlot = 1, AddOneOfActiveItemToSlot = 1, PutAllOfActiveItemInSlot = 1,
    PutOneOfActiveItemInSlot = 1, SwapActiveItemWithSlot = 1, SwapOneOfActiveItemWithSlot = 1,
    TakeActiveItemFromAllOfSlot = 1, TakeActiveItemFromHalfOfSlot = 1, TakeActiveItemFromCountOfSlot = 2,
    MoveItemFromAllOfSlot = 2, MoveItemFromHalfOfSlot = 2, MoveItemFromCountOfSlot = 3,
}) do
    Container[method] = function(self, ...)
        local container, arguments = self.inst.components.container, { ... }
        arguments[count + 1] = ThePlayer
        if container then container[method](container, unpack(arguments, 1, count + 1)) end
    end
end

function Container:WidgetSetup(prefab, data)
    Containers.widgetsetup(self, prefab, data)
    if self.classified then self.classified:InitializeSlots(self:GetNumSlots()) end
end

function Container:GetItems()
    return self.inst.components.container and self.inst.components.container.slots or {}
end

Kit.getters(Container, {
    AcceptsStacks = "acceptsstacks", GetNumSlots = "_numslots", GetWidget = "widget", IsSideWidget = "issidewidget",
})
Kit.setters(Container, { SetNumSlots = "_numslots" })

for _, sound in ipairs({ "Open", "Close" }) do
    local variable = "_skip" .. sound:lower() .. "snd"
    Container["SetSkip" .. sound .. "Snd"] = function(self, skip) self[variable]:set(skip or false) end
    Container["ShouldSkip" .. sound .. "Snd"] = function(self) return self[variable]:value() end
end

function Container:CanBeOpened() return not self._cannotbeopened:value() end
function Container:SetCanBeOpened(canbeopened) self._cannotbeopened:set(not canbeopened) end
function Container:EnableInfiniteStackSize(enable) self.classified.infinitestacksize:set(enable) end
function Container:IsInfiniteStackSize() return self.classified ~= nil and self.classified.infinitestacksize:value() end
function Container:EnableReadOnlyContainer(enable) self.classified.readonlycontainer:set(enable) end
function Container:IsReadOnlyContainer() return self.classified ~= nil and self.classified.readonlycontainer:value() end

---Only a client waits for the server to confirm a move.
function Container:IsBusy() return self.inst.components.container == nil end

local function retarget(self)
    local first = next(self.openers)
    local shared = first ~= nil and next(self.openers, first) ~= nil
    if self.classified then self.classified.Network:SetClassifiedTarget(not shared and (first or self.inst) or nil) end
end

function Container:AddOpener(opener)
    local link = Replica.spawn_classified(self.inst, "container_opener")
    link.Network:SetClassifiedTarget(opener)
    self.openers[opener] = link
    retarget(self)
end

function Container:RemoveOpener(opener)
    local link = self.openers[opener]
    self.openers[opener] = nil
    if link then link:Remove() end
    retarget(self)
end

function Container:SetOpener() retarget(self) end

function Container:AttachOpener(opener)
    self.opener = opener
    function self.ondetachopener() self:DetachOpener() end
    self.inst:ListenForEvent("onremove", self.ondetachopener, opener)
end

function Container:DetachOpener()
    self.opener, self.ondetachopener = nil, nil
end

return Container
