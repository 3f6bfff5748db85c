---The picture that stands for a heavy object while it is carried.
---@class SymbolSwapData
local SymbolSwapData = Class(function(self, inst)
    self.inst = inst
end)

function SymbolSwapData:SetData(build, symbol, is_skinned)
    self.build, self.symbol, self.is_skinned = build, symbol, is_skinned
end

function SymbolSwapData:GetDebugString() return tostring(self.symbol) .. " of build " .. tostring(self.build) end

return SymbolSwapData
