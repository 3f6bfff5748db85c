-- What the built-in components share. The game has no such module, so mods must not use it.
local Kit = {}

---Adds one-argument methods that store their argument.
---@param fields table<string, string> field names by method name
function Kit.setters(class, fields)
    for method, field in pairs(fields) do
        class[method] = function(self, value) self[field] = value end
    end
end

---Adds methods that return a field.
---@param fields table<string, string> field names by method name
function Kit.getters(class, fields)
    for method, field in pairs(fields) do
        class[method] = function(self) return self[field] end
    end
end

---The one way to split a class over files: each module returns a table of methods, which this copies into the class.
function Kit.include(class, ...)
    for _, module in ipairs({ ... }) do
        for name, method in pairs(require(module)) do class[name] = method end
    end
end

---Copies fields onto an object that has no property setters waiting on their order.
function Kit.assign(object, fields)
    for name, value in pairs(fields) do object[name] = value end
end

---Cancels and forgets the task that a field holds, if any.
function Kit.cancel(holder, field)
    local task = holder[field]
    if task then
        holder[field] = nil
        task:Cancel()
    end
end

---Calls an optional callback.
function Kit.call(callback, ...)
    if callback then return callback(...) end
end

---Calls a method of a component, if the entity has that component.
function Kit.tell(inst, name, method, ...)
    local component = inst.components[name]
    if component then return component[method](component, ...) end
end

function Kit.set_tag(inst, tag, present)
    if present then inst:AddTag(tag) else inst:RemoveTag(tag) end
end

---A property setter that keeps a tag in step with the property.
function Kit.tagged(tag)
    return function(self, value) Kit.set_tag(self.inst, tag, value) end
end

---A property setter for a tag that is named after the property's value.
---@param pattern string the tag, with `%s` for the value
function Kit.named_tag(pattern)
    return function(self, value, previous)
        if previous ~= nil then self.inst:RemoveTag(pattern:format(previous)) end
        if value ~= nil then self.inst:AddTag(pattern:format(value)) end
    end
end

---An `OnRemoveFromEntity` that takes these tags away.
---@param ... string
function Kit.untag(...)
    local tags = { ... }
    return function(self)
        for _, tag in ipairs(tags) do self.inst:RemoveTag(tag) end
    end
end

---A property setter that hands the value to a method of a replica. The component's own replica has to be there.
---@param optional? boolean whether it is another component's, which the entity may lack
function Kit.replicated(name, method, optional)
    return function(self, value)
        local replica = self.inst.replica[name]
        if replica or not optional then replica[method](replica, value) end
    end
end

---@return boolean
function Kit.is_dead(inst)
    local health = inst.components.health
    return health ~= nil and health:IsDead()
end

---Whether meters such as hunger and temperature are on hold.
function Kit.is_untouchable(inst)
    local health = inst.components.health
    return health ~= nil and health:IsInvincible() or inst.is_teleporting
end

function Kit.is_entity(value)
    return type(value) == "table" and value.is_a ~= nil and value:is_a(EntityScript)
end

function Kit.has_state(inst, tag)
    return inst.sg ~= nil and inst.sg:HasStateTag(tag)
end

---The keys of a set as a list, so that the set may change during a loop. Entities come oldest first.
function Kit.members(set)
    local list = {}
    for member in pairs(set) do list[#list + 1] = member end
    table.sort(list, function(a, b) return a.GUID < b.GUID end)
    return list
end

---@return number[]
function Kit.guids(set)
    local list = Kit.members(set)
    for i, member in ipairs(list) do list[i] = member.GUID end
    return list
end

---Calls `adopt` with each saved entity that came back from the save.
function Kit.restore(newents, guids, adopt)
    for _, guid in pairs(guids or {}) do
        if newents[guid] then adopt(newents[guid].entity) end
    end
end

---Moves an entity, through its physics body when it has one.
function Kit.place(inst, x, y, z)
    if inst.Physics then inst.Physics:Teleport(x, y, z) else inst.Transform:SetPosition(x, y, z) end
end

---@return EntityScript spawned a prefab that does not spawn is an error
function Kit.spawn_at(prefab, x, y, z)
    local inst = SpawnPrefab(prefab)
    inst.Transform:SetPosition(x, y, z)
    return inst
end

---Spawns an effect at an offset from an entity, or from the symbol of it that `follow` names.
---@param spec { prefab: string, x: number, y: number, z: number, follow?: string }
---@return EntityScript? effect nil if the prefab does not spawn
function Kit.attach_fx(inst, spec)
    local effect = SpawnPrefab(spec.prefab)
    if effect and spec.follow then
        effect.entity:AddFollower():FollowSymbol(inst.GUID, spec.follow, spec.x, spec.y, spec.z)
    elseif effect then
        inst:AddChild(effect)
        effect.Transform:SetPosition(spec.x, spec.y, spec.z)
    end
    return effect
end

---Iterates over the other entities in range, nearest first, less those that are dead when their turn comes.
---@param ... string[]? the three tag lists of `FindEntities`
function Kit.living_near(inst, range, ...)
    local x, y, z = inst.Transform:GetWorldPosition()
    local found, i = TheSim:FindEntities(x, y, z, range, ...), 0
    return function()
        repeat i = i + 1 until not found[i] or found[i] ~= inst and not Kit.is_dead(found[i])
        return found[i]
    end
end

---Whether a blow bounces off: the component's `shouldrecoilfn` decides, and failing that its toughness.
---@param overcomes fun(striker?: table, tool?: table): any whether they get through something tough
---@return boolean recoil, number? amount what gets through
function Kit.recoil(self, overcomes, striker, tool, amount)
    local recoil, through = Kit.call(self.shouldrecoilfn, self.inst, striker, tool, amount)
    if recoil == nil then recoil, through = self.tough and not overcomes(striker, tool), nil end
    if recoil then return true, through or nil end
    return false, through or amount
end

---Halts an entity that was put to sleep or frozen.
---@param keeps_moving? boolean
function Kit.immobilize(inst, reason, keeps_moving)
    inst:StopBrain(reason)
    Kit.tell(inst, "combat", "SetTarget", nil)
    if not keeps_moving then Kit.tell(inst, "locomotor", "Stop") end
end

function Kit.away_from_holes(point)
    return not TheWorld.Map:IsPointNearHole(point)
end

return Kit
