---A pond's stock of fish.
---@class Fishable
local Fishable = Class(function(self, inst)
    self.inst = inst
    self.fish, self.hookedfish, self.maxfish, self.fishleft, self.frozen = {}, {}, 10, 10, false
end, nil, {
    frozen = function(self, frozen) self.inst:AddOrRemoveTag("fishable", not frozen) end,
})

function Fishable:OnRemoveFromEntity() self.inst:RemoveTag("fishable") end
function Fishable:AddFish(prefab) self.fish[prefab] = prefab end
function Fishable:SetGetFishFn(fn) self.getfishfn = fn end
function Fishable:SetRespawnTime(time) self.fishrespawntime = time end
function Fishable:Freeze() self.frozen = true end
function Fishable:Unfreeze() self.frozen = false end
---@return boolean
function Fishable:IsFrozenOver() return self.frozen end
---@return number
function Fishable:GetFishPercent() return self.fishleft / self.maxfish end
---@return string
function Fishable:GetDebugString() return "fishleft: " .. self.fishleft end

---Takes a fish from the stock, and keeps it hidden under the water.
---@param fisherman? EntityScript
---@return EntityScript?
function Fishable:HookFish(fisherman)
    local fish = SpawnPrefab(self.getfishfn and self.getfishfn(self.inst) or GetRandomKey(self.fish))
    if not fish then return nil end
    self.hookedfish[fish], self.fishleft = fish, self.fishleft - 1
    self.inst:AddChild(fish)
    fish.entity:Hide()
    fish.persists = false
    if fish.DynamicShadow then fish.DynamicShadow:Enable(false) end
    if fish.Physics then fish.Physics:SetActive(false) end
    if fisherman and fish.components.weighable then fish.components.weighable:SetPlayerAsOwner(fisherman) end
    return fish
end

---@param fish EntityScript
function Fishable:ReleaseFish(fish)
    if not self.hookedfish[fish] then return end
    self.hookedfish[fish], self.fishleft = nil, math.min(self.maxfish, self.fishleft + 1)
    fish:Remove()
end

---@param fish EntityScript
---@return EntityScript? fish
function Fishable:RemoveFish(fish)
    if not self.hookedfish[fish] then return end
    self.hookedfish[fish] = nil
    self.inst:RemoveChild(fish)
    if not self.respawntask then self:RefreshFish() end
    return fish
end

local function respawn(_, self)
    self.respawntask = nil
    self.fishleft = math.min(self.maxfish, self.fishleft + 1)
    if self.fishleft < self.maxfish then self:RefreshFish() end
end

function Fishable:RefreshFish()
    if self.fishrespawntime then self.respawntask = self.inst:DoTaskInTime(self.fishrespawntime, respawn, self) end
end

---@return table?
function Fishable:OnSave()
    if self.fishleft < self.maxfish then return { fish = self.fishleft } end
end

---@param data? table
function Fishable:OnLoad(data)
    if not data then return end
    self.fishleft = data.fish
    self:RefreshFish()
end

return Fishable
