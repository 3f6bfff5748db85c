---@class KnownLocations
---@field locations table<string, Vector3>
local KnownLocations = Class(function(self, inst)
    self.inst = inst
    self.locations = {}
end)

local function is_finite(n) return n == n and math.abs(n) ~= math.huge end

function KnownLocations:GetLocation(name) return self.locations[name] end
function KnownLocations:ForgetLocation(name) self.locations[name] = nil end

---@param pos? Vector3
function KnownLocations:RememberLocation(name, pos, dont_overwrite)
    if dont_overwrite and self.locations[name] then return end
    self.locations[name] = pos
    if pos and not (is_finite(pos.x) and is_finite(pos.y) and is_finite(pos.z)) then
        error(("location '%s' of %s is not a finite position: %s"):format(name, tostring(self.inst), tostring(pos)), 2)
    end
end

function KnownLocations:SerializeLocations()
    local list = {}
    for name, pos in pairs(self.locations) do list[#list + 1] = { name = name, x = pos.x, y = pos.y, z = pos.z } end
    return list[1] and list
end

function KnownLocations:DeserializeLocations(data)
    for _, saved in pairs(data) do self:RememberLocation(saved.name, Vector3(saved.x, saved.y, saved.z)) end
end

function KnownLocations:OnSave()
    local locations = self:SerializeLocations()
    return locations and { locations = locations }
end

function KnownLocations:OnLoad(data)
    if data and data.locations then self:DeserializeLocations(data.locations) end
end

function KnownLocations:GetDebugString()
    local text = ""
    for name, pos in pairs(self.locations) do text = text .. ("\n  %s lies at %s"):format(name, tostring(pos)) end
    return text
end

return KnownLocations
