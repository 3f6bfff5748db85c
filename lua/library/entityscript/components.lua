local Watching = require("entityscript/watching")
local EntityScript = {}

local classes = {}

local function watch(component, var, fn) Watching.start(component.inst, component, var, fn) end
local function stop_watching(component, var, fn) Watching.stop(component.inst, component, var, fn) end

local function load_component(name)
    local class = require("components/" .. name)
    assert(type(class) == "table", "components/" .. name .. ".lua must return its class")
    class.WatchWorldState, class.StopWatchingWorldState = watch, stop_watching
    classes[name] = class
    return class
end

---@param name string the module under components/
---@return table component the existing one, if the entity has it already
function EntityScript:AddComponent(name)
    local lower_name = name:lower()
    if self.lower_components_shadow[lower_name] then
        print(("%s has a %s component already, and keeps it"):format(tostring(self), name))
        for present, component in pairs(self.components) do
            if present:lower() == lower_name then return component end
        end
    end
    local class = classes[name] or load_component(name)
    self:ReplicateComponent(name)
    local component = class(self)
    self.components[name] = component
    self.lower_components_shadow[lower_name] = true
    for _, postinit in ipairs(ModManager:GetPostInitFns("ComponentPostInit", name)) do
        postinit(component, self)
    end
    self:RegisterComponentActions(name)
    return component
end

---@param name string
function EntityScript:RemoveComponent(name)
    local component = self.components[name]
    if not component then return end
    self:StopUpdatingComponent(component)
    self:StopWallUpdatingComponent(component)
    self.components[name], self.lower_components_shadow[name:lower()] = nil, nil
    if component.OnRemoveFromEntity then component:OnRemoveFromEntity() end
    self:UnreplicateComponent(name)
    self:UnregisterComponentActions(name)
end

---@param component table
---@return string
function EntityScript:GetComponentName(component)
    return table.reverselookup(self.components, component) or "component"
end

local broadcast = require("entityscript/broadcast")

---@param builder EntityScript
function EntityScript:OnBuilt(builder)
    broadcast(self.components, "OnBuilt", builder)
    if self.OnBuiltFn then self:OnBuiltFn(builder) end
end

---@param action Action
---@param doer EntityScript
---@param target? EntityScript
function EntityScript:OnUsedAsItem(action, doer, target)
    broadcast(self.components, "OnUsedAsItem", action, doer, target)
end

---@param dt number seconds skipped
function EntityScript:LongUpdate(dt)
    if self.OnLongUpdate then self:OnLongUpdate(dt) end
    broadcast(self.components, "LongUpdate", dt)
end

return EntityScript
