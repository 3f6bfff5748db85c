-- Grooming, dressing up and performing.
local Labels, State, Steps = require("actions/labels"), require("actions/state"), require("actions/steps")
local part = State.part

local actions = {}

actions.CHANGEIN = {
    strfn = Labels.by_tag("target", "dressable", "DRESSUP"),
    fn = function(act)
        local dresser = act.target.components.groomer or act.target.components.wardrobe
        if dresser == nil then return end
        local allowed, reason = dresser:CanBeginChanging(act.doer)
        if not allowed then return false, reason end
        if CanEntitySeeTarget(act.doer, act.target) then dresser:BeginChanging(act.doer) end
        return true
    end,
}
actions.SHAVE = {
    mount_valid = true,
    strfn = function(act)
        return (act.target == nil or act.target == act.doer) and TheInput:ControllerAttached() and "SELF" or nil
    end,
    fn = function(act)
        if part(act.invobject, "shaver") == nil then return end
        local customer = act.target or act.doer
        local hair = customer.components.beard or customer.components.shaveable
        if hair then return hair:Shave(act.doer, act.invobject) end
    end,
}
actions.PERFORM = {
    distance = 1.5, invalid_hold_action = true, rmb = true,
    fn = function(act)
        local stage = act.doer.components.stageactor and part(act.target, "stageactingprop")
        if stage then return stage:DoPerformance(act.doer) end
    end,
}
actions.TELLSTORY = {
    distance = 3, rmb = true,
    stroverridefn = Labels.of("TELLSTORY"),
    fn = function(act)
        local storyteller = act.doer.components.storyteller
        if storyteller then return storyteller:TellStory(act.target or act.invobject) end
    end,
}
actions.PLAY = {
    mount_valid = true,
    strfn = function(act)
        if not (act.invobject and act.invobject:HasTag("coach_whistle")) then return nil end
        if not act.doer:HasAllTags("wolfgang_coach", "mightiness_normal") then return "TWEET" end
        return act.doer:HasTag("coaching") and "COACH_OFF" or "COACH_ON"
    end,
    fn = function(act)
        local instrument = part(act.invobject, "instrument")
        if instrument then return instrument:Play(act.doer) end
    end,
}
actions.CYCLE = {
    priority = 2, rmb = true,
    strfn = Labels.by_tag("target", "singingshell", "TUNE"),
    fn = function(act)
        local cyclable = act.target.components.cyclable
        if cyclable == nil then return end
        if not cyclable.cancycle then return false end
        cyclable:Cycle(act.doer)
        return true
    end,
}
actions.SING = {
    mount_valid = true, rmb = true,
    fn = function(act)
        local singer, sheet = act.doer.components.singinginspiration, act.invobject
        if not (singer and sheet) then return false end
        local song = sheet.songdata
        if song and not singer:IsSongActive(song, sheet) and singer:CanAddSong(song, sheet) then
            sheet.components.singable:Sing(act.doer)
        end
        return true
    end,
}
actions.SING_FAIL = {
    mount_valid = true, rmb = true,
    fn = Steps.succeed,
    stroverridefn = Labels.of("SING"),
}
actions.MAKEBALLOON = {
    mount_valid = true,
    fn = function(act)
        local doer, maker = act.doer, part(act.invobject, "balloonmaker")
        if not (maker and doer:HasTag("balloonomancer")) then return end
        local sanity = doer.components.sanity
        if sanity and sanity.current < TUNING.SANITY_TINY then return false end
        if sanity then sanity:DoDelta(-TUNING.SANITY_TINY) end
        local x, _, z = doer.Transform:GetWorldPosition()
        local angle = (doer.Transform:GetRotation() + GetRandomMinMax(-10, 10) + 65) * DEGREES
        maker:MakeBalloon(x + 0.5 * math.cos(angle), 0, z - 0.5 * math.sin(angle))
        return true
    end,
}

return actions
