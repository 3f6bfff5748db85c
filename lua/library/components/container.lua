local Containers = require("containers")
local Kit = require("util/componentkit")

local WIDGET_FIELDS = {
    "numslots", "acceptsstacks", "usespecificslotsforitems", "issidewidget", "type", "widget", "itemtestfn",
    "priorityfn", "openlimit",
}

local function on_owner_despawned(inst)
    local container = inst.components.container
    if container then container:ForEachItem(function(item) item:PushEvent("player_despawn") end) end
end

---@class Container
---@field slots table<integer, table>
---@field openlist table<table, true> who has it open
---@field itemtestfn (fun(container: Container, item: table, slot: integer?): any)?
local Container = Class(function(self, inst)
    self.inst = inst
    self.slots, self.numslots = {}, 0
    self.openlist, self.opencount = {}, 0
    self.canbeopened, self.acceptsstacks = true, true
    self.skipopensnd, self.skipclosesnd = false, false
    self.usespecificslotsforitems, self.issidewidget = false, false
    self.ignoresound, self.ignoreoverstacked = false, false
    makereadonly(self, "infinitestacksize")
    makereadonly(self, "readonlycontainer")
    inst:ListenForEvent("player_despawn", on_owner_despawned)
end, nil, {
    canbeopened = Kit.replicated("container", "SetCanBeOpened"),
    skipopensnd = Kit.replicated("container", "SetSkipOpenSnd"),
    skipclosesnd = Kit.replicated("container", "SetSkipCloseSnd"),
})

Kit.getters(Container, {
    AcceptsStacks = "acceptsstacks", GetNumSlots = "numslots", GetWidget = "widget", IsSideWidget = "issidewidget",
})

---Takes the layout and the rules from `data`, or from `containers.params[prefab]`; they are read-only afterwards.
---@param prefab string?
---@param data table?
function Container:WidgetSetup(prefab, data)
    for _, field in ipairs(WIDGET_FIELDS) do removesetter(self, field) end
    Containers.widgetsetup(self, prefab, data)
    self.inst.replica.container:WidgetSetup(prefab, data)
    for _, field in ipairs(WIDGET_FIELDS) do makereadonly(self, field) end
end

---@param numslots integer
function Container:SetNumSlots(numslots)
    assert(numslots >= self.numslots, "a container cannot lose slots")
    self.numslots = numslots
end

function Container:EnableInfiniteStackSize(enable)
    enable = enable and true or nil
    if self.infinitestacksize == enable then return end
    for _, item in ipairs(self:GetAllItems()) do
        if item.components.stackable then
            if not enable then self:DropOverstackedExcess(item) end
            item.components.stackable:SetIgnoreMaxSize(enable or false)
        end
    end
    rawget(self, "_").infinitestacksize[1] = enable
    self.inst.replica.container:EnableInfiniteStackSize(enable or false)
end

local function refuse_change(inst) error(("%s is a read-only container"):format(tostring(inst))) end

---Nothing enters or leaves a read-only container, and nothing spoils in it.
function Container:EnableReadOnlyContainer(enable)
    enable = enable and true or nil
    if self.readonlycontainer == enable then return end
    rawget(self, "_").readonlycontainer[1] = enable
    self.inst.replica.container:EnableReadOnlyContainer(enable or false)
    for _, event in ipairs({ "itemget", "itemlose" }) do
        self.inst[enable and "ListenForEvent" or "RemoveEventCallback"](self.inst, event, refuse_change)
    end
    if enable and self.inst.components.preserver == nil then
        self.readonlycontainer_addedpreserver = true
        self.inst:AddComponent("preserver"):SetPerishRateMultiplier(0)
        self.inst.components.preserver:SetTemperatureRateMultiplier(0)
    elseif not enable and self.readonlycontainer_addedpreserver then
        self.readonlycontainer_addedpreserver = nil
        self.inst:RemoveComponent("preserver")
    end
end

Kit.include(Container, "components/container/search", "components/container/giving", "components/container/removing",
    "components/container/opening", "components/container/cursor")

return Container
