--- Whether an entity shows on everyone's map, and with which icon.
---@class MapRevealable
local MapRevealable = Class(function(self, inst)
    self.inst, self.revealsources, self.refreshperiod = inst, {}, 1.5
    self.iconprefab = "globalmapicon"
    self._onremovesource = function(source) self:RemoveRevealSource(source) end
end)

function MapRevealable:SetIcon(iconname) self.iconname = iconname end
function MapRevealable:SetIconPrefab(prefab) self.iconprefab = prefab end
function MapRevealable:SetIconPriority(priority) self.iconpriority = priority end
function MapRevealable:SetIconTag(tag) self.icontag = tag end
function MapRevealable:SetOnIconCreatedFn(fn) self.oniconcreatedfn = fn end
function MapRevealable:SetOnRefreshFn(onrefreshfn) self.onrefreshfn = onrefreshfn end

---@param restriction? string a tag that viewers need
function MapRevealable:AddRevealSource(source, restriction)
    if self.revealsources[source] == nil and type(source) == "table" and source.entity ~= nil then
        self.inst:ListenForEvent("onremove", self._onremovesource, source)
    end
    self.revealsources[source] = { restriction = restriction }
end

function MapRevealable:RemoveRevealSource(source)
    if self.revealsources[source] ~= nil and type(source) == "table" and source.entity ~= nil then
        self.inst:RemoveEventCallback("onremove", self._onremovesource, source)
    end
    self.revealsources[source] = nil
end

function MapRevealable:Refresh()
    local revealer = GetClosestInstWithTag("maprevealer", self.inst, 30)
    self[revealer ~= nil and "AddRevealSource" or "RemoveRevealSource"](self, "maprevealer")
    if self.onrefreshfn ~= nil then self.onrefreshfn(self.inst) end
end

function MapRevealable:Start(delay)
    self.task = self.task or self.inst:DoPeriodicTask(self.refreshperiod, function() self:Refresh() end, delay)
end

function MapRevealable:Stop()
    self:RemoveRevealSource("maprevealer")
    if self.task ~= nil then self.task:Cancel() end
    self.task = nil
end

MapRevealable.OnRemoveFromEntity = MapRevealable.Stop

return MapRevealable
