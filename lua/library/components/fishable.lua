local Kit = require("util/componentkit")

---A pond's stock of fish.
---@class Fishable
---@field getfishfn? fun(inst, fisherman): string?
local Fishable = Class(function(self, inst)
    self.inst = inst
    Kit.assign(self, { fish = {}, hookedfish = {}, maxfish = 10, fishleft = 10, frozen = false })
end, nil, { frozen = function(self, frozen) Kit.set_tag(self.inst, "fishable", not frozen) end })

Kit.setters(Fishable, { SetGetFishFn = "getfishfn", SetRespawnTime = "fishrespawntime" })
Kit.getters(Fishable, { IsFrozenOver = "frozen" })
Fishable.OnRemoveFromEntity = Kit.untag("fishable")

---@param prefab string
function Fishable:AddFish(prefab) self.fish[prefab] = prefab end
function Fishable:Freeze() self.frozen = true end
function Fishable:Unfreeze() self.frozen = false end
---@return number
function Fishable:GetFishPercent() return self.fishleft / self.maxfish end
function Fishable:GetDebugString() return ("%d of %d in stock"):format(self.fishleft, self.maxfish) end

local function is_short(self) return self.fishleft < self.maxfish end

local function gain_one(self)
    if is_short(self) then self.fishleft = self.fishleft + 1 end
end

local function restock(inst)
    local self = inst.components.fishable
    if not self then return end
    self.respawntask = nil
    gain_one(self)
    if is_short(self) then self:RefreshFish() end
end

---Schedules the next fish's return.
function Fishable:RefreshFish()
    if self.fishrespawntime then self.respawntask = self.inst:DoTaskInTime(self.fishrespawntime, restock) end
end

local function submerge(fish, pond)
    pond:AddChild(fish)
    fish.persists = false
    fish.entity:Hide()
    if fish.DynamicShadow then fish.DynamicShadow:Enable(false) end
    if fish.Physics then fish.Physics:SetActive(false) end
end

---@return EntityScript? fish out of sight until it is landed
function Fishable:HookFish(fisherman)
    local fish = SpawnPrefab(Kit.call(self.getfishfn, self.inst, fisherman) or GetRandomKey(self.fish))
    if not fish then return nil end
    submerge(fish, self.inst)
    if fisherman then Kit.tell(fish, "weighable", "SetPlayerAsOwner", fisherman) end
    self.hookedfish[fish] = fish
    if self.fishleft > 0 then self.fishleft = self.fishleft - 1 end
    return fish
end

local function unhook(self, fish)
    if not self.hookedfish[fish] then return false end
    self.hookedfish[fish] = nil
    self.inst:RemoveChild(fish)
    return true
end

---Lets a hooked fish get away.
function Fishable:ReleaseFish(fish)
    assert(fish, "ReleaseFish needs a fish")
    if not unhook(self, fish) then return end
    fish:Remove()
    gain_one(self)
end

---Lands a hooked fish.
---@return EntityScript?
function Fishable:RemoveFish(fish)
    if not unhook(self, fish) then return end
    if not self.respawntask then self:RefreshFish() end
    return fish
end

function Fishable:OnSave()
    if is_short(self) then return { fish = self.fishleft } end
end

function Fishable:OnLoad(data)
    if not data then return end
    self.fishleft = data.fish
    self:RefreshFish()
end

return Fishable
