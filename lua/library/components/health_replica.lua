local Replica = require("components/shared/replica")
local Kit = require("util/componentkit")

---@class HealthReplica
local Health = Class(Replica.of_player)
Replica.attachable(Health)

local function penalty(net) return net.healthpenalty:value() / 200 end
local function ceiling(net) return net.maxhealth:value() * (1 - penalty(net)) end
local function reader(...) return Replica.reader("health", ...) end

Health.SetCurrent = Replica.meter("currenthealth")
Health.SetMax = Replica.meter("maxhealth")
Health.SetPenalty = Replica.penalty("healthpenalty")
Health.SetIsTakingFireDamage = Replica.writer("istakingfiredamage")
Health.SetIsTakingFireDamageLow = Replica.writer("istakingfiredamagelow")
Health.SetLunarBurnFlags = Replica.writer("lunarburnflags")

Health.Max = reader("maxhealth", "maxhealth", 100)
Health.GetCurrent = reader("currenthealth", "currenthealth", 100)
Health.MaxWithPenalty = reader("GetMaxWithPenalty", ceiling, 100)
Health.GetPenaltyPercent = reader("GetPenaltyPercent", penalty, 0)
Health.GetPercent = reader("GetPercent", function(net) return net.currenthealth:value() / net.maxhealth:value() end, 1)
Health.IsHurt = reader("IsHurt", function(net) return net.currenthealth:value() < ceiling(net) end, false)
Health.IsTakingFireDamage = reader("takingfiredamage", "istakingfiredamage", false)
Health.GetLunarBurnFlags = reader("GetLunarBurnFlags", "lunarburnflags", 0)

local is_low = reader("takingfiredamagelow", "istakingfiredamagelow", false)
function Health:IsTakingFireDamageLow() return is_low(self) == true end
function Health:IsTakingFireDamageFull() return self:IsTakingFireDamage() and not is_low(self) end

function Health:SetIsDead(isdead) Kit.set_tag(self.inst, "isdead", isdead) end
function Health:IsDead() return self.inst:HasTag("isdead") end
function Health:SetCanHeal(canheal) Kit.set_tag(self.inst, "cannotheal", not canheal) end
function Health:CanHeal() return not self.inst:HasTag("cannotheal") end
function Health:SetCanMurder(canmurder) Kit.set_tag(self.inst, "cannotmurder", not canmurder) end
function Health:CanMurder() return not self.inst:HasTag("cannotmurder") end

return Health
