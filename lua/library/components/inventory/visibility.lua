-- Whether the owner can see and use the inventory, and which containers it has open.

local function close_containers(self, test)
    for inst in pairs(self.opencontainers) do
        local container = inst.components.container
        if container and test(container) then container:Close(self.inst) end
    end
end

local function on_hud(self, method)
    local controls = self.inst.HUD and self.inst.HUD.controls
    if controls then controls[method](controls) end
end

local Inventory = {}

function Inventory:IsOpenedBy(guy) return self.isopen and self.isvisible and guy == self.inst end

function Inventory:Open()
    if self.isopen then return end
    self.inst.replica.inventory:OnOpen()
    on_hud(self, "ShowCraftingAndInventory")
    self.isopen, self.isvisible = true, true
    local overflow = self:GetOverflowContainer()
    if overflow then overflow:Open(self.inst) end
end

function Inventory:Show()
    if self.isvisible or not self.isopen then return end
    self.inst.replica.inventory:OnShow()
    on_hud(self, "ShowCraftingAndInventory")
    self.isvisible = true
end

function Inventory:Hide()
    if not (self.isopen and self.isvisible) then return end
    self.inst.replica.inventory:OnHide()
    self:ReturnActiveItem()
    local overflow = self:GetOverflowContainer()
    close_containers(self, function(container) return container ~= overflow and not container.stay_open_on_hide end)
    on_hud(self, "HideCraftingAndInventory")
    self.isvisible = false
end

function Inventory:Close(keepactiveitem)
    if not self.isopen then return end
    self.inst.replica.inventory:OnClose()
    if not keepactiveitem then self:ReturnActiveItem() end
    close_containers(self, function() return true end)
    on_hud(self, "HideCraftingAndInventory")
    self.isopen, self.isvisible = false, false
end

function Inventory:CloseAllChestContainers()
    close_containers(self, function(container) return container.type == "chest" end)
end

function Inventory:GetOpenContainerProxyFor(master)
    for proxy in pairs(self.opencontainerproxies) do
        if proxy.components.container_proxy:GetMaster() == master then return proxy end
    end
end

return Inventory
