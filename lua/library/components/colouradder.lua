local Kit = require("util/componentkit")

---Sums the tints that several sources add, and passes the result on to attached children.
---@class ColourAdder
local ColourAdder = Class(function(self, inst)
    Kit.assign(self, { inst = inst, colourstack = {}, children = {}, colour = { 0, 0, 0, 0 } })
    self._onremovesource = function(source) self:PopColour(source) end
end)

local function pass_on(self, child, ...)
    if child.components.colouradder then return child.components.colouradder:PushColour(self.inst, ...) end
    if child.AnimState then child.AnimState:SetAddColour(...) end
end

function ColourAdder:GetCurrentColour() return unpack(self.colour) end

function ColourAdder:CalculateCurrentColour()
    local sum = { 0, 0, 0, 0 }
    for _, colour in pairs(self.colourstack) do
        for i = 1, 4 do sum[i] = sum[i] + colour[i] end
    end
    for i = 1, 4 do sum[i] = math.clamp(sum[i], 0, 1) end
    return unpack(sum)
end

function ColourAdder:OnSetColour(r, g, b, a)
    self.colour = { r, g, b, a }
    if self.inst.AnimState then self.inst.AnimState:SetAddColour(r, g, b, a) end
    for child in pairs(self.children) do pass_on(self, child, r, g, b, a) end
end

function ColourAdder:PushColour(source, r, g, b, a)
    if not (source and r and g and b and a) then return end
    if not self.colourstack[source] and Kit.is_entity(source) then
        self.inst:ListenForEvent("onremove", self._onremovesource, source)
    end
    self.colourstack[source] = { r, g, b, a }
    self:OnSetColour(self:CalculateCurrentColour())
end

function ColourAdder:PopColour(source)
    if not self.colourstack[source] then return end
    if Kit.is_entity(source) then self.inst:RemoveEventCallback("onremove", self._onremovesource, source) end
    self.colourstack[source] = nil
    self:OnSetColour(self:CalculateCurrentColour())
end

function ColourAdder:AttachChild(child)
    if self.children[child] then return end
    self.children[child] = function() self.children[child] = nil end
    self.inst:ListenForEvent("onremove", self.children[child], child)
    local r, g, b, a = self:GetCurrentColour()
    if r ~= 0 or g ~= 0 or b ~= 0 or a ~= 0 then pass_on(self, child, r, g, b, a) end
end

function ColourAdder:DetachChild(child)
    if not self.children[child] then return end
    self.inst:RemoveEventCallback("onremove", self.children[child], child)
    self.children[child] = nil
    Kit.tell(child, "colouradder", "PopColour", self.inst)
end

function ColourAdder:OnRemoveFromEntity()
    for source in pairs(self.colourstack) do self:PopColour(source) end
    for child in pairs(self.children) do self:DetachChild(child) end
end

function ColourAdder:GetDebugString() return ("Colour: (%.2f, %.2f, %.2f, %.2f)"):format(self:GetCurrentColour()) end

return ColourAdder
