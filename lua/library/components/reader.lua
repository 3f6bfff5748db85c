local Kit = require("util/componentkit")

---@class Reader
---@field aspiring_bookworm boolean? only leafs through books, without their magic
local Reader = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("reader")
end, nil, { aspiring_bookworm = Kit.tagged("aspiring_bookworm") })

Kit.setters(Reader, {
    SetAspiringBookworm = "aspiring_bookworm", SetSanityPenaltyMultiplier = "sanity_mult", SetOnReadFn = "onread",
})
Reader.OnRemoveFromEntity = Kit.untag("reader", "aspiring_bookworm")

function Reader:IsAspiringBookworm() return self.aspiring_bookworm or false end
function Reader:GetSanityPenaltyMultiplier() return self.sanity_mult or 1 end

---@return boolean? success, string? reason
function Reader:Read(book)
    local text = book.components.book
    if text == nil then return end
    if self.aspiring_bookworm then return text:OnPeruse(self.inst) end
    local success, reason = text:OnRead(self.inst)
    if success then Kit.call(self.onread, self.inst, book) end
    return success, reason
end

return Reader
