local EntityScript = {}

---@return string?
function EntityScript:GetSkinName()
    return self.override_skinname or self.skinname
end

---@return string?
function EntityScript:GetSkinBuild()
    self.skin_build_name = self.skin_build_name or self.skinname and GetBuildForItem(self.skinname)
    return self.skin_build_name
end

---Whether two items look alike enough to stack.
---@param other EntityScript
---@return boolean
function EntityScript:StackableSkinHack(other)
    return not (self.AnimState and other.AnimState) or self.AnimState:GetSkinBuild() == other.AnimState:GetSkinBuild()
end

local raised_flags = {}

local function announce_flags()
    if ThePlayer then ThePlayer:PushEvent("clientsideinventoryflagschanged") end
end

---Shows another inventory image while the flag is raised.
---@param flag string
---@param source_image string
---@param image string
---@param atlas? string
function EntityScript:SetClientSideInventoryImageOverride(flag, source_image, image, atlas)
    local remapping = self.inventoryimageremapping or {}
    remapping[flag] = remapping[flag] or {}
    remapping[flag][hash(source_image)] = { image = image, atlas = atlas }
    self.inventoryimageremapping = remapping
    if raised_flags[flag] then announce_flags() end
end

---@return boolean
function EntityScript:HasClientSideInventoryImageOverrides()
    return self.inventoryimageremapping ~= nil
end

---@param image_hash integer
---@return { image: string, atlas: string? }?
function EntityScript:GetClientSideInventoryImageOverride(image_hash)
    for flag, images in pairs(self.inventoryimageremapping) do
        if raised_flags[flag] and images[image_hash] then return images[image_hash] end
    end
end

---@param flag string
---@param value? boolean
function EntityScript:SetClientSideInventoryImageOverrideFlag(flag, value)
    value = value and true or nil
    if raised_flags[flag] == value then return end
    raised_flags[flag] = value
    announce_flags()
end

return EntityScript
