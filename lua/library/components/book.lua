local Kit = require("util/componentkit")

---@class Book
---@field onread (fun(book: table, reader: table): boolean, string?)?
local Book = Class(function(self, inst)
    self.inst = inst
end)

Kit.setters(Book, {
    SetOnRead = "onread", SetOnPeruse = "onperuse", SetReadSanity = "read_sanity", SetPeruseSanity = "peruse_sanity",
})

function Book:SetFx(fx, fxmount) self.fx, self.fxmount = fx, fxmount or fx end

function Book:ConsumeUse()
    if self.inst.components.finiteuses then self.inst.components.finiteuses:Use(1) end
end

---@return boolean success, string? reason
function Book:Interact(fn, reader)
    if fn == nil then return true end
    local success, reason = fn(self.inst, reader)
    if success then self:ConsumeUse() end
    return success, reason
end

local function change_sanity(reader, amount)
    if reader.components.sanity then reader.components.sanity:DoDelta(amount) end
end

function Book:OnPeruse(reader)
    local success = self:Interact(self.onperuse, reader)
    if success then change_sanity(reader, self.peruse_sanity or 0) end
    return success
end

function Book:DoReadPenalties(reader)
    local skill = reader.components.reader
    change_sanity(reader, (self.read_sanity or 0) * (skill and skill:GetSanityPenaltyMultiplier() or 1))
end

function Book:OnRead(reader)
    local success, reason = self:Interact(self.onread, reader)
    if not success then return success, reason end
    local riding = reader.components.rider and reader.components.rider:IsRiding()
    local effect = self.fx and SpawnPrefab(riding and self.fxmount or self.fx)
    if effect then
        effect.Transform:SetPosition(reader.Transform:GetWorldPosition())
        effect.Transform:SetRotation(reader.Transform:GetRotation())
    end
    self:DoReadPenalties(reader)
    return success, reason
end

return Book
