local Kit = require("util/componentkit")

---@class Burnable
local Burnable = {}

---@param offset Vector3
---@param followsymbol? string the flames follow this symbol instead of the entity's origin
function Burnable:AddBurnFX(prefab, offset, followsymbol, followaschild, scale, followlayered)
    table.insert(self.fxdata, {
        prefab = prefab, x = offset.x, y = offset.y, z = offset.z, follow = followsymbol,
        followaschild = followaschild or nil, scale = scale or 1, followlayered = followlayered or nil,
    })
end

local function overrider(field)
    return function(self, value)
        for _, data in ipairs(self.fxdata) do data[field] = value end
    end
end

Burnable.OverrideBurnFXBuild = overrider("build")
Burnable.OverrideBurnFXFinalOffset = overrider("finaloffset")
Burnable.OverrideBurnFXRadius = overrider("radius_levels")

function Burnable:SetBurningFX(name) self.fxprefab = name end

function Burnable:SetFXOffset(x, y, z)
    if type(x) == "table" then x, y, z = x:Get() end
    self.fxoffset = x and Vector3(x + 0, y + 0, z + 0)
end

function Burnable:SetFXLevel(level, percent)
    self.fxlevel = level
    for _, flame in pairs(self.fxchildren) do
        Kit.tell(flame, "firefx", "SetLevel", level, nil, self.controlled_burn)
        Kit.tell(flame, "firefx", "SetPercentInLevel", percent or 1)
    end
end

function Burnable:GetLargestLightRadius()
    local largest
    for _, flame in pairs(self.fxchildren) do
        local light = flame.Light
        if light and light:IsEnabled() then largest = math.max(largest or 0, light:GetCalculatedRadius()) end
    end
    return largest
end

local function has_heat(self, kind)
    for _, flame in pairs(self.fxchildren) do
        if Kit.tell(flame, "heater", kind) then return true end
    end
    return false
end

function Burnable:HasEndothermicHeat() return has_heat(self, "IsEndothermic") end
function Burnable:HasExothermicHeat() return has_heat(self, "IsExothermic") end

local function attach(self, flame, data)
    local inst, shift = self.inst, self.fxoffset or { x = 0, y = 0, z = 0 }
    local x, y, z = data.x + shift.x, data.y + shift.y, data.z + shift.z
    local scale = inst.Transform:GetScale() * (data.scale or 1)
    flame.Transform:SetScale(scale, scale, scale)
    if data.build then flame.AnimState:SetBuild(data.build) end
    if data.finaloffset then flame.AnimState:SetFinalOffset(data.finaloffset) end
    if data.followaschild or not data.follow then inst:AddChild(flame) end
    if data.follow then
        flame.entity:AddFollower():FollowSymbol(inst.GUID, data.follow, x, y, z, data.followlayered)
    else
        flame.Transform:SetPosition(x, y, z)
    end
    flame.persists = false
end

function Burnable:SpawnFX(immediate)
    self:KillFX()
    for _, data in ipairs(self.fxdata) do
        local flame = SpawnPrefab(data.prefab)
        if flame then
            attach(self, flame, data)
            table.insert(self.fxchildren, flame)
            local firefx = flame.components.firefx
            if firefx then
                firefx.radius_levels = data.radius_levels
                firefx:SetLevel(self.fxlevel, immediate, self.controlled_burn)
                firefx:AttachLightTo(self.inst)
            end
        end
    end
end

function Burnable:KillFX()
    for index, flame in pairs(self.fxchildren) do
        self.fxchildren[index] = nil
        if Kit.tell(flame, "firefx", "Extinguish", self.fastextinguish) then
            flame:ListenForEvent("animover", flame.Remove)
            flame:DoTaskInTime(1, flame.Remove)
        else
            flame:Remove()
        end
    end
end

---Puts flames that follow a symbol back where their entity is.
function Burnable:FixFX()
    for _, flame in pairs(self.fxchildren) do
        if not flame.parent then flame.Transform:SetPosition(self.inst.Transform:GetWorldPosition()) end
    end
end

return Burnable
