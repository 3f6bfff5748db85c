local Containers = require("containers")
local Contents = require("components/shared/contents")
local Kit = require("util/componentkit")
local Replica = require("components/shared/replica")
local Slots = require("components/shared/slots")

---@class ContainerReplica
local Container = Class(function(self, inst)
    self.inst = inst
    self._cannotbeopened = net_bool(inst.GUID, "container._cannotbeopened")
    self._skipopensnd = net_bool(inst.GUID, "container._skipopensnd")
    self._skipclosesnd = net_bool(inst.GUID, "container._skipclosesnd")
    self._isopen, self._numslots, self.openers = false, 0, {}
    self.acceptsstacks, self.usespecificslotsforitems, self.issidewidget = true, false, false
    if not TheWorld.ismastersim then return self:WidgetSetup(inst.prefab) end
    self.classified = Replica.spawn_classified(inst, "container_classified")
    self._audience = inst
    function self._onitemget(_, data) self.classified:SetSlotItem(data.slot, data.item, data.src_pos) end
    function self._onitemlose(_, data) self.classified:SetSlotItem(data.slot) end
    inst:ListenForEvent("itemget", self._onitemget)
    inst:ListenForEvent("itemlose", self._onitemlose)
end)

Replica.attachable(Container)

function Container:OnRemoveEntity()
    if not TheWorld.ismastersim then return self:Close() end
    self.inst:RemoveEventCallback("itemget", self._onitemget)
    self.inst:RemoveEventCallback("itemlose", self._onitemlose)
    for opener in pairs(self.openers) do self:RemoveOpener(opener) end
    Replica.remove_classified(self)
end

local client = Contents.methods(function(self) return self:GetItems() end, function(self) return self.inst end)

function client:IsEmpty() return self.classified ~= nil and next(self:GetItems()) == nil end
function client:IsHolding(item, deep) return self.classified ~= nil and Slots.holds(self:GetItems(), item, deep) end
function client:IsOpenedBy(guy) return self._isopen and guy == ThePlayer end

function Container:CanTakeItemInSlot(item, slot)
    local carried = item and item.replica.inventoryitem
    return carried ~= nil and carried:CanGoInContainer() and not carried:CanOnlyGoInPocket()
        and not (carried:CanOnlyGoInPocketOrPocketContainers() and not self.inst.replica.inventoryitem)
        and not self:IsReadOnlyContainer() and (self.itemtestfn == nil or self:itemtestfn(item, slot))
end

Container.GetSpecificSlotForItem = require("components/container/giving").GetSpecificSlotForItem
Container.ShouldPrioritizeContainer = require("components/container/giving").ShouldPrioritizeContainer

local function show_window(self, isopen)
    if self._isopen == isopen or not (ThePlayer and ThePlayer.HUD) then return end
    self._isopen = isopen
    ThePlayer.HUD[isopen and "OpenContainer" or "CloseContainer"](ThePlayer.HUD, self.inst, self:IsSideWidget())
    ThePlayer:PushEvent("refreshcrafting")
end

function client:Open(doer) show_window(self, self.opener ~= nil and doer == ThePlayer) end
function client:Close() show_window(self, false) end

function client:SwapOneOfActiveItemWithSlot(slot)
    if self.classified then SendRPCToServer(RPC.SwapOneOfActiveItemWithSlot, slot, self.inst) end
end

for _, share in ipairs({ "All", "Half", "Count" }) do
    local name = "MoveItemFrom" .. share .. "OfSlot"
    client[name] = function(self, slot, destination, count)
        if not self.classified then return end
        SendRPCToServer(RPC[name], slot, self.inst, destination.replica.container and destination or nil, count)
    end
end

Replica.forward(Container, "container", client)

-- A host's click on a slot comes from the local player, who is the last argument of the component's method.
for method in pairs(client) do
    local count = method:find("^MoveItem") and 2 or method:find("ActiveItem") and 1
    if count then
        local forward, last = Container[method], count + (method:find("Count") and 2 or 1)
        Container[method] = function(self, ...)
            local arguments = { ... }
            arguments[last] = self.inst.components.container and ThePlayer
            forward(self, unpack(arguments, 1, last))
        end
    end
end

function Container:WidgetSetup(prefab, data)
    Containers.widgetsetup(self, prefab, data)
    if self.classified then self.classified:InitializeSlots(self:GetNumSlots()) end
end

function Container:GetItems()
    local container = self.inst.components.container
    return container and container.slots or Contents.read(self.classified and self.classified._items or {})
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
function Container:IsBusy() return not (self.inst.components.container or self.classified) end
Container.EnableInfiniteStackSize = Replica.writer("infinitestacksize")
Container.IsInfiniteStackSize = Replica.published("infinitestacksize", false)
Container.EnableReadOnlyContainer = Replica.writer("readonlycontainer")
Container.IsReadOnlyContainer = Replica.published("readonlycontainer", false)

-- One opener is sent the contents alone. For several, every client is.
local function retarget(self)
    if not self.classified then return end
    local first = next(self.openers)
    self._audience = not (first and next(self.openers, first)) and (first or self.inst) or nil
    self.classified.Network:SetClassifiedTarget(self._audience)
    for _, item in pairs(self:GetItems()) do
        if item.replica.inventoryitem then item.replica.inventoryitem:SetOwner(self.inst) end
    end
end

function Container:AddOpener(opener)
    local link = Replica.spawn_classified(self.inst, "container_opener")
    self.inst:AddChild(link)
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
    self.inst:DoStaticTaskInTime(0, function() self:Open(ThePlayer) end)
end

function Container:DetachOpener()
    assert(self.opener, "the container has no opener to detach")
    self.opener, self.ondetachopener = nil, nil
    self:Close()
end

return Container
