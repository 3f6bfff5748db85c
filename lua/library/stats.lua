-- Counters that the game reports to its makers. Here they are only kept.
ProfileStats = {}

---@type fun(name: string, value: any)
function ProfileStatsSet(name, value) ProfileStats[name] = value end
---@type fun(name: string): any
function ProfileStatsGet(name) return ProfileStats[name] end
---@type fun(name: string, amount?: number)
function ProfileStatsAdd(name, amount) ProfileStats[name] = (ProfileStats[name] or 0) + (amount or 1) end
---@type fun(path: string, value: any)
function ProfileStatsSetField(path, value) table.setfield(ProfileStats, path, value) end

---@type fun(path: string, amount?: number)
function ProfileStatsAddToField(path, amount)
    ProfileStatsSetField(path, (table.getfield(ProfileStats, path) or 0) + (amount or 1))
end
