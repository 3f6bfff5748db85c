local Kit = require("util/componentkit")

local function on_stack_size_change(inst, data)
    local owner = inst.components.inventoryitem.owner
    if owner == nil then return end
    owner:PushEvent("stacksizechange", {
        item = inst, src_pos = data.src_pos, stacksize = data.stacksize, oldstacksize = data.oldstacksize,
    })
end

local function on_enter_limbo(inst) inst.components.inventoryitem:SetLanded(false, false) end
local function on_exit_limbo(inst) inst.components.inventoryitem:SetLanded(false, true) end

local LISTENERS = { stacksizechange = on_stack_size_change, enterlimbo = on_enter_limbo, exitlimbo = on_exit_limbo }

local function replicated(method) return Kit.replicated("inventoryitem", method) end

---@class InventoryItem
---@field owner table? the entity whose inventory or container holds the item
local InventoryItem = Class(function(self, inst)
    self.inst = inst
    self.canbepickedup, self.cangoincontainer, self.trappable = true, true, true
    self.canonlygoinpocket, self.canonlygoinpocketorpocketcontainers = false, false
    self.canbepickedupalive, self.keepondeath, self.isacidsizzling = false, false, false
    self.nobounce, self.droprandomdir, self.sinks = false, false, false
    self.isnew, self.pushlandedevents, self.is_landed = true, true, false
    for event, listener in pairs(LISTENERS) do inst:ListenForEvent(event, listener) end
    self:SetLanded(false, true)
    if inst.components.waterproofer == nil then self:EnableMoisture(true) end
end, nil, {
    atlasname = replicated("SetAtlas"),
    imagename = replicated("SetImage"),
    owner = replicated("SetOwner"),
    canbepickedup = replicated("SetCanBePickedUp"),
    cangoincontainer = replicated("SetCanGoInContainer"),
    canonlygoinpocket = replicated("SetCanOnlyGoInPocket"),
    canonlygoinpocketorpocketcontainers = replicated("SetCanOnlyGoInPocketOrPocketContainers"),
    grabbableoverridetag = replicated("SetGrabbableOverrideTag"),
    isacidsizzling = replicated("SetIsAcidSizzling"),
})

Kit.setters(InventoryItem, {
    SetOwner = "owner", SetOnDroppedFn = "ondropfn", SetOnActiveItemFn = "onactiveitemfn",
    SetOnPickupFn = "onpickupfn", SetOnPutInInventoryFn = "onputininventoryfn",
})

Kit.include(InventoryItem, "components/inventoryitem/wetness", "components/inventoryitem/landing")

function InventoryItem:OnRemoveFromEntity()
    self:EnableMoisture(false)
    -- As in the game, the listener for entering limbo stays, and fails without the component.
    for _, event in ipairs({ "stacksizechange", "exitlimbo" }) do
        self.inst:RemoveEventCallback(event, LISTENERS[event])
    end
end

function InventoryItem:ClearOwner() self.owner = nil end
function InventoryItem:IsHeld() return self.owner ~= nil end
function InventoryItem:IsHeldBy(guy) return self.owner == guy end
function InventoryItem:IsAcidSizzling() return self.inst.replica.inventoryitem:IsAcidSizzling() end

---@return Container|Inventory|nil
function InventoryItem:GetContainer()
    return self.owner and (self.owner.components.container or self.owner.components.inventory)
end

---@return integer?
function InventoryItem:GetSlotNum()
    local holder = self:GetContainer()
    return holder and holder:GetItemSlot(self.inst)
end

---@return table? owner the outermost one, through any containers; nil inside an item that nobody holds
function InventoryItem:GetGrandOwner()
    local outer = self.owner and self.owner.components.inventoryitem
    if outer then return outer:GetGrandOwner() end
    return self.owner
end

function InventoryItem:ChangeImageName(newname)
    self.imagename = newname
    self.inst:PushEvent("imagechange")
end

function InventoryItem:HibernateLivingItem()
    if self.inst.components.brain then BrainManager:Hibernate(self.inst) end
    if self.inst.SoundEmitter then self.inst.SoundEmitter:KillAllSounds() end
end

function InventoryItem:WakeLivingItem()
    if self.inst.components.brain then BrainManager:Wake(self.inst) end
end

local function tell_contents(self, event, data)
    local container = self.inst.components.container
    if container then container:ForEachItem(function(item) item:PushEvent(event, data) end) end
end

function InventoryItem:OnPutInInventory(owner)
    local inst = self.inst
    self:SetOwner(owner)
    owner:AddChild(inst)
    inst:RemoveFromScene()
    inst.Transform:SetPosition(0, 0, 0)
    self:HibernateLivingItem()
    Kit.call(self.onputininventoryfn, inst, owner)
    inst:PushEvent("onputininventory", owner)
    tell_contents(self, "onownerputininventory", owner)
end

function InventoryItem:OnRemoved()
    if self.owner then self.owner:RemoveChild(self.inst) end
    self:ClearOwner()
    self.inst:ReturnToScene()
    self:WakeLivingItem()
end

function InventoryItem:OnDropped(randomdir, speedmult)
    local inst = self.inst
    if not inst:IsValid() then return self:ClearOwner() end
    local x, y, z = (self.owner or inst).Transform:GetWorldPosition()
    self:OnRemoved()
    self:DoDropPhysics(x, y, z, randomdir, speedmult)
    Kit.call(self.ondropfn, inst)
    inst:PushEvent("ondropped")
    tell_contents(self, "onownerdropped")
    if inst.components.propagator then inst.components.propagator:Delay(5) end
end

local function smother(inst, picker)
    inst.components.burnable:StopSmoldering()
    if not picker.components.health then return end
    picker.components.health:DoFireDamage(TUNING.SMOTHER_DAMAGE, nil, true)
    picker:PushEvent("burnt")
end

---@return any destroyed truthy if the item's own callback has dealt with it
function InventoryItem:OnPickup(pickupguy, src_pos)
    local inst = self.inst
    self:SetLanded(false, false)
    if self.isnew and inst.prefab and pickupguy:HasTag("player") then self.isnew = false end
    if Kit.tell(inst, "burnable", "IsSmoldering") then smother(inst, pickupguy) end
    inst:PushEvent("onpickup", { owner = pickupguy })
    return (Kit.call(self.onpickupfn, inst, pickupguy, src_pos))
end

---@return table? removed
function InventoryItem:RemoveFromOwner(wholestack, keepoverstacked)
    local parts = self.owner and self.owner.components
    local holder = parts and (parts.inventory or parts.container)
    if holder then return holder:RemoveItem(self.inst, wholestack, nil, keepoverstacked) end
end

function InventoryItem:OnRemoveEntity()
    local container = self.owner and self.owner.components.container
    if container then container.ignoreoverstacked = true end
    self:RemoveFromOwner(true)
    if container then container.ignoreoverstacked = false end
    TheWorld:PushEvent("forgetinventoryitem", self.inst)
end

return InventoryItem
