local Kit = require("util/componentkit")

---@class Machine
---@field turnonfn fun(inst: table)?
---@field turnofffn fun(inst: table)?
local Machine = Class(function(self, inst)
    self.inst = inst
    self.ison, self.oncooldown, self.enabled = false, false, true
    self.cooldowntime = 3
end, nil, {
    ison = Kit.tagged("turnedon"), oncooldown = Kit.tagged("cooldown"), enabled = Kit.tagged("enabled"),
    groundonly = Kit.tagged("groundonlymachine"),
})

Kit.setters(Machine, { SetGroundOnlyMachine = "groundonly" })
Kit.getters(Machine, { IsOn = "ison" })

function Machine:OnRemoveFromEntity()
    self:StopCooldown()
    Kit.untag("turnedon", "groundonlymachine")(self)
end

function Machine:StartCooldown()
    if self.cooldowntime <= 0 then return end
    Kit.cancel(self, "cooldowntask")
    self.oncooldown = true
    self.cooldowntask = self.inst:DoTaskInTime(self.cooldowntime, function() self:StopCooldown() end)
end

function Machine:StopCooldown()
    if not self.cooldowntask then return end
    Kit.cancel(self, "cooldowntask")
    self.oncooldown = false
end

local function switch(self, on, callback, event)
    self:StartCooldown()
    Kit.call(callback, self.inst)
    self.ison = on
    self.inst:PushEvent(event)
end

function Machine:TurnOn() switch(self, true, self.turnonfn, "machineturnedon") end
function Machine:TurnOff() switch(self, false, self.turnofffn, "machineturnedoff") end

---@return boolean
function Machine:CanInteract()
    local equippable, item = self.inst.replica.equippable, self.inst.replica.inventoryitem
    local packed_away = equippable ~= nil and not equippable:IsEquipped() and item ~= nil and item:IsHeld()
    return self.enabled and not packed_away and not self.inst:HasTag("fueldepleted")
end

function Machine:OnSave() return { ison = self.ison } end

function Machine:OnLoad(data)
    if data then self[data.ison and "TurnOn" or "TurnOff"](self) end
end

function Machine:GetDebugString()
    return ("on=%s, oncooldown=%s"):format(tostring(self.ison), tostring(self.oncooldown))
end

return Machine
