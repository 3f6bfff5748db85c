local Kit = require("util/componentkit")

local function is_limited(self, prefab) return self.maxpetsperprefab ~= nil and self.maxpetsperprefab[prefab] ~= nil end

local function count(self, pet, change)
    if is_limited(self, pet.prefab) then
        self.numpetsperprefab[pet.prefab] = self.numpetsperprefab[pet.prefab] + change
    else
        self.numpets = self.numpets + change
    end
end

local function forget(self, pet)
    self.pets[pet] = nil
    count(self, pet, -1)
end

---Pets are saved inside their owner. A prefab with a limit of its own does not count toward `maxpets`.
---@class PetLeash
local PetLeash = Class(function(self, inst)
    Kit.assign(self, { inst = inst, pets = {}, maxpets = 1, numpets = 0 })
    self._onremovepet = function(pet)
        if not self.pets[pet] then return end
        forget(self, pet)
        Kit.call(self.onpetremoved, inst, pet)
    end
end)

Kit.getters(PetLeash, { GetMaxPets = "maxpets", GetNumPets = "numpets", GetPets = "pets" })
Kit.setters(PetLeash, {
    SetPetPrefab = "petprefab", SetOnSpawnFn = "onspawnfn", SetOnDespawnFn = "ondespawnfn",
    SetOnRemovedFn = "onpetremoved", SetMaxPets = "maxpets",
})

local function tally(counts, prefab) return counts and counts[prefab] or 0 end

PetLeash.IsPetAPrefabLimitedOne = is_limited
function PetLeash:IsPet(pet) return self.pets[pet] ~= nil end
function PetLeash:IsFull() return self.numpets >= self.maxpets end
function PetLeash:GetMaxPetsForPrefab(prefab) return tally(self.maxpetsperprefab, prefab) end
function PetLeash:GetNumPetsForPrefab(prefab) return tally(self.numpetsperprefab, prefab) end
function PetLeash:GetNumReservedPetsForPrefab(prefab) return tally(self.reservedpetsperprefab, prefab) end

function PetLeash:IsFullForPrefab(prefab)
    local taken = self:GetNumPetsForPrefab(prefab) + self:GetNumReservedPetsForPrefab(prefab)
    return taken >= self:GetMaxPetsForPrefab(prefab)
end

function PetLeash:SetMaxPetsForPrefab(prefab, maxpets)
    self.maxpetsperprefab, self.numpetsperprefab = self.maxpetsperprefab or {}, self.numpetsperprefab or {}
    self.maxpetsperprefab[prefab], self.numpetsperprefab[prefab] = maxpets, self:GetNumPetsForPrefab(prefab)
end

local function reserve(self, prefab, change)
    self.reservedpetsperprefab = self.reservedpetsperprefab or {}
    self.reservedpetsperprefab[prefab] = self:GetNumReservedPetsForPrefab(prefab) + change
end

function PetLeash:ReservePetWithPrefab(prefab) reserve(self, prefab, 1) end
function PetLeash:UnreservePetWithPrefab(prefab)
    if self:GetNumReservedPetsForPrefab(prefab) > 0 then reserve(self, prefab, -1) end
end

function PetLeash:GetPetsWithPrefab(prefab)
    local found = {}
    for _, pet in ipairs(Kit.members(self.pets)) do
        if pet.prefab == prefab then found[#found + 1] = pet end
    end
    return found[1] and found
end

function PetLeash:HasPetWithTag(tag)
    for pet in pairs(self.pets) do
        if pet:HasTag(tag) then return true end
    end
    return false
end

local function has_room(self, prefab)
    if is_limited(self, prefab) then return not self:IsFullForPrefab(prefab) end
    return not self:IsFull()
end

local function adopt(self, pet)
    self.pets[pet] = pet
    count(self, pet, 1)
    self.inst:ListenForEvent("onremove", self._onremovepet, pet)
    pet.persists = false
    Kit.tell(self.inst, "leader", "AddFollower", pet)
end

---@return EntityScript? pet nil when the leash is full
function PetLeash:SpawnPetAt(x, y, z, prefaboverride, skin)
    local prefab = prefaboverride or self.petprefab
    local pet = prefab and has_room(self, prefab) and SpawnPrefab(prefab, skin, nil, self.inst.userid)
    if not pet then return nil end
    adopt(self, pet)
    Kit.place(pet, x, y, z)
    Kit.call(self.onspawnfn, self.inst, pet)
    return pet
end

function PetLeash:AttachPet(pet)
    if self.pets[pet] or not has_room(self, pet.prefab) then return false end
    adopt(self, pet)
    return true
end

function PetLeash:DetachPet(pet)
    if not self.pets[pet] then return end
    self.inst:RemoveEventCallback("onremove", self._onremovepet, pet)
    forget(self, pet)
end

function PetLeash:DespawnPet(pet)
    if not self.pets[pet] then return end
    if self.ondespawnfn then self.ondespawnfn(self.inst, pet) else pet:Remove() end
end

function PetLeash:DespawnAllPets()
    for _, pet in ipairs(Kit.members(self.pets)) do self:DespawnPet(pet) end
end

function PetLeash:DespawnAllPetsWithPrefab(prefab)
    for _, pet in ipairs(self:GetPetsWithPrefab(prefab) or {}) do self:DespawnPet(pet) end
end

function PetLeash:OnSave()
    local records = {}
    for i, pet in ipairs(Kit.members(self.pets)) do
        pet.temp_save_platform_pos = true
        records[i] = pet:GetSaveRecord()
        pet.temp_save_platform_pos = nil
    end
    return records[1] and { pets = records }
end

function PetLeash:OnLoad(data)
    for _, record in ipairs(data and data.pets or {}) do
        local pet = SpawnSaveRecord(record)
        if pet then
            adopt(self, pet)
            Kit.call(self.onspawnfn, self.inst, pet)
        end
    end
end

---In the game too, pets do not move to a swapped-in character this way.
function PetLeash:TransferComponent(newinst) end

function PetLeash:OnRemoveFromEntity()
    for pet in pairs(self.pets) do self.inst:RemoveEventCallback("onremove", self._onremovepet, pet) end
end

PetLeash.OnRemoveEntity = PetLeash.DespawnAllPets

return PetLeash
