-- Starting an action, and repeating it while its button is held.
local Common = require("components/playercontroller/common")
local PlayerController = {}

local REPEAT_SECONDS, ITEM_REPEAT_SECONDS, HOLD_EXPIRY_SECONDS = 0.2, 0.8, 1

local NEVER_EQUIPS = {
    ADDFUEL = true, ADDWETFUEL = true, ADDCOMPOSTABLE = true, BUNDLESTORE = true, COMBINESTACK = true,
    CONSTRUCT = true, DECORATESNOWMAN = true, DEPLOY = true, DROP = true, EQUIP = true, GIVE = true,
    GIVEALLTOPLAYER = true, GIVETOPLAYER = true, STORE = true,
}

local function is_gone(entity)
    return entity ~= nil and not entity:IsValid()
end

local function is_under_way(self, act)
    local current = self.inst:GetBufferedAction()
    return current ~= nil and current.action == act.action and current.target == act.target and current.pos == act.pos
        and not (current.ispreviewing and self.inst:HasTag("idle") and self.inst.sg:HasStateTag("idle"))
end

local function is_recast(self, act)
    local aiming = act.action == ACTIONS.CASTAOE and act.invobject ~= nil and act.invobject.components.aoetargeting
    return aiming and aiming:CanRepeatCast() and Common.InState(self, "canrepeatcast")
end

---@param buffaction BufferedAction|nil
---@param spellbook? table the book that the action casts from
function PlayerController:DoAction(buffaction, spellbook)
    local act = buffaction
    if act == nil or is_gone(act.invobject) or is_gone(act.target) or is_gone(act.doer)
        or self:IsBusy() and not is_recast(self, act) then
        self.actionholdtime = nil
        return
    end
    if is_under_way(self, act) then return end
    if self.handler ~= nil and act.target ~= nil then
        if act.target.components.highlight == nil then act.target:AddComponent("highlight") end
        act.target.components.highlight:Flash(0.2, 0.125, 0.1)
    end
    self.attack_buffer = nil
    self:DoActionAutoEquip(act)
    if not act.action.instant and not act.action.invalid_hold_action and act:IsValid() then
        self.lastheldaction = act
    else
        self.actionholdtime = nil
    end
    Common.Start(self, act)
end

--- Puts the action's tool in the player's hand.
function PlayerController:DoActionAutoEquip(buffaction)
    local item, inventory = buffaction.invobject, self.inst.replica.inventory
    local equippable = item ~= nil and item.replica.equippable
    if not equippable or NEVER_EQUIPS[buffaction.action.id] then return end
    if equippable:EquipSlot() == EQUIPSLOTS.HANDS and not equippable:IsRestricted(self.inst) then
        inventory:EquipActionItem(item)
        buffaction.autoequipped = true
    end
end

function PlayerController:CooldownHeldAction(dt)
    self.heldactioncooldown = dt ~= nil and math.max(0, self.heldactioncooldown - dt) or 0
end

function PlayerController:ClearActionHold()
    self.actionholding, self.actionholdtime, self.actionrepeatfunction = false, nil, nil
    self.lastheldaction, self.lastheldactiontime = nil, nil
    if not self.ismastersim then SendRPCToServer(RPC.ClearActionHold) end
end

function PlayerController:RepeatHeldAction()
    local act, now = self.lastheldaction, GetTime()
    local fresh = self.lastheldactiontime == nil or now - self.lastheldactiontime < HOLD_EXPIRY_SECONDS
    if act ~= nil and fresh and act:IsValid() then
        self.lastheldactiontime = now
        if self.heldactioncooldown > 0 then return end
        self.heldactioncooldown = REPEAT_SECONDS
        if self.ismastersim then
            act.options.no_predict_fastforward = true
            self:DoAction(act)
        else
            SendRPCToServer(RPC.RepeatHeldAction)
        end
    elseif self.actionrepeatfunction ~= nil and fresh then
        self.lastheldactiontime = now
        if self.heldactioncooldown > 0 then return end
        self.heldactioncooldown = ITEM_REPEAT_SECONDS
        self:actionrepeatfunction()
    else
        self:ClearActionHold()
    end
end

return PlayerController
