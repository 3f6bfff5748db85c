-- Takes one moody through every kind of decision and of failed action, and prints where it is at each tick.
Lab.terrain("ocean", 40, -8, 48, 8)
local moody, other = Lab.spawn("moody", 0, 0), Lab.spawn("moody", -12, 0)
other.angry = true

local function Run(ticks)
    for _ = 1, ticks do
        Lab.step(1)
        local x, _, z = moody.Transform:GetWorldPosition()
        Lab.out(("at %d %.4f %.4f"):format(GetTick(), x, z))
    end
end

local function Wish(action, distance)
    local x, _, z = moody.Transform:GetWorldPosition()
    local flint = Lab.spawn("flint", x + distance, z)
    moody.wish = BufferedAction(moody, flint, action)
    return flint
end

Run(90)
for _, action in ipairs({ ACTIONS.MOODY_POKE, ACTIONS.MOODY_OPEN, ACTIONS.MOODY_FLY }) do
    Wish(action, 2)
    Run(45)
end

local flint = Wish(ACTIONS.MOODY_POKE, 20)
Run(15)
flint:Remove()
Run(15)

Wish(ACTIONS.MOODY_POKE, 20)
Run(15)
moody.angry = true
moody.components.locomotor:Clear()
moody.components.combat:SetTarget(other)
moody.components.health:DoDelta(-20)
moody:PushEvent(TUNING.MOODY_TEXT, { [TUNING.MOODY_TEXT] = TUNING.MOODY_TEXT, friend = other })
Run(45)

for _ = 1, 10 do
    moody.angry = not moody.angry
    Run(4)
end
moody.angry = false
Run(60)
Lab.out(("%.12f %s"):format(math.random(), tostring({})))
