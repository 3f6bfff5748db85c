local kit = require("util/componentkit")

---@class Reader
---@field aspiring_bookworm boolean? only leafs through books, without their magic
local Reader = Class(function(self, inst)
    self.inst = inst
    inst:AddTag("reader")
end, nil, { aspiring_bookworm = kit.tagged("aspiring_bookworm") })

kit.setters(Reader, {
    SetAspiringBookworm = "aspiring_bookworm", SetSanityPenaltyMultiplier = "sanity_mult", SetOnReadFn = "onread",
})
Reader.OnRemoveFromEntity = kit.untag("reader", "aspiring_bookworm")

function Reader:IsAspiringBookworm() return self.aspiring_bookworm or false end
function Reader:GetSanityPenaltyMultiplier() return self.sanity_mult or 1 end

---@return boolean? success, string? reason
function Reader:Read(book)
    local text = book.components.book
    if text == nil then return end
    if self.aspiring_bookworm then return text:OnPeruse(self.inst) end
    local success, reason = text:OnRead(self.inst)
    if success then kit.call(self.onread, self.inst, book) end
    return success, reason
end

return Reader
