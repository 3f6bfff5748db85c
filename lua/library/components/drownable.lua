local Kit = require("util/componentkit")

local SAFE_RESERVE, SECONDS_ADRIFT = 30, 4

---@class Drownable
---@field enabled? boolean nil for the first tick, while the entity is being placed
local Drownable = Class(function(self, inst)
    self.inst = inst
    inst:DoTaskInTime(0, function()
        if self.enabled == nil then self.enabled = true end
    end)
end)

Kit.setters(Drownable, { SetOnTakeDrowningDamageFn = "ontakedrowningdamage", SetCustomTuningsFn = "customtuningsfn" })

function Drownable:IsInDrownableMapBounds(x, y, z) return TheWorld.Map:IsInMapBounds(x, y, z) end

function Drownable:IsSafeFromFalling()
    local x, y, z = self.inst.Transform:GetWorldPosition()
    return self.inst:GetCurrentPlatform() ~= nil or not self:IsInDrownableMapBounds(x, y, z)
        or TheWorld.Map:IsVisualGroundAtPoint(x, y, z)
end

function Drownable:IsOverVoid()
    return not self:IsSafeFromFalling() and TheWorld.Map:IsInvalidTileAtPoint(self.inst.Transform:GetWorldPosition())
end

function Drownable:IsOverWater()
    return not self:IsSafeFromFalling() and TheWorld.Map:IsOceanTileAtPoint(self.inst.Transform:GetWorldPosition())
end

function Drownable:ShouldX_InternalCheck()
    return self.enabled == true and not Kit.tell(self.inst, "health", "IsInvincible")
end

function Drownable:ShouldDrown() return self:ShouldX_InternalCheck() and self:IsOverWater() end
function Drownable:ShouldFallInVoid() return self:ShouldX_InternalCheck() and self:IsOverVoid() end

function Drownable:GetFallingReason()
    return self:ShouldDrown() and FALLINGREASON.OCEAN or self:ShouldFallInVoid() and FALLINGREASON.VOID or nil
end

function Drownable:CheckDrownable()
    local reason = self:GetFallingReason()
    if reason then self.inst:PushEvent(reason == FALLINGREASON.OCEAN and "onsink" or "onfallinvoid") end
    return reason ~= nil
end

local function find_override(self, src)
    for index, entry in ipairs(self.teleport_pt_stack or {}) do
        if entry.src == src then return entry, index end
    end
end

function Drownable:GetTeleportPtFor(src) return (find_override(self, src) or {}).pt end

function Drownable:GetTeleportPtOverride()
    local stack = self.teleport_pt_stack
    if stack then return stack[#stack].pt:Get() end
end

function Drownable:PopTeleportPt(src)
    local entry, index = find_override(self, src)
    if not entry then return end
    if Kit.is_entity(src) then self.inst:RemoveEventCallback("onremove", self.teleport_pt_stack_ent_onremoved, src) end
    table.remove(self.teleport_pt_stack, index)
    if not self.teleport_pt_stack[1] then self.teleport_pt_stack = nil end
end

function Drownable:PushTeleportPt(src, pt)
    self:PopTeleportPt(src)
    if Kit.is_entity(src) then
        self.teleport_pt_stack_ent_onremoved = self.teleport_pt_stack_ent_onremoved
            or function(removed) self:PopTeleportPt(removed) end
        self.inst:ListenForEvent("onremove", self.teleport_pt_stack_ent_onremoved, src)
    end
    self.teleport_pt_stack = self.teleport_pt_stack or {}
    table.insert(self.teleport_pt_stack, { src = src, pt = pt })
end

local function beside(x, y, z, radius)
    local offset = FindWalkableOffset(Vector3(x, y, z), math.random() * 2 * math.pi, radius, 8, true, false,
        Kit.away_from_holes)
    return x + (offset and offset.x or 0), y, z + (offset and offset.z or 0)
end

function Drownable:Teleport()
    Kit.place(self.inst, beside(self.dest_x, self.dest_y, self.dest_z, 2 + math.random() * 3))
end

function Drownable:GetWashingAshoreTeleportSpot(excludeclosest)
    local from = self.inst:GetPosition()
    local x, y, z = FindRandomPointOnShoreFromOcean(from.x, from.y, from.z, excludeclosest)
    if not x then return from:Get() end
    return beside(x, y, z, 2 + math.random() * 3)
end

local function arrive(self, event)
    local inst = self.inst
    self:Teleport()
    if inst:HasTag("player") then
        inst:ScreenFade(false)
        inst:DoTaskInTime(SECONDS_ADRIFT - 1, function()
            inst:SnapCamera()
            inst:ScreenFade(true, 2)
        end)
    end
    inst:DoTaskInTime(SECONDS_ADRIFT, function()
        local state = inst.sg.statemem.teleportarrivestate
        if state then inst.sg:GoToState(state) end
        inst:PushEvent(event)
    end)
end

function Drownable:WashAshore() arrive(self, "on_washed_ashore") end
function Drownable:VoidArrive() arrive(self, "on_void_arrive") end

function Drownable:ShouldDropItems()
    return not self.inst:HasTag("stronggrip") and (not self.shoulddropitemsfn or self.shoulddropitemsfn(self.inst))
end

local function can_be_lost(item)
    return item ~= nil and not item:HasTag("irreplaceable") and not item.components.inventoryitem.keepondrown
end

local function lose(inst, item) Launch(inst.components.inventory:DropItem(item, true), inst, 2) end

local function fall(self, x, y, z)
    self.src_x, self.src_y, self.src_z = self.inst.Transform:GetWorldPosition()
    if not x then x, y, z = self:GetTeleportPtOverride() end
    if not x then
        x, y, z = FindRandomPointOnShoreFromOcean(self.src_x, self.src_y, self.src_z)
    end
    self.dest_x, self.dest_y, self.dest_z = x, y, z
    Kit.tell(self.inst, "sleeper", "WakeUp")
end

Drownable.OnFallInVoid = fall

function Drownable:OnFallInOcean(shore_x, shore_y, shore_z)
    fall(self, shore_x, shore_y, shore_z)
    local inventory = self.inst.components.inventory
    if not inventory then return end
    local active, held = inventory:GetActiveItem(), inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if can_be_lost(active) then Launch(inventory:DropActiveItem(), self.inst, 3) end
    if self:ShouldDropItems() and can_be_lost(held) then lose(self.inst, held) end
end

local function is_in_shallows(self)
    local tile = self.src_x and TheWorld.Map:GetTileAtPoint(self.src_x, self.src_y, self.src_z)
    return tile and TileGroupManager:IsShallowOceanTile(tile)
end

function Drownable:DropInventory()
    local inventory = self.inst.components.inventory
    if not (self:ShouldDropItems() and inventory) then return end
    local losable = {}
    for slot = 1, inventory.maxslots do
        if can_be_lost(inventory.itemslots[slot]) then losable[#losable + 1] = inventory.itemslots[slot] end
    end
    local share = is_in_shallows(self) and TUNING.DROWNING_ITEMDROP_SHALLOWS or TUNING.DROWNING_ITEMDROP_NORMAL
    for _ = 1, math.ceil(#losable * share) do lose(self.inst, table.remove(losable, math.random(#losable))) end
end

function Drownable:GetDrowningDamageTuning()
    local inst = self.inst
    return Kit.call(self.customtuningsfn, inst) or TUNING.DROWNING_DAMAGE[string.upper(inst.prefab)]
        or TUNING.DROWNING_DAMAGE[inst.isplayer and "DEFAULT" or "CREATURE"]
end

local function is_kept_afloat(inst)
    for _, item in pairs(inst.components.inventory and inst.components.inventory.equipslots or {}) do
        if Kit.tell(item, "flotationdevice", "IsEnabled") then
            item.components.flotationdevice:OnPreventDrowningDamage()
            return true
        end
    end
end

function Drownable:TakeDrowningDamage()
    local inst, harm = self.inst, self:GetDrowningDamageTuning()
    local parts, scale = inst.components, is_in_shallows(self) and TUNING.DROWNING_SHALLOW_SCALE or 1
    local function drain(meter, amount, current, ...)
        amount = amount and math.min(amount * scale, current - SAFE_RESERVE) or 0
        if amount > 0 then meter:DoDelta(-amount, ...) end
    end
    if parts.moisture and harm.WETNESS then parts.moisture:DoDelta(harm.WETNESS * scale, true) end
    if is_kept_afloat(inst) then return end
    if parts.hunger then drain(parts.hunger, harm.HUNGER, parts.hunger.current) end
    if parts.health then
        if harm.HEALTH_PENALTY then parts.health:DeltaPenalty(harm.HEALTH_PENALTY) end
        drain(parts.health, harm.HEALTH, parts.health.currenthealth, false, "drowning", true, nil, true)
    end
    if parts.sanity then drain(parts.sanity, harm.SANITY, parts.sanity.current) end
    Kit.call(self.ontakedrowningdamage, inst, harm)
end

return Drownable
