local Kit = require("util/componentkit")

--- Whether an entity shows on everyone's map, and with which icon.
---@class MapRevealable
local MapRevealable = Class(function(self, inst)
    self.inst, self.revealsources, self.refreshperiod = inst, {}, 1.5
    self.iconprefab = "globalmapicon"
    self._onremovesource = function(source) self:RemoveRevealSource(source) end
    self:Start(math.random() * self.refreshperiod)
end)

Kit.setters(MapRevealable, {
    SetIcon = "iconname", SetIconPrefab = "iconprefab", SetIconPriority = "iconpriority", SetIconTag = "icontag",
    SetOnIconCreatedFn = "oniconcreatedfn", SetOnRefreshFn = "onrefreshfn",
})

local function new_icon(self)
    local icon = Kit.spawn_at(self.iconprefab, self.inst.Transform:GetWorldPosition())
    if self.icontag then icon:AddTag(self.icontag) end
    icon:ListenForEvent("onremove", function() icon:Remove() end, self.inst)
    return icon
end

---@param entry? { restriction: string?, isentity: true? } nil forgets the source
local function set_source(self, source, entry)
    local inst, old = self.inst, self.revealsources[source]
    if old and old.isentity then inst:RemoveEventCallback("onremove", self._onremovesource, source) end
    if entry and entry.isentity then inst:ListenForEvent("onremove", self._onremovesource, source) end
    if old or entry then self.revealsources[source] = entry end
    if entry and not self.icon then
        self.icon = new_icon(self)
        Kit.call(self.oniconcreatedfn, inst, self.icon)
    elseif self.icon and next(self.revealsources) == nil then
        self.icon:Remove()
        self.icon = nil
    end
end

---@param restriction? string a tag that viewers need
function MapRevealable:AddRevealSource(source, restriction)
    set_source(self, source, { restriction = restriction, isentity = Kit.is_entity(source) or nil })
end

function MapRevealable:RemoveRevealSource(source) set_source(self, source, nil) end

function MapRevealable:Refresh()
    if self.task then
        local revealer = GetClosestInstWithTag("maprevealer", self.inst, PLAYER_REVEAL_RADIUS)
        self[revealer and "AddRevealSource" or "RemoveRevealSource"](self, "maprevealer")
    end
    Kit.call(self.onrefreshfn, self.inst)
end

function MapRevealable:Start(delay)
    self.task = self.task or self.inst:DoPeriodicTask(self.refreshperiod, function() self:Refresh() end, delay)
end

function MapRevealable:Stop()
    self:RemoveRevealSource("maprevealer")
    Kit.cancel(self, "task")
end

function MapRevealable:OnRemoveFromEntity()
    self:Stop()
    for source in pairs(self.revealsources) do self:RemoveRevealSource(source) end
end

return MapRevealable
