---@class Named
---@field possiblenames? string[]
---@field nameformat? string a format with one %s
local Named = Class(function(self, inst) self.inst = inst end)

local function apply(self)
    local inst, name = self.inst, self.name
    if name and self.nameformat then name = string.format(self.nameformat, name) end
    inst.name = name or (inst.prefab and STRINGS.NAMES[inst.prefab:upper()])
    inst.name_author_netid = self.name_author_netid
    inst.replica.named:SetName(name or "", self.name_author_netid or "")
end

---@param name? string nil restores the prefab's own name
function Named:SetName(name, author)
    self.name, self.name_author_netid = name, author and TheNet:GetNetIdForUser(author)
    apply(self)
end

function Named:PickNewName()
    local names = self.possiblenames
    if not (names and names[1]) then return end
    self.name = names[math.random(#names)]
    apply(self)
end

function Named:OnSave()
    return self.name and { name = self.name, nameformat = self.nameformat, name_author_netid = self.name_author_netid }
end

function Named:OnLoad(data)
    if not (data and data.name) then return end
    self.name, self.nameformat, self.name_author_netid = data.name, data.nameformat, data.name_author_netid
    apply(self)
end

return Named
