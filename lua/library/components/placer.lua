require("components/deployhelper")
local GameOnly = require("gameonly")
local Kit = require("util/componentkit")

local HELPER_RANGE = 64
local ALLOWED_TINT, BLOCKED_TINT = { 0.25, 0.75, 0.25, 0 }, { 0.75, 0.25, 0.25, 0 }

---The ghost of a structure that follows the pointer until it is placed.
---@class Placer
---@field testfn (fun(pt: table, rotation: number): boolean, boolean?)?
---@field can_build boolean
local Placer = Class(function(self, inst)
    self.inst = inst
    self.can_build, self.hide_inv_icon = false, true
    self.radius, self.offset = 1, 1
    self.linked = {}
    self.axisalignedplacement, self.axisalignedplacementtoggle = false, false
    self.BOAT_MUST_TAGS = { "boat" }
end)

function Placer:OnRemoveEntity()
    if self.builder and self.hide_inv_icon then self.builder:PushEvent("onplacerhidden") end
end

Placer.OnRemoveFromEntity = Placer.OnRemoveEntity

function Placer:SetBuilder(builder, recipe, invobject)
    self.builder, self.recipe, self.invobject = builder, recipe, invobject
    if self:CanStartAxisAlignedPlacementForItem(invobject) then self:InitializeAxisAlignedHelpers() end
    self.inst:StartWallUpdatingComponent(self)
    Kit.call(self.onbuilderset, self.inst)
end

function Placer:LinkEntity(ent, lightoverride)
    table.insert(self.linked, ent)
    if (lightoverride or 1) > 0 then ent.AnimState:SetLightOverride(lightoverride or 1) end
end

function Placer:GetDeployAction()
    if self.invobject == nil then return end
    self.selected_pos = self.inst:GetPosition()
    local act = BufferedAction(self.builder, nil, ACTIONS.DEPLOY, self.invobject, self.selected_pos, nil, nil, nil,
        self.inst.Transform:GetRotation())
    act:AddSuccessAction(function() self.selected_pos = nil end)
    return act
end

---@return boolean can_build, boolean? mouse_blocked
function Placer:TestCanBuild()
    if self.override_testfn then return self.override_testfn(self.inst) end
    if self.testfn then return self.testfn(self.inst:GetPosition(), self.inst:GetRotation()) end
    return true, false
end

function Placer:ToggleHideInvIcon(hide)
    hide = hide and true or false
    if self.hide_inv_icon == hide then return end
    self.hide_inv_icon = hide
    if self.builder and not self.mouse_blocked then
        self.builder:PushEvent(hide and "onplacershown" or "onplacerhidden")
    end
end

function Placer:CanStartAxisAlignedPlacementForItem(item)
    local replica = item and item.replica.inventoryitem
    local mode = replica and replica:GetDeployMode()
    return not (self.snap_to_tile or self.snap_to_meters or self.snap_to_boat_edge)
        and mode ~= DEPLOYMODE.NONE and mode ~= DEPLOYMODE.WALL and mode ~= DEPLOYMODE.TURF
end

-- The grid is not drawn, so there are none of the entities that mark it in the game.
local UNDRAWN = { __index = GameOnly.placeholder("feature", "the markers of a placer's grid") }

function Placer:InitializeAxisAlignedHelpers()
    self.axisalignedhelpers = setmetatable({ intervals = 1, visible = false }, UNDRAWN)
end

function Placer:IsAxisAlignedPlacement()
    return self.axisalignedhelpers ~= nil and self.axisalignedplacement ~= self.axisalignedplacementtoggle
end

function Placer:UpdateAxisAlignedHelpers(dt) self.axisalignedhelpers.visible = self:IsAxisAlignedPlacement() end

local function cell_centre(value, per_unit) return (math.floor(value * per_unit) + 0.5) / per_unit end

function Placer:GetAxisAlignedPlacementTransform(x, y, z, ignorescale)
    local intervals = self.axisalignedhelpers.intervals
    if ignorescale then intervals = 1 end
    return cell_centre(x, intervals), y, cell_centre(z, intervals)
end

-- Under the pointer, or with a gamepad just ahead of the builder.
local function wanted_point(self)
    if not TheInput:ControllerAttached() then return (self.selected_pos or TheInput:GetWorldPosition()):Get() end
    return (self.builder or ThePlayer).entity:LocalToWorldSpace(self.snap_to_tile and 0 or self.offset, 0, 0)
end

local function snapped(self, x, y, z)
    if self.snap_to_tile then return TheWorld.Map:GetTileCenterPoint(x, y, z) end
    if self.snap_to_meters then return cell_centre(x, 1), 0, cell_centre(z, 1) end
    if self:IsAxisAlignedPlacement() then return self:GetAxisAlignedPlacementTransform(x, y, z) end
    return x, y, z
end

local function show_verdict(self)
    local callback = self[self.can_build and "oncanbuild" or "oncannotbuild"]
    if callback then return callback(self.inst, self.mouse_blocked) end
    for _, ghost in ipairs({ self.inst, unpack(self.linked) }) do
        ghost[self.mouse_blocked and "Hide" or "Show"](ghost)
        ghost.AnimState:SetAddColour(unpack(self.can_build and ALLOWED_TINT or BLOCKED_TINT))
    end
end

function Placer:OnUpdate(dt)
    local inst = self.inst
    if ThePlayer == nil then
        self.axisalignedplacementtoggle = false
        return
    end
    inst.Transform:SetPosition(snapped(self, wanted_point(self)))
    if self.fixedcameraoffset then inst.Transform:SetRotation(self.fixedcameraoffset - TheCamera:GetHeading()) end
    Kit.call(self.onupdatetransform, inst)
    if self.axisalignedhelpers then self:UpdateAxisAlignedHelpers(dt) end

    local was_blocked = self.mouse_blocked
    self.can_build, self.mouse_blocked = self:TestCanBuild()
    if self.builder and self.hide_inv_icon and was_blocked ~= self.mouse_blocked then
        self.builder:PushEvent(self.mouse_blocked and "onplacerhidden" or "onplacershown")
    end
    local x, y, z = inst.Transform:GetWorldPosition()
    TriggerDeployHelpers(x, y, z, HELPER_RANGE, self.recipe, inst)
    show_verdict(self)
end

function Placer:OnWallUpdate(dt) self:OnUpdate(dt) end

return Placer
