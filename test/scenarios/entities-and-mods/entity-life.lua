-- Components, events, limbo, sleep, children and removal, in the order that they happen.
local show = require("support/show")

local function entity(label)
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.label = label
    return inst
end

local Witness = Class(function(self, inst) self.inst = inst end)
local METHODS = "OnRemoveEntity OnRemoveFromEntity OnEntitySleep OnEntityWake OnUpdate LongUpdate OnBuilt"
for method in METHODS:gmatch("%S+") do
    Witness[method] = function(self, ...) show("  " .. method, self.inst, ...) end
end
package.loaded["components/witness"] = Witness

local inst, other = entity("inst"), entity("other")
local witness = inst:AddComponent("witness")
show("added twice", inst:AddComponent("witness") == witness, inst:GetComponentName(witness))
for _, event in ipairs({ "entitywake", "entitysleep", "enterlimbo", "exitlimbo", "onremove" }) do
    other:ListenForEvent(event, function(source) show("  " .. event, source, source:IsValid()) end, inst)
end
inst.OnRemoveEntity = function() show("  own OnRemoveEntity") end
Lab.wake(inst)
Lab.sleep(inst)
Lab.wake(inst)

inst:StartUpdatingComponent(witness)
for tick = 1, 4 do
    show("tick", tick)
    if tick == 4 then inst:StopUpdatingComponent(witness) end
    Lab.step(1)
end
show("updating", inst.updatecomponents)
inst:LongUpdate(5)
inst:OnBuilt(other)

local function second() show("  second") end
local function first(_, data)
    show("  first", data)
    inst:RemoveEventCallback("ping", second)
    inst:ListenForEvent("ping", function() show("  late") end)
end
inst:ListenForEvent("ping", first)
inst:ListenForEvent("ping", second)
inst:PushEvent("ping", 1)
inst:PushEvent("ping", 2)
show.try("callback that is no function", inst.RemoveEventCallback, inst, "ping")

inst:RemoveFromScene()
show("limbo", inst:IsInLimbo(), inst:HasTag("inlimbo"), inst.entity:IsVisible(), (tostring(inst):gsub("%d+", "")))
inst:ReturnToScene()
inst:AddTag("a")
inst:AddOrRemoveTag("b", 1)
show("tags", inst:HasTags("a", "b"), inst:HasTags({ "a", "c" }), inst:HasOneOfTags({ "c", "b" }), inst:HasAnyTag("c"))

other.Transform:SetPosition(3, 0, -4)
show("geometry", inst:GetAngleToPoint(other:GetPosition()), inst:GetDistanceSqToInst(other), inst:IsNear(other, 5),
    inst:GetPositionAdjacentTo(other, 1), inst:GetPhysicsRadius(2))
inst:FaceAwayFromPoint(other:GetPosition())
show("facing", ReduceAngle(inst:GetRotation()), other:IsEntityInFrontConeSlice(inst, 90))
show("ground", inst:IsOnValidGround(), inst:IsOnOcean(), inst:IsOnPassablePoint(), inst:GetCurrentPlatform(),
    inst:GetIsWet())

inst:AddComponent("stackable")
show("replica", inst.replica.stackable ~= nil, inst:HasTag("_stackable"))
inst:RemoveComponent("stackable")
show("replica", inst.replica.stackable, inst:HasTag("_stackable"), inst:HasTag("__stackable"))

local child = entity("child")
child:AddComponent("witness")
inst:AddChild(child)
show("family", child.parent, inst:CanInteractWith(child), other:CanInteractWith(child))
local task = inst:DoTaskInTime(1, function() show("  task after removal") end)
inst:Remove()
Lab.step(40)
show.try("distance to the removed", other.GetDistanceSqToInst, other, inst)
show("removed", inst:IsValid(), child:IsValid(), Ents[inst.GUID], other.event_listening, GetTaskRemaining(task))
