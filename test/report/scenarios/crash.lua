Lab.spawn("moody", 8, 0)
local moody = Lab.spawn("moody", 0, 0)
moody.name = TUNING.MOODY_TEXT
Lab.run(2)
moody:PushEvent(TUNING.MOODY_TEXT)
moody.broken = true
Lab.run(2)
