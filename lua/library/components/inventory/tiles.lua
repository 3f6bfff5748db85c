-- The actions that a player starts from a tile of the inventory bar.

local function is_busy(self)
    return self.inst.sg:HasStateTag("busy")
end

local function can_use(self, item) return not is_busy(self) and self:CanAccessItem(item) end

-- Asks the action picker for actions as it would answer the client that sent this action code.
local function pick(self, actioncode, mod_name, method, ...)
    local picker = self.inst.components.playeractionpicker
    if picker == nil then return nil end
    SetClientRequestedAction(actioncode, mod_name)
    local action = picker[method](picker, ...)[1]
    ClearClientRequestedAction()
    return action
end

-- A client names the action that it saw; the server performs it only if it agrees.
local function perform(self, act, actioncode, mod_name)
    if act == nil then return nil end
    if actioncode ~= nil and (act.action.code ~= actioncode or act.action.mod_name ~= mod_name) then return nil end
    self.inst.components.locomotor:PushAction(act, true)
    return true
end

local function from_controller(self, actioncode, mod_name, method, ...)
    local controller = self.inst.components.playercontroller
    SetClientRequestedAction(actioncode, mod_name)
    local act = controller[method](controller, ...)
    ClearClientRequestedAction()
    return act
end

local Inventory = {}

---@return boolean
function Inventory:CanAccessItem(item)
    local inventoryitem = self.isvisible and item and item.components.inventoryitem
    local owner = inventoryitem and inventoryitem.owner
    if not owner then return false end
    local container = owner.components.container
    return owner == self.inst
        or container ~= nil and not container.readonlycontainer and container:IsOpenedBy(self.inst)
end

function Inventory:UseItemFromInvTile(item, actioncode, mod_name)
    if not can_use(self, item) then return end
    local act
    if self.activeitem then
        act = pick(self, actioncode, mod_name, "GetUseItemActions", item, self.activeitem, true)
    else
        act = pick(self, actioncode, mod_name, "GetInventoryActions", item)
    end
    perform(self, act, actioncode, mod_name)
end

---@return true?
function Inventory:ControllerUseItemOnItemFromInvTile(item, active_item, actioncode, mod_name)
    if not (can_use(self, item) and self:CanAccessItem(active_item)) then return end
    if self.inst.components.playercontroller == nil then return end
    local act = from_controller(self, actioncode, mod_name, "GetItemUseAction", active_item, item)
    return perform(self, act, actioncode, mod_name)
end

function Inventory:ControllerUseItemOnSelfFromInvTile(item, actioncode, mod_name)
    if not can_use(self, item) or self.inst.components.playercontroller == nil then return end
    local equippable, act = item.components.equippable, nil
    if not (equippable and equippable:IsEquipped()) then
        act = from_controller(self, actioncode, mod_name, "GetItemSelfAction", item)
    elseif self.maxslots > 0 and not item:HasTag("heavy") then
        act = BufferedAction(self.inst, nil, ACTIONS.UNEQUIP, item)
    end
    perform(self, act, actioncode, mod_name)
end

function Inventory:ControllerUseItemOnSceneFromInvTile(item, target, actioncode, mod_name)
    if not can_use(self, item) or self.inst.components.playercontroller == nil then return end
    if target and not CanEntitySeeTarget(self.inst, target) then return end
    local equippable = item.components.equippable
    local act
    if equippable and equippable:IsEquipped() then
        act = from_controller(self, actioncode, mod_name, "GetItemSelfAction", item)
    elseif item.components.inventoryitem:GetGrandOwner() ~= self.inst then
        return
    else
        act = from_controller(self, actioncode, mod_name, "GetItemUseAction", item, target)
    end
    if act and act.action ~= ACTIONS.UNEQUIP then perform(self, act, actioncode, mod_name) end
end

function Inventory:InspectItemFromInvTile(item)
    if self:CanAccessItem(item) and item.components.inspectable then
        perform(self, BufferedAction(self.inst, nil, ACTIONS.LOOKAT, item))
    end
end

---@param single boolean? drop one of the stack
function Inventory:DropItemFromInvTile(item, single)
    local controller = self.inst.components.playercontroller
    if not can_use(self, item) or controller == nil then return end
    local position = controller:GetRemotePredictPosition() or self.inst:GetPosition()
    local act = BufferedAction(self.inst, nil, ACTIONS.DROP, item, position)
    act.options.wholestack = not (single and item.components.stackable and item.components.stackable:IsStack())
    act.options.instant = self.inst.sg:HasStateTag("overridelocomote")
    perform(self, act)
end

function Inventory:CastSpellBookFromInv(item, spell_id)
    local spellbook = item and item.components.spellbook
    if spellbook == nil or not (item == self.inst or self:CanAccessItem(item)) or is_busy(self) then return end
    if spell_id == nil or spellbook:SelectSpell(spell_id) then
        perform(self, BufferedAction(self.inst, nil, ACTIONS.CAST_SPELLBOOK, item))
    end
end

return Inventory
