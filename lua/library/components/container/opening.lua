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

local function out_of_reach(self, opener)
    local inventoryitem, rider = self.inst.components.inventoryitem, opener.components.rider
    if inventoryitem and inventoryitem:GetGrandOwner() == opener then return false end
    local mount = rider and rider:IsRiding() and rider:GetMount()
    if mount then return mount ~= self.inst end
    return not (opener:IsValid() and opener:IsNear(self.inst, REACH) and CanEntitySeeTarget(opener, self.inst))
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
    if inner and inner:IsOpenedBy(doer) then inner:Close(doer) end
end

---@param doer table? everyone by default
function Container:Close(doer)
    if doer == nil then
        for _, opener in ipairs(self:GetOpeners()) do self:Close(opener) end
        return
    end
    if not self.openlist[doer] then return end
    self:ForEachItem(function(item) self:Close_Items_Internal(item, doer) end)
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
Container.OnRemoveFromEntity = Container.Close

function Container:OnUpdate(dt)
    for _, opener in ipairs(self:GetOpeners()) do
        if out_of_reach(self, opener) then self:Close(opener) end
    end
end

return Container
