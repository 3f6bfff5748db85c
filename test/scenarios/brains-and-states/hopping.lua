-- What a locomotor answers about a hop, on a stand-in map, and what starting one changes.
local function out(label, ...)
    local values = { ... }
    for i = 1, select("#", ...) do
        local value = values[i]
        values[i] = type(value) == "table" and value.name or type(value) == "number" and ("%g"):format(value)
            or tostring(value)
    end
    Lab.out(label .. ": " .. table.concat(values, " "))
end

local function walker(state_tag, has_embarker)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    MakeCharacterPhysics(inst, 10, 0.5)
    inst:AddComponent("locomotor")
    if has_embarker then inst:AddComponent("embarker") end
    if state_tag then
        local states = { State({ name = "idle", tags = { state_tag } }) }
        package.loaded["stategraphs/SG" .. state_tag] = StateGraph(state_tag, states, {}, "idle")
        inst:SetStateGraph("SG" .. state_tag)
    end
    return inst, inst.components.locomotor
end

local function raft(fields)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.name = "raft"
    inst.Transform:SetPosition(5, 0, 0)
    fields.IsFull = function(self) return self.full end
    fields.GetEmbarkPosition = function() return 4, 0 end
    inst.components.walkableplatform = fields
    return inst
end

for _, case in ipairs({
    { "to land", "idle", true }, { "to a raft", "idle", true, raft({}) }, { "while jumping", "jumping", true },
    { "no embarker", "idle" }, { "no embarker or stategraph" }, { "no stategraph", nil, true },
}) do
    local inst, locomotor = walker(case[2], case[3])
    local function look(when)
        local embarker = inst.components.embarker or {}
        out(case[1] .. ", " .. when, locomotor.hopping, locomotor.time_before_next_hop_is_allowed,
            embarker.embarkable, embarker.disembark_x, embarker.disembark_z)
    end
    inst:ListenForEvent("onhop", function(_, data) look("in onhop with " .. tostring(data)) end)
    look(pcall(locomotor.StartHopping, locomotor, 3, 4, case[4]) and "started" or "raised")
    locomotor:FinishHopping()
    look("finished")
    inst:Remove()
end

-- Land up to x = 0.6, then water, and from `far` on either the raft or land.
local function strait(far, platform)
    return {
        GetPlatformAtPoint = function(_, x) return x >= far and platform or nil end,
        IsVisualGroundAtPoint = function(_, x) return x <= 0.6 or (not platform and x >= far) end,
    }
end
local boat, home = raft({}), raft({})
local _, locomotor = walker("idle")
for _, x in ipairs({ -0.2, -0.1, 0.4 }) do
    out("at the edge from " .. x, locomotor:IsAtEdge(nil, strait(2), x, 0, 1, 0))
end
out("at the edge, facing away", locomotor:IsAtEdge(nil, strait(2), 0.9, 0, -1, 0))
out("valid: same", locomotor:IsValidDestinationPlatform(nil, nil), locomotor:IsValidDestinationPlatform(boat, boat))
out("valid: land from a raft", (pcall(locomotor.IsValidDestinationPlatform, locomotor, boat, nil)))
for _, field in ipairs({ "full", "player_only", "no_mounts" }) do
    out("valid: " .. field, locomotor:IsValidDestinationPlatform(nil, raft({ [field] = true })))
end
for _, allowed in ipairs({ false, true }) do
    locomotor:SetAllowPlatformHopping(allowed)
    for steps = 4, 6 do
        local label = ("allowed %s, %d steps, "):format(tostring(allowed), steps)
        out(label .. "land to raft", locomotor:ScanForPlatformInDir(nil, strait(2, boat), 0.2, 0, 1, 0, steps, 0.5))
        out(label .. "land to land", locomotor:ScanForPlatformInDir(nil, strait(2), 0.2, 0, 1, 0, steps, 0.5))
        out(label .. "raft to land", locomotor:ScanForPlatformInDir(home, strait(2), 0.2, 0, 1, 0, steps, 0.5))
        out(label .. "afloat", locomotor:ScanForPlatformInDirFromFloating(strait(2), 0.2, 0, 1, 0, 2, steps, 0.5))
    end
end
locomotor.last_platform_visited = boat
out("back to the raft just left", locomotor:ScanForPlatformInDir(nil, strait(2, boat), 0.2, 0, 1, 0, 8, 0.5))

local blocker = raft({})
blocker:AddTag("blocker")
for _, length in ipairs({ 2.5, 3, 3.5 }) do
    out("blocked at " .. length, locomotor:TestForBlocked(0, 0, 1, 0, 0.6, length))
end
out("blocked by what is underfoot", locomotor:TestForBlocked(5, 0, 1, 0, 0.1, 1),
    locomotor:TestForBlocked(5.3, 0, 1, 0, 0.1, 1))
