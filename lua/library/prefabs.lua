require("class")

---@class Prefab
---@field name string
---@field fn? fun(sim: userdata): EntityScript
---@field assets Asset[]
---@field deps string[]
---@overload fun(name: string, fn?: function, assets?: Asset[], deps?: string[], force_path_search?: boolean): Prefab
Prefab = Class(function(self, name, fn, assets, deps, force_path_search)
    self.name = string.match(name, "[^/]*$")
    self.desc, self.fn, self.assets, self.deps = "", fn, assets or {}, deps or {}
    self.force_path_search = force_path_search or false
end)

function Prefab:__tostring()
    return ("the prefab %s (%s)"):format(self.name, self.desc)
end

---@class Asset
---@overload fun(type: string, file: string, param?: any): Asset
Asset = Class(function(self, type, file, param)
    self.type, self.file, self.param = type, file, param
end)
