--- The resurrectors and other things that a player is bound to, each known by a proxy entity.
---@class Attuner
local Attuner = Class(function(self, inst)
    self.inst, self.ismastersim, self.attuned = inst, TheWorld.ismastersim, {}
end)

local function find(self, tag)
    for guid, proxy in pairs(self.attuned) do
        if proxy:HasTag(tag) then return guid end
    end
end

function Attuner:IsAttunedTo(target) return self.attuned[target.GUID] ~= nil end
function Attuner:HasAttunement(tag) return find(self, tag) ~= nil end
function Attuner:GetAttunedTarget(tag) return Ents[find(self, tag) or false] end
function Attuner:GetDebugString() return GetTableSize(self.attuned) .. " attuned" end

function Attuner:RegisterAttunedSource(proxy)
    local guid = proxy.source_guid:value()
    if self.attuned[guid] ~= nil then return end
    self.attuned[guid] = proxy
    self.inst:PushEvent("gotnewattunement", { proxy = proxy })
end

function Attuner:UnregisterAttunedSource(proxy)
    local guid = proxy.source_guid:value()
    if self.attuned[guid] == nil then return end
    self.attuned[guid] = nil
    self.inst:PushEvent("attunementlost", { proxy = proxy })
end

return Attuner
