local Kit = require("util/componentkit")

local function survives_fire(inst) return inst:HasTag("tree") or inst:HasTag("structure") end

function DefaultIgniteFn(inst) Kit.tell(inst, "burnable", "StartWildfire") end

function DefaultBurnFn(inst)
    if not survives_fire(inst) then inst.persists = false end
end

function DefaultExtinguishFn(inst)
    if not survives_fire(inst) then inst.persists = true end
end

local function leave_ash(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    if TheWorld.Map:IsOceanAtPoint(x, y, z, false) then return end
    local pile, count = Kit.spawn_at("ash", x, y, z).components.stackable, Kit.tell(inst, "stackable", "StackSize")
    if count then pile:SetStackSize(math.min(count, pile.maxsize)) end
end

function DefaultBurntFn(inst)
    local workable = inst.components.workable
    inst:RemoveComponent("growable")
    inst.inventoryitemdata = nil
    if workable and workable.action ~= ACTIONS.HAMMER then workable:SetWorkLeft(0) end
    leave_ash(inst)
    inst:Remove()
end

-- What a structure loses when it burns down, in order: the component, then what it does first.
local RUINED = {
    { "childspawner", function(spawner)
        if spawner.inst:GetTimeAlive() > 5 then spawner:ReleaseAllChildren() end
        spawner:StopSpawning()
    end },
    { "dryingrack", function(rack) rack:OnBurnt() end },
    { "container", function(container)
        container:DropEverything()
        container:Close()
    end },
    { "dryer", function(dryer) dryer:StopDrying("fire") end },
    { "stewer", function(stewer) stewer:StopCooking("fire") end },
    { "harvestable", function(harvestable) harvestable:StopGrowing() end },
    { "sleepingbag", function(bag) bag:DoWakeUp() end },
    { "grower", function(grower) grower:Reset("fire") end },
    { "spawner", function(spawner)
        if spawner.inst:GetTimeAlive() > 5 and spawner:IsOccupied() then spawner:ReleaseChild() end
    end },
    { "prototyper" },
    { "wardrobe" },
    { "constructionsite", function(site) site:DropAllMaterials() end },
    { "inventoryitemholder", function(holder) holder:TakeItem() end },
    { "burnable" },
}

function DefaultBurntStructureFn(inst)
    inst:AddTag("burnt")
    inst.components.burnable.canlight = false
    if inst.AnimState then inst.AnimState:PlayAnimation("burnt", true) end
    inst:PushEvent("burntup")
    for _, sound in ipairs(inst.SoundEmitter and { "idlesound", "sound", "loop", "snd" } or {}) do
        inst.SoundEmitter:KillSound(sound)
    end
    if inst.MiniMapEntity then inst.MiniMapEntity:SetEnabled(false) end
    if inst.Light then inst.Light:Enable(false) end
    Kit.tell(inst, "workable", "SetWorkLeft", 1)
    for _, ruin in ipairs(RUINED) do
        if inst.components[ruin[1]] then
            Kit.call(ruin[2], inst.components[ruin[1]])
            inst:RemoveComponent(ruin[1])
        end
    end
end

local function char_corpse(inst)
    if not inst.components.burnable.nocharring then inst.AnimState:SetMultColour(0.2, 0.2, 0.2, 1) end
    inst:AddTag("NOCLICK")
    inst.persists = false
end

function DefaultBurntCorpseFn(inst)
    char_corpse(inst)
    inst.components.burnable.fastextinguish = true
    ErodeAway(inst)
end

function DefaultExtinguishCorpseFn(inst)
    if not (inst.persists and inst.components.burnable) then return end
    char_corpse(inst)
    if inst.components.burnable.fastextinguish then return ErodeAway(inst) end
    inst:DoTaskInTime(0.5 + math.random() * 0.5, ErodeAway)
end

---Each pair is a least value and how much a random draw may add.
---@return fun(inst: EntityScript): Propagator
local function propagator_maker(flashpoint, range, output, damagerange)
    local function draw(span) return span[1] + math.random() * span[2] end
    return function(inst)
        local propagator = inst:AddComponent("propagator")
        propagator.acceptsheat, propagator.damages = true, true
        propagator:SetOnFlashPoint(DefaultIgniteFn)
        propagator.flashpoint = draw(flashpoint)
        propagator.propagaterange = draw(range)
        propagator.heatoutput = draw(output)
        propagator.decayrate, propagator.damagerange = 0.5, damagerange
        return propagator
    end
end

MakeSmallPropagator = propagator_maker({ 5, 5 }, { 3, 2 }, { 3, 2 }, 2)
MakeMediumPropagator = propagator_maker({ 15, 10 }, { 5, 2 }, { 5, 3.5 }, 3)
MakeLargePropagator = propagator_maker({ 45, 10 }, { 6, 2 }, { 6, 3.5 }, 3)

local function add_burnable(inst, level, time)
    local burnable = inst:AddComponent("burnable")
    burnable:SetFXLevel(level)
    burnable:SetBurnTime(time)
    return burnable
end

---@return fun(inst: EntityScript, time?: number, offset?: Vector3, structure?: boolean, sym?: string): Burnable
local function object_maker(level, default_time)
    return function(inst, time, offset, structure, sym)
        local burnable = add_burnable(inst, level, time or default_time)
        burnable:AddBurnFX("fire", offset or Vector3(0, 0, 0), sym)
        burnable:SetOnIgniteFn(DefaultBurnFn)
        burnable:SetOnExtinguishFn(DefaultExtinguishFn)
        burnable:SetOnBurntFn(structure and DefaultBurntStructureFn or DefaultBurntFn)
        return burnable
    end
end

MakeSmallBurnable = object_maker(2, 10)
MakeMediumBurnable = object_maker(3, 20)
MakeLargeBurnable = object_maker(4, 30)

local function add_body_fire(inst, level, time, sym, offset, scale)
    local burnable = add_burnable(inst, level, time)
    burnable:AddBurnFX("character_fire", offset or (sym and Vector3(0, 0, 0.1) or Vector3(0, 0.1, 0)), sym, nil, scale)
    return burnable
end

local function make_character(inst, level, time, make_propagator, ...)
    local burnable, propagator = add_body_fire(inst, level, time, ...), make_propagator(inst)
    burnable.canlight, propagator.acceptsheat = false, false
    return burnable, propagator
end

function MakeSmallBurnableCharacter(inst, sym, offset)
    return make_character(inst, 1, 6, MakeSmallPropagator, sym, offset)
end

function MakeMediumBurnableCharacter(inst, sym, offset)
    return make_character(inst, 2, 8, MakeSmallPropagator, sym, offset)
end

function MakeLargeBurnableCharacter(inst, sym, offset, scale)
    return make_character(inst, 3, 10, MakeLargePropagator, sym, offset, scale)
end

local function make_corpse(inst, level, time, make_propagator, ...)
    local burnable = add_body_fire(inst, level, time, ...)
    burnable:SetOnExtinguishFn(DefaultExtinguishCorpseFn)
    burnable:SetOnBurntFn(DefaultBurntCorpseFn)
    return burnable, make_propagator(inst)
end

function MakeSmallBurnableCorpse(inst, time, sym, offset, scale)
    return make_corpse(inst, 1, time or 6, MakeSmallPropagator, sym, offset, scale)
end

function MakeMediumBurnableCorpse(inst, time, sym, offset, scale)
    return make_corpse(inst, 2, time or 8, MakeSmallPropagator, sym, offset, scale)
end

function MakeLargeBurnableCorpse(inst, time, sym, offset, scale)
    return make_corpse(inst, 3, time or 10, MakeMediumPropagator, sym, offset, scale)
end

-- The game keeps these three for old mods, and they do nothing there either.
function MakeDragonflyBait() end
function MaybeMakeDragonflyBait() end
function RemoveDragonflyBait() end
