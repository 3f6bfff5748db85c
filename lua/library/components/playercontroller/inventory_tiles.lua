-- Using what is in the inventory bar and the crafting menu.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local function bar(self)
    local hud = self.inst.HUD
    return hud ~= nil and TheInput:ControllerAttached() and hud.controls.inv or nil
end

---@return table|nil item the one under the gamepad's cursor
function PlayerController:GetCursorInventoryObject()
    local item = bar(self) and bar(self):GetCursorItem()
    return item and item:IsValid() and item or nil
end

---@return integer|nil slot
---@return table|nil container
function PlayerController:GetCursorInventorySlotAndContainer()
    if bar(self) ~= nil then return bar(self):GetCursorSlot() end
end

function PlayerController:DoControllerDropItemFromInvTile(item, single)
    self.inst.replica.inventory:DropItemFromInvTile(item, single)
end

function PlayerController:DoControllerInspectItemFromInvTile(item)
    self.inst.replica.inventory:InspectItemFromInvTile(item)
end

--- A held button repeats `method` on whatever is then under the cursor.
local function chosen_item(self, item, method)
    if item then self.actionholdtime, self.lastheldaction, self.actionrepeatfunction = GetTime(), nil, method end
    item = item or self:GetCursorInventoryObject()
    if item == nil then self.actionrepeatfunction = nil end
    return item
end

---@param item? table the one under the cursor if nil
function PlayerController:DoControllerUseItemOnSelfFromInvTile(item)
    item = chosen_item(self, item, self.DoControllerUseItemOnSelfFromInvTile)
    if item == nil then return end
    local replica = not self.deploy_mode and item.replica.inventoryitem
    if replica and replica:IsDeployable(self.inst) and replica:IsGrandOwner(self.inst) then
        self.deploy_mode = true
    else
        self.inst.replica.inventory:ControllerUseItemOnSelfFromInvTile(item)
    end
end

---@param item? table the one under the cursor if nil
function PlayerController:DoControllerUseItemOnSceneFromInvTile(item)
    item = chosen_item(self, item, self.DoControllerUseItemOnSceneFromInvTile)
    if item == nil then return end
    if item.replica.inventoryitem:IsGrandOwner(self.inst) then
        return self.inst.replica.inventory:ControllerUseItemOnSceneFromInvTile(item)
    end
    local slot, container = self:GetCursorInventorySlotAndContainer()
    if slot ~= nil and container ~= nil then container:MoveItemFromAllOfSlot(slot, self.inst) end
end

--- Sends a client's request, now or when its prediction reaches the action.
local function request(self, act, rpc, ...)
    if self.ismastersim then return end
    local arguments = { n = select("#", ...), ... }
    local function send() SendRPCToServer(rpc, unpack(arguments, 1, arguments.n)) end
    if self.locomotor ~= nil and act.action.instant then return send() end
    Common.Perform(self, act, send)
end

function PlayerController:RemoteUseItemFromInvTile(buffaction, item)
    local action = buffaction.action
    request(self, buffaction, RPC.UseItemFromInvTile, action.code, item, self:EncodeControlMods(), action.mod_name)
end

function PlayerController:RemoteControllerUseItemOnItemFromInvTile(buffaction, item, active_item)
    local action = buffaction.action
    request(self, buffaction, RPC.ControllerUseItemOnItemFromInvTile, action.code, item, active_item, action.mod_name)
end

function PlayerController:RemoteControllerUseItemOnSelfFromInvTile(buffaction, item)
    local action = buffaction.action
    request(self, buffaction, RPC.ControllerUseItemOnSelfFromInvTile, action.code, item, action.mod_name)
end

function PlayerController:RemoteControllerUseItemOnSceneFromInvTile(buffaction, item)
    local action = buffaction.action
    request(self, buffaction, RPC.ControllerUseItemOnSceneFromInvTile, action.code, item, buffaction.target,
        action.mod_name)
end

function PlayerController:RemoteInspectItemFromInvTile(item)
    request(self, BufferedAction(self.inst, nil, ACTIONS.LOOKAT, item), RPC.InspectItemFromInvTile, item)
end

function PlayerController:RemoteDropItemFromInvTile(item, single)
    local act = BufferedAction(self.inst, nil, ACTIONS.DROP, item, self.inst:GetPosition())
    request(self, act, RPC.DropItemFromInvTile, item, single or nil)
end

function PlayerController:RemoteCastSpellBookFromInv(item, spell_id, spell_action)
    local own = item == self.inst
    local act = BufferedAction(self.inst, own and item or nil, spell_action or ACTIONS.CAST_SPELLBOOK,
        not own and item or nil)
    request(self, act, RPC.CastSpellBookFromInv, item, spell_id)
end

local function skin_index(recipe, skin)
    local indices = skin ~= nil and PREFAB_SKINS_IDS[recipe.product]
    return indices and indices[skin] or nil
end

function PlayerController:RemoteMakeRecipeFromMenu(recipe, skin)
    local act = BufferedAction(self.inst, nil, ACTIONS.BUILD, nil, nil, recipe.name, 1)
    request(self, act, RPC.MakeRecipeFromMenu, recipe.rpc_id, skin_index(recipe, skin))
end

function PlayerController:RemoteMakeRecipeAtPoint(recipe, pt, rot, skin)
    local act = BufferedAction(self.inst, nil, ACTIONS.BUILD, nil, pt, recipe.name, recipe.build_distance, nil, rot)
    local platform, x, z = self:GetPlatformRelativePosition(pt.x, pt.z)
    request(self, act, RPC.MakeRecipeAtPoint, recipe.rpc_id, x, z, rot, skin_index(recipe, skin), platform,
        platform ~= nil)
end

return PlayerController
