local Kit = require("util/componentkit")

---Shows the bloom of highest priority, the latest among equals, on the entity and its attached children.
---@class Bloomer
local Bloomer = Class(function(self, inst)
    Kit.assign(self, { inst = inst, bloomstack = {}, children = {} })
    self._onremovesource = function(source) self:PopBloom(source) end
end)

local function pass_on(self, child, fx, priority)
    local bloomer = child.components.bloomer
    if bloomer and fx then return bloomer:PushBloom(self.inst, fx, priority) end
    if bloomer then return bloomer:PopBloom(self.inst) end
    if fx then child.AnimState:SetBloomEffectHandle(fx) else child.AnimState:ClearBloomEffectHandle() end
end

function Bloomer:GetCurrentFxAndPriority()
    local top = self.bloomstack[#self.bloomstack]
    if top then return top.fx, top.priority end
end

function Bloomer:GetCurrentFX() return (self:GetCurrentFxAndPriority()) end

function Bloomer:OnSetBloomEffectHandle(fx, priority)
    self.inst.AnimState:SetBloomEffectHandle(fx)
    for child in pairs(self.children) do pass_on(self, child, fx, priority) end
end

function Bloomer:OnClearBloomEffectHandle()
    self.inst.AnimState:ClearBloomEffectHandle()
    for child in pairs(self.children) do pass_on(self, child) end
end

local function withdraw(self, source)
    for i, bloom in ipairs(self.bloomstack) do
        if bloom.source == source then
            if Kit.is_entity(source) then self.inst:RemoveEventCallback("onremove", self._onremovesource, source) end
            return table.remove(self.bloomstack, i)
        end
    end
end

local function show_change(self, oldfx, oldpriority)
    local fx, priority = self:GetCurrentFxAndPriority()
    if fx == oldfx and priority == oldpriority then return end
    if fx then self:OnSetBloomEffectHandle(fx, priority) else self:OnClearBloomEffectHandle() end
end

function Bloomer:PushBloom(source, fx, priority)
    if source == nil or fx == nil then return end
    priority = priority or 0
    local oldfx, oldpriority = self:GetCurrentFxAndPriority()
    withdraw(self, source)
    local place = #self.bloomstack
    while place > 0 and self.bloomstack[place].priority > priority do place = place - 1 end
    table.insert(self.bloomstack, place + 1, { source = source, fx = fx, priority = priority })
    if Kit.is_entity(source) then self.inst:ListenForEvent("onremove", self._onremovesource, source) end
    show_change(self, oldfx, oldpriority)
end

function Bloomer:PopBloom(source)
    local oldfx, oldpriority = self:GetCurrentFxAndPriority()
    withdraw(self, source)
    show_change(self, oldfx, oldpriority)
end

function Bloomer:AttachChild(child)
    if self.children[child] then return end
    self.children[child] = function() self.children[child] = nil end
    self.inst:ListenForEvent("onremove", self.children[child], child)
    pass_on(self, child, self:GetCurrentFxAndPriority())
end

function Bloomer:DetachChild(child)
    if not self.children[child] then return end
    self.inst:RemoveEventCallback("onremove", self.children[child], child)
    self.children[child] = nil
    pass_on(self, child)
end

function Bloomer:OnRemoveFromEntity()
    while self.bloomstack[1] do withdraw(self, self.bloomstack[1].source) end
    for child in pairs(self.children) do self:DetachChild(child) end
end

function Bloomer:GetDebugString() return "glowing with " .. tostring(self:GetCurrentFX()) end

return Bloomer
