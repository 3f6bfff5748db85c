local Kit = require("util/componentkit")

---One line of a speech.
---@class Line
Line = Class(function(self, message, noanim, duration)
    self.message, self.noanim, self.duration = message, noanim, duration
end)

---Speech as the server has it: events, callbacks and `TheNet:Talker`, with no text on a screen.
---@class Talker
---@field mod_str_fn? fun(text: string): string
local Talker = Class(function(self, inst) self.inst = inst end)

Kit.setters(Talker, { SetOffsetFn = "offset_fn" })

function Talker:IgnoreAll(source)
    self.ignoring = self.ignoring or {}
    self.ignoring[source or self] = true
    self.inst:AddTag("ignoretalking")
end

function Talker:StopIgnoringAll(source)
    if not self.ignoring then return end
    self.ignoring[source or self] = nil
    if next(self.ignoring) then return end
    self.ignoring = nil
    self.inst:RemoveTag("ignoretalking")
end

local function finish(self)
    Kit.call(self.donetalkingfn, self.inst)
    self.inst:PushEvent("donetalking")
end

local function interrupt(self)
    if not self.task then return end
    KillThread(self.task)
    self.task = nil
    finish(self)
end

local function recite(self, lines, speech)
    local inst = self.inst
    for _, line in ipairs(lines) do
        local duration = math.min(line.duration or self.lineduration or TUNING.DEFAULT_TALKER_DURATION,
            TUNING.MAX_TALKER_DURATION)
        if line.message then
            local message = Kit.call(self.mod_str_fn, line.message) or line.message
            if not speech.nobroadcast then
                TheNet:Talker(line.message, inst.entity, duration ~= TUNING.DEFAULT_TALKER_DURATION and duration or nil,
                    speech.context, speech.author)
            end
            Kit.call(self.ontalkfn, inst, { noanim = line.noanim, message = message })
            inst:PushEvent("ontalk", { noanim = line.noanim, duration = duration, sgparam = speech.sgparam })
        end
        Sleep(duration)
        if not inst:IsValid() then return end
    end
    self.task = nil
    Kit.call(speech.onfinished, inst)
    finish(self)
end

local function is_silenced(self)
    local inst = self.inst
    return self.ignoring or (Kit.is_dead(inst) and not inst.components.revivablecorpse)
        or Kit.tell(inst, "sleeper", "IsAsleep")
end

---@param script string|Line[]|nil
---@param force? boolean speak even when dead, asleep or ignoring
function Talker:Say(script, time, noanim, force, nobroadcast, colour, text_filter_context, original_author_netid,
    onfinishedlinesfn, sgparam)
    if TheWorld.speechdisabled or (not force and is_silenced(self)) then return end
    Kit.call(self.ontalk, self.inst, script)
    interrupt(self)
    local lines = type(script) == "string" and { Line(script, noanim, time) } or script
    if not lines then return end
    local speech = {
        nobroadcast = nobroadcast, context = text_filter_context, author = original_author_netid,
        onfinished = onfinishedlinesfn, sgparam = sgparam,
    }
    self.task = self.inst:StartThread(function() recite(self, lines, speech) end)
end

function Talker:MakeChatter()
    local guid = self.inst.GUID
    self.chatter = self.chatter or {
        strtbl = net_string(guid, "talker.chatter.strtbl", "chatterdirty"),
        strid = net_smallbyte(guid, "talker.chatter.strid", "chatterdirty"),
        strtime = net_tinybyte(guid, "talker.chatter.strtime"),
        forcetext = net_bool(guid, "talker.chatter.forcetext"),
        echotochatpriority = net_tinybyte(guid, "talker.chatter.echotochatpriority"),
    }
end

local function look_up(path, index)
    local found = STRINGS
    for key in path:gmatch("[^.]+") do found = type(found) == "table" and found[key] or nil end
    if index == 0 then return found end
    return type(found) == "table" and found[index] or nil
end

local function end_chatter(self)
    Kit.cancel(self.chatter, "task")
    self.chatter.strtbl:set_local("")
end

---Says a line of STRINGS by its path, such as "PIG_TALK_FIGHT", and its index. Needs MakeChatter.
function Talker:Chatter(strtbl, strid, time, forcetext, echotochatpriority)
    local chatter = self.chatter
    if not chatter then return end
    end_chatter(self)
    strid = strid or 0
    chatter.strtbl:set(strtbl)
    chatter.strid:set(strid)
    chatter.strtime:set(time or 0)
    chatter.forcetext:set(forcetext == true)
    chatter.echotochatpriority:set(echotochatpriority == true and 1 or echotochatpriority or 0)
    chatter.task = self.inst:DoTaskInTime(1, function() end_chatter(self) end)

    local text
    if self.resolvechatterfn then
        text = self.resolvechatterfn(self.inst, chatter.strid, chatter.strtbl)
    else
        text = look_up(strtbl, strid)
    end
    if not text then return interrupt(self) end
    self:Say(text, time ~= 0 and time or nil, forcetext == true, forcetext == true, true)
end

function Talker:ShutUp()
    interrupt(self)
    if self.chatter then end_chatter(self) end
end

function Talker:OnRemoveEntity() self:ShutUp() end

function Talker:OnRemoveFromEntity()
    self:ShutUp()
    self.inst:RemoveTag("ignoretalking")
end

return Talker
