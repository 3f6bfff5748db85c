local Kit = require("util/componentkit")

local SIDES = { "front", "back" }

---@class Floater
---@field showing_effect boolean the item is afloat
local Floater = Class(function(self, inst)
    self.inst = inst
    self.ismastersim = TheNet:GetIsMasterSimulation()
    self.size, self.xscale, self.yscale, self.zscale = "small", 1, 1, 1
    self.should_parent_effect, self.splash, self.bob_percent = true, true, 1
    self.do_bank_swap, self.float_index, self.showing_effect = false, 1, false
    self._is_landed = net_bool(inst.GUID, "floater._is_landed", "landeddirty")
    self._erode_time = net_float(inst.GUID, "floater._erode_time", "erodetimedirty")
    if not self.ismastersim then
        return inst:ListenForEvent("landeddirty", function()
            if self._is_landed:value() then self:OnLandedClient() else self:OnNoLongerLandedClient() end
        end)
    end
    inst:ListenForEvent("on_landed", function() self:OnLandedServer() end)
    for _, event in ipairs({ "on_no_longer_landed", "onremove" }) do
        inst:ListenForEvent(event, function() self:OnNoLongerLandedServer() end)
    end
end)

Kit.setters(Floater, { SetSize = "size", SetVerticalOffset = "vert_offset", SetSwapData = "swap_data" })
Kit.getters(Floater, { IsFloating = "showing_effect" })

function Floater:SetIsObstacle(bool) self.is_obstable = bool ~= false end
function Floater:Erode(erode_time) self._erode_time:set(erode_time) end

---@param scale number|number[]|nil
function Floater:SetScale(scale)
    if scale == nil then return end
    self.xscale, self.yscale, self.zscale = unpack(type(scale) == "table" and scale or { scale, scale, scale })
end

function Floater:SetBankSwapOnFloat(should_bank_swap, float_index, swap_data)
    self.do_bank_swap, self.float_index, self.swap_data = should_bank_swap, float_index or 1, swap_data
end

function Floater:ShouldShowEffect()
    local x, _, z = self.inst.Transform:GetWorldPosition()
    return TheWorld.Map:IsOceanAtPoint(x, 0, z, self.is_obstable) and not TheWorld.Map:IsVisualGroundAtPoint(x, 0, z)
end

function Floater:AttachEffect(effect)
    local x, y, z = 0, 0, 0
    if self.should_parent_effect then
        effect.entity:SetParent(self.inst.entity)
    else
        x, y, z = self.inst.Transform:GetWorldPosition()
    end
    effect.Transform:SetPosition(x, y + (self.vert_offset or 0), z)
    effect.Transform:SetScale(self.xscale, self.yscale, self.zscale)
end

function Floater:SwitchToFloatAnim()
    if not self.do_bank_swap then return end
    local anim, swap = self.inst.AnimState, self.swap_data
    anim:SetBankAndPlayAnimation("floating_item", self.float_index < 0 and "left" or "right")
    anim:SetFrame(math.abs(self.float_index))
    anim:Pause()
    if swap and swap.sym_build then
        anim:OverrideSymbol("swap_spear", swap.sym_build, swap.sym_name or swap.sym_build)
    end
end

function Floater:SwitchToDefaultAnim(force_switch)
    local swap = (self.do_bank_swap or force_switch) and self.swap_data
    if not swap then return end
    self.inst.AnimState:SetBankAndPlayAnimation(swap.bank or self.inst.prefab, swap.anim or "idle")
    if swap.sym_name then self.inst.AnimState:ClearOverrideSymbol("swap_spear") end
end

function Floater:OnLandedServer()
    if self.showing_effect or not self:ShouldShowEffect() then return end
    local inst, item = self.inst, self.inst.components.inventoryitem
    if item and not item:IsHeld() and not inst:HasTag("likewateroffducksback") then
        item:MakeMoistureAtLeast(TUNING.OCEAN_WETNESS)
    end
    inst:PushEvent("floater_startfloating")
    self._is_landed:set(true)
    self.showing_effect = true
    self:SwitchToFloatAnim()
end

function Floater:OnNoLongerLandedServer()
    if not self.showing_effect then return end
    self.inst:PushEvent("floater_stopfloating")
    self._is_landed:set(false)
    self.showing_effect = false
    self:SwitchToDefaultAnim()
end

function Floater:OnLandedClient()
    self.showing_effect = true
    for _, side in ipairs(SIDES) do
        if not self[side .. "_fx"] then
            local ripple = SpawnPrefab("float_fx_" .. side)
            self:AttachEffect(ripple)
            ripple.AnimState:PlayAnimation(("idle_%s_%s"):format(side, self.size), true)
            self[side .. "_fx"] = ripple
        end
    end
    self.inst.AnimState:SetFloatParams(-0.05, 1, self.bob_percent)
end

function Floater:OnNoLongerLandedClient()
    self.showing_effect = false
    self.inst.AnimState:SetFloatParams(0, 0, 0)
    for _, side in ipairs(SIDES) do
        local ripple = self[side .. "_fx"]
        if ripple and ripple:IsValid() then ripple:Remove() end
        self[side .. "_fx"] = nil
    end
end

return Floater
