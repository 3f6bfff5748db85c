-- The network carries a limit as its place in this list, so no other limit is possible.
local STACK_SIZES = {
    TUNING.STACK_SIZE_MEDITEM, TUNING.STACK_SIZE_SMALLITEM, TUNING.STACK_SIZE_LARGEITEM, TUNING.STACK_SIZE_TINYITEM,
    TUNING.STACK_SIZE_PELLET,
}
local STACK_SIZE_CODES = table.invert(STACK_SIZES)

---@class StackableReplica
local Stackable = Class(function(self, inst)
    self.inst = inst
    self._stacksize = net_smallbyte(inst.GUID, "stackable._stacksize", "stacksizedirty")
    self._stacksizeupper = net_smallbyte(inst.GUID, "stackable._stacksizeupper", "stacksizedirty")
    self._ignoremaxsize = net_bool(inst.GUID, "stackable._ignoremaxsize")
    self._maxsize = net_tinybyte(inst.GUID, "stackable._maxsize")
end)

function Stackable:SetStackSize(stacksize)
    local code = math.clamp(stacksize - 1, 0, 64 * 64 - 1)
    self._stacksizeupper:set(math.floor(code / 64))
    self._stacksize:set(code % 64)
end

function Stackable:StackSize()
    return self._stacksizeupper:value() * 64 + self._stacksize:value() + 1
end

function Stackable:SetMaxSize(maxsize)
    local code = STACK_SIZE_CODES[maxsize]
    if code == nil then
        error(("stackable.maxsize cannot be %s: use one of the TUNING.STACK_SIZE_* values"):format(tostring(maxsize)))
    end
    self._maxsize:set(code - 1)
end

function Stackable:SetIgnoreMaxSize(ignoremaxsize) self._ignoremaxsize:set(ignoremaxsize) end
function Stackable:OriginalMaxSize() return STACK_SIZES[self._maxsize:value() + 1] end
function Stackable:MaxSize() return self._ignoremaxsize:value() and math.huge or self:OriginalMaxSize() end
function Stackable:IsStack() return self:StackSize() > 1 end
function Stackable:IsFull() return self:StackSize() >= self:MaxSize() end
function Stackable:IsOverStacked() return self:StackSize() > self:OriginalMaxSize() end

-- Only the game's client guesses at a stack's size. A server never has a guess.
function Stackable:SetPreviewStackSize()
    if not TheWorld.ismastersim then require("dstlab/host").unsupported("method", "stackable:SetPreviewStackSize") end
end

function Stackable:ClearPreviewStackSize() end
function Stackable:GetPreviewStackSize() return nil end

return Stackable
