-- mods: test/fixtures/mods/keepsakes
local show = require("support/show")

local box, key = Lab.spawn("keepsake", 1.23456, -2), Lab.spawn("keepsake", 5, 5)
box.partner, box.note = key, "kept"
box.components.timer:StartTimer("ripen", 10)
Lab.spawn("keepsake", 9, 9).persists = false
local record, references = box:GetSaveRecord()
record.data.partner = record.data.partner == key.GUID
show("record", record, references[1] == key.GUID)
show("bare record", key:GetSaveRecord())

local copy = SpawnSaveRecord((key:GetSaveRecord()))
show("copy", copy:GetPosition(), copy.history)
show("replaced", ReplacePrefab(copy, "keepsake"):GetPosition(), copy:IsValid())

TheWorld:PushEvent("ms_setseason", "spring")
TheWorld:PushEvent("ms_nextcycle")
TheWorld:PushEvent("ms_nextphase")
Lab.step(30)
box = Lab.reload(box)
show("loaded", box.note, box.partner:GetPosition(), box.history, math.ceil(box.components.timer:GetTimeLeft("ripen")))
show("world", #Lab.all("keepsake"), TheWorld.state.season, TheWorld.state.cycles, TheWorld.state.phase)
