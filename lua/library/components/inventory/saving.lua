local Slots = require("components/shared/slots")

local Inventory = {}

---@return table data, integer[] references
function Inventory:OnSave()
    local references, item = {}, self.activeitem
    local data = { items = Slots.save(self.itemslots, references), equip = Slots.save(self.equipslots, references) }
    if item and not (item.components.equippable and item.components.equippable:IsEquipped()) then
        data.activeitem = Slots.save({ item }, references)[1]
    end
    return data, references
end

function Inventory:OnLoad(data, newents)
    local function restore(records, receive)
        for slot, record in pairs(records or {}) do
            local item = SpawnSaveRecord(record, newents)
            if item then receive(item, slot) end
        end
    end
    self.isloading = true
    restore(data.items, function(item, slot) self:GiveItem(item, slot) end)
    restore(data.equip, function(item) self:Equip(item) end)
    restore({ data.activeitem }, function(item) self:GiveItem(item) end)
    self.isloading = nil
end

return Inventory
