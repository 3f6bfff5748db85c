local Kit = require("util/componentkit")

---Something that a `reader` reads for its magic, or peruses for pleasure.
---@class Book
local Book = Class(function(self, inst) self.inst = inst end)

Kit.setters(Book, {
    SetOnRead = "onread", SetOnPeruse = "onperuse", SetReadSanity = "read_sanity", SetPeruseSanity = "peruse_sanity",
})

---@param fx? string the prefab that appears on the reader
---@param fxmount? string the same for a rider
function Book:SetFx(fx, fxmount) self.fx, self.fxmount = fx, fxmount or fx end

function Book:ConsumeUse() Kit.tell(self.inst, "finiteuses", "Use", 1) end

---@param fn? fun(book: EntityScript, reader: EntityScript): any, string?
---@return any success, string? reason
function Book:Interact(fn, reader)
    if not fn then return true end
    local success, reason = fn(self.inst, reader)
    if success then self:ConsumeUse() end
    return success, reason
end

---@return any success
function Book:OnPeruse(reader)
    local success = self:Interact(self.onperuse, reader)
    if success then Kit.tell(reader, "sanity", "DoDelta", self.peruse_sanity or 0) end
    return success
end

local function show_effect(self, reader)
    local riding = Kit.tell(reader, "rider", "IsRiding")
    local prefab = riding and self.fxmount or self.fx
    if not prefab then return end
    local transform = Kit.spawn_at(prefab, reader.Transform:GetWorldPosition()).Transform
    transform:SetRotation(reader.Transform:GetRotation())
    if riding then transform:SetSixFaced() end
end

---@return any success, string? reason
function Book:OnRead(reader)
    local success, reason = self:Interact(self.onread, reader)
    if success and reader.components.sanity then
        show_effect(self, reader)
        self:DoReadPenalties(reader)
    end
    return success, reason
end

function Book:DoReadPenalties(reader)
    local parts = reader.components
    if parts.sanity then parts.sanity:DoDelta((self.read_sanity or 0) * parts.reader:GetSanityPenaltyMultiplier()) end
end

return Book
