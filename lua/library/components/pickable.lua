local Kit = require("util/componentkit")

local function refresh_pickable(self)
    self.inst:AddOrRemoveTag("pickable", self.canbepicked and self.caninteractwith)
end

---@class Pickable
---@field product string?
---@field cycles_left integer? harvests left before a transplanted plant is barren
---@field remove_when_picked boolean?
---@field use_lootdropper_for_product boolean?
local Pickable = Class(function(self, inst)
    self.inst = inst
    self.caninteractwith, self.numtoharvest = true, 1
    self.quickpick, self.jostlepick, self.wildfirestarter, self.transplanted = false, false, false, false
    self.paused, self.pause_time, self.useexternaltimer = false, 0, false
end, nil, {
    canbepicked = refresh_pickable,
    caninteractwith = refresh_pickable,
    cycles_left = function(self, cycles) self.inst:AddOrRemoveTag("barren", cycles == 0) end,
    quickpick = Kit.tagged("quickpick"),
    jostlepick = Kit.tagged("jostlepick"),
})

Kit.setters(Pickable, {
    SetOnPickedFn = "onpickedfn", SetOnRegenFn = "onregenfn", SetMakeBarrenFn = "makebarrenfn",
    SetMakeEmptyFn = "makeemptyfn", ChangeProduct = "product", SetStuck = "stuck",
})
Kit.getters(Pickable, { CanBePicked = "canbepicked" })

function Pickable:IsStuck() return self.stuck == true end

local Regrowth = require("components/pickable/regrowth")
Regrowth.define(Pickable)

function Pickable:OnRemoveFromEntity()
    Kit.cancel(self, "task")
    Kit.untag("pickable", "barren", "quickpick", "jostlepick")(self)
end

---@param product string?
---@param regen number? seconds to grow back; never by default
---@param number integer?
function Pickable:SetUp(product, regen, number)
    self.canbepicked = true
    self.product, self.numtoharvest = product, number or 1
    self.baseregentime, self.regentime = regen, regen
end

function Pickable:IsBarren() return self.cycles_left == 0 end
function Pickable:IsWildfireStarter() return self.wildfirestarter == true or self.inst:HasTag("withered") end
function Pickable:CanBeFertilized() return self:IsBarren() or self.inst:HasTag("withered") end

function Pickable:OnTransplant()
    self.transplanted = true
    Kit.call(self.ontransplantfn, self.inst)
end

function Pickable:Regen()
    self.canbepicked = true
    Kit.call(self.onregenfn, self.inst)
    Kit.call(self.makefullfn, self.inst)
    -- As in the game, a pending regrowth is forgotten but not cancelled.
    self.task, self.targettime = nil, nil
end

function Pickable:MakeEmpty()
    Kit.cancel(self, "task")
    Kit.call(self.makeemptyfn, self.inst)
    self.canbepicked = false
    if self.baseregentime and not self.paused then Regrowth.begin(self) end
end

function Pickable:MakeBarren()
    local was_empty = not self.canbepicked
    self.cycles_left, self.canbepicked = 0, false
    Regrowth.stop(self)
    Kit.call(self.makebarrenfn, self.inst, was_empty)
end

local function protect(self, cycles)
    self.protected_cycles = cycles > 0 and cycles or nil
    Kit.tell(self.inst, "witherable", "Enable", cycles <= 0)
end

function Pickable:Fertilize(fertilizer, doer)
    local parts, info = self.inst.components, fertilizer.components.fertilizer
    if parts.burnable then parts.burnable:StopSmoldering() end
    if info and info.fertilize_sound and doer and doer.SoundEmitter then
        doer.SoundEmitter:PlaySound(info.fertilize_sound)
    end
    self.cycles_left = self.max_cycles
    if parts.witherable then
        protect(self, (self.protected_cycles or 0) + (info and info.withered_cycles or 0))
        if parts.witherable:IsWithered() then
            parts.witherable:ForceRejuvenate()
            return true
        end
    end
    self:MakeEmpty()
    return true
end

function Pickable:ConsumeCycles(cycles)
    if self.transplanted and self.cycles_left then self.cycles_left = math.max(0, self.cycles_left - cycles) end
    if self.protected_cycles then self.protected_cycles = math.max(0, self.protected_cycles - cycles) end
end

local function drop_product(self)
    local dropper, position = self.inst.components.lootdropper, self.inst:GetPosition()
    position.y = position.y + (self.dropheight or 0)
    if self.use_lootdropper_for_product then return dropper:DropLoot(position) end
    for _ = 1, self.numtoharvest or 1 do dropper:SpawnLootPrefab(self.product, position) end
end

local function make_product(self)
    if self.use_lootdropper_for_product then
        local dropper, items = self.inst.components.lootdropper, {}
        for _, prefab in ipairs(dropper:GenerateLoot()) do items[#items + 1] = dropper:SpawnLootPrefab(prefab) end
        return items, items
    end
    local item = SpawnPrefab(self.product)
    if item == nil then return nil, {} end
    if item.components.inventoryitem then item.components.inventoryitem:InheritWorldWetnessAtTarget(self.inst) end
    if self.numtoharvest > 1 and item.components.stackable then
        item.components.stackable:SetStackSize(self.numtoharvest)
    end
    return item, { item }
end

---@return table? loot one item, or a list when the loot dropper makes the product
function Pickable:SpawnProductLoot(picker)
    if not (picker and self.product or self.use_lootdropper_for_product) then return nil end
    if self.droppicked and self.inst.components.lootdropper then
        drop_product(self)
        return nil
    end
    local loot, items = make_product(self)
    local inventory, position = picker and picker.components.inventory, self.inst:GetPosition()
    if inventory and #items > 0 then picker:PushEvent("picksomething", { object = self.inst, loot = loot }) end
    for _, item in ipairs(items) do
        if inventory and item.components.inventoryitem then
            inventory:GiveItem(item, nil, position)
        else
            item.Transform:SetPosition(position:Get())
        end
    end
    return loot
end

---@return true? picked, table[]? loot
function Pickable:Pick(picker)
    if not (self.canbepicked and self.caninteractwith) or self.stuck then return end
    local inst = self.inst
    self:ConsumeCycles(1)
    if self.protected_cycles == 0 then protect(self, 0) end
    local loot = self:SpawnProductLoot(picker)
    Kit.call(self.onpickedfn, inst, picker, loot)
    self.canbepicked = false
    if self.baseregentime and not (self.paused or self:IsBarren() or inst:HasTag("withered")) then
        Regrowth.stop(self)
        Regrowth.begin(self)
    end
    inst:PushEvent("picked", { picker = picker, loot = loot, plant = inst })
    if self.remove_when_picked then inst:Remove() end
    return true, loot and loot.GUID and { loot } or loot
end

function Pickable:OnSave()
    local data = {
        picked = not self.canbepicked or nil, transplanted = self.transplanted and true or nil,
        caninteractwith = not self.donotsavecaninteractwithstate and self.caninteractwith or nil,
        protected_cycles = self.protected_cycles, stuck = self.stuck or nil,
    }
    if self.cycles_left ~= self.max_cycles then
        data.cycles_left, data.max_cycles = self.cycles_left, self.max_cycles
    end
    if not self.useexternaltimer then
        data.paused, data.pause_time = self.paused or nil, (self.pause_time or 0) > 0 and self.pause_time or nil
        if (self.targettime or 0) > GetTime() then data.time = math.floor(self.targettime - GetTime()) end
    end
    return next(data) and data
end

function Pickable:OnLoad(data)
    self.transplanted = data.transplanted or false
    self.cycles_left, self.max_cycles = data.cycles_left or self.cycles_left, data.max_cycles or self.max_cycles
    if not (data.picked or data.time) then
        Kit.call(self.makefullfn, self.inst)
    elseif self:IsBarren() and self.makebarrenfn then
        self.makebarrenfn(self.inst, true)
    else
        Kit.call(self.makeemptyfn, self.inst)
    end
    self.canbepicked = not (data.picked or data.time)
    self.caninteractwith = data.caninteractwith or self.caninteractwith
    if data.paused and not self.useexternaltimer then
        self.paused, self.pause_time = true, data.pause_time
        Kit.cancel(self, "task")
    elseif data.time and not self.useexternaltimer then
        Regrowth.schedule(self, data.time)
    end
    if data.makealwaysbarren == 1 and self.makebarrenfn then self:MakeBarren() end
    self.stuck = data.stuck
    protect(self, data.protected_cycles or 0)
end

function Pickable:GetDebugString()
    local status = self.canbepicked and "ripe" or self:IsBarren() and "barren" or self.paused and "paused" or "growing"
    return ("%s, cycles %s/%s"):format(status, tostring(self.cycles_left), tostring(self.max_cycles))
end

return Pickable
