-- Who has a container open.
local Kit = require("util/componentkit")

local REACH = 3

local function play(self, doer, key, default, skip)
    if skip or not doer.HUD or not TheFocalPoint then return end
    TheFocalPoint.SoundEmitter:PlaySound(self.widget and self.widget[key] or default)
end

-- One opener sees one container of each kind at a time.
local function close_rivals(self, doer, inventory)
    for other in pairs(inventory.opencontainers) do
        local container = other.components.container
        if other.prefab == self.inst.prefab or container.type == self.type then container:Close(doer) end
    end
end

---@return "carried"|"rummaged"|"near"|nil how nil when it is out of reach
local function reach_of(self, opener)
    local inst, rider = self.inst, opener.components.rider
    if Kit.tell(inst, "inventoryitem", "GetGrandOwner") == opener then
        return inst:HasTag("portablestorage") and "rummaged" or "carried"
    end
    local mount = rider and rider:IsRiding() and rider:GetMount()
    if mount then return mount == inst and "rummaged" or nil end
    return opener:IsValid() and opener:IsNear(inst, REACH) and CanEntitySeeTarget(opener, inst) and "near" or nil
end

local Container = {}

function Container:IsOpen() return self.opencount > 0 end
function Container:IsOpenedBy(guy) return self.openlist[guy] end
function Container:IsOpenedByOthers(guy) return self.opencount > (self.openlist[guy] and 1 or 0) end
function Container:CanOpen() return self.openlimit == nil or self.opencount < self.openlimit end

function Container:IsRestricted(target)
    local tag = self.restrictedtag
    return target:HasTag("player") and tag ~= nil and tag ~= "" and not target:HasTag(tag)
end

function Container:GetOpeners()
    local openers = {}
    for opener in pairs(self.openlist) do table.insert(openers, opener) end
    return openers
end

---@param doer table
function Container:Open(doer)
    if doer == nil or self.openlist[doer] then return end
    if not self.skipautoclose then self.inst:StartUpdatingComponent(self) end
    local inventory = doer.components.inventory
    if inventory then
        close_rivals(self, doer, inventory)
        inventory.opencontainers[self.inst] = true
    end
    self.openlist[doer], self.opencount = true, self.opencount + 1
    self.inst.replica.container:AddOpener(doer)
    if doer.HUD then
        doer.HUD:OpenContainer(self.inst, self:IsSideWidget())
        doer:PushEvent("refreshcrafting")
        play(self, doer, "opensound", self:IsSideWidget() and "dontstarve/wilson/backpack_open"
            or "dontstarve/HUD/Together_HUD/container_open", self.skipopensnd)
    elseif self.widget and self.widget.buttoninfo and doer.components.playeractionpicker then
        doer.components.playeractionpicker:RegisterContainer(self.inst)
    end
    self.inst:PushEvent("onopen", { doer = doer })
    if self.opencount == 1 then Kit.call(self.onopenfn, self.inst, { doer = doer }) end
    Kit.call(self.onanyopenfn, self.inst, { doer = doer })
end

---Closes `item` too, if it is a container that can only be open while this one is.
function Container:Close_Items_Internal(item, doer)
    local inner = item.components.container
    if inner then inner:Close(doer) end
end

---@param doer table? everyone by default
function Container:Close(doer)
    self:ForEachItem(function(item) self:Close_Items_Internal(item, doer) end)
    for _, opener in ipairs(doer == nil and self:GetOpeners() or {}) do self:Close(opener) end
    if not self.openlist[doer] then return end
    self.openlist[doer], self.opencount = nil, self.opencount - 1
    self.inst.replica.container:RemoveOpener(doer)
    if self.opencount == 0 then self.inst:StopUpdatingComponent(self) end
    if doer.HUD then
        doer.HUD:CloseContainer(self.inst, self:IsSideWidget())
        doer:PushEvent("refreshcrafting")
        play(self, doer, "closesound", self:IsSideWidget() and "dontstarve/wilson/backpack_close"
            or "dontstarve/HUD/Together_HUD/container_close", self.skipclosesnd)
    elseif doer.components.playeractionpicker then
        doer.components.playeractionpicker:UnregisterContainer(self.inst)
    end
    if doer.components.inventory then doer.components.inventory.opencontainers[self.inst] = nil end
    if self.opencount == 0 then Kit.call(self.onclosefn, self.inst, doer) end
    Kit.call(self.onanyclosefn, self.inst, { doer = doer })
    self.inst:PushEvent("onclose", { doer = doer })
end

Container.OnRemoveEntity = Container.Close

function Container:OnRemoveFromEntity()
    assert(not self:IsOpen(), "as in the game, a container must be closed before its component is removed")
    self:Close()
end

function Container:OnUpdate(dt)
    for _, opener in ipairs(self:GetOpeners()) do
        local reach = reach_of(self, opener)
        local put_away = reach == "rummaged" and not Kit.has_state(opener, "keep_pocket_rummage")
        if put_away or not reach then self:Close(opener) end
        if put_away then opener:PushEvent("ms_closeportablestorage", { item = self.inst }) end
    end
end

return Container
