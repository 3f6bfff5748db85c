-- Entities whose bodies are moved by the scenario, so that logs depend on the scripts alone and not on the physics.
local Puppet = {}
local graphs = 0

local function Body(radius)
    local body = { speed = 0 }
    function body:SetMotorVel(speed) self.speed = speed end
    function body:GetMotorSpeed() return self.speed end
    function body:GetMotorVel() return self.speed, 0, 0 end
    function body:Stop() self.speed = 0 end
    function body.GetRadius() return radius end
    return body
end

-- The engine keeps positions in single precision; this keeps them exact.
local function ExactTransform(inst)
    local real, transform = inst.entity:AddTransform(), { x = 0, z = 0, rotation = 0 }
    function transform:SetPosition(x, _, z)
        self.x, self.z = x, z
        real:SetPosition(x, 0, z)
    end
    function transform:GetWorldPosition() return self.x, 0, self.z end
    function transform:SetRotation(degrees) self.rotation = degrees end
    function transform:GetRotation() return self.rotation end
    return transform
end

function Puppet.prop(label, x, z, radius)
    local inst = CreateEntity()
    inst.label = label
    inst.Transform = ExactTransform(inst)
    inst.entity:SetCanSleep(false)
    inst.Transform:SetPosition(x, 0, z)
    inst.Physics = radius and Body(radius)
    OnEntityWake(inst.GUID)
    return inst
end

function Puppet.setgraph(inst, ...)
    graphs = graphs + 1
    package.loaded["stategraphs/SGpuppet" .. graphs] = StateGraph("puppet", ...)
    inst:SetStateGraph("SGpuppet" .. graphs)
end

-- Takes StateGraph's arguments after the name.
function Puppet.new(...)
    local inst = Puppet.prop("puppet", 0, 0, 0.5)
    inst:AddComponent("locomotor")
    Puppet.setgraph(inst, ...)
    return inst
end

function Puppet.move(inst)
    local transform, stride = inst.Transform, inst.Physics.speed * FRAMES
    local heading = transform.rotation * DEGREES
    transform:SetPosition(transform.x + stride * math.cos(heading), 0, transform.z - stride * math.sin(heading))
end

function Puppet.step(inst)
    Puppet.move(inst)
    Lab.step(1)
end

return Puppet
