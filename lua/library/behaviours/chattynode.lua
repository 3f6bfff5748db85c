local DEFAULT_DELAY = 10

--- Runs its child, and has the entity speak now and then while that runs. `chatlines` is a list of lines,
--- a function that returns one, the name of a list in STRINGS, or `{ name = ..., chatterparams = ... }`.
---@class ChattyNode: BehaviourNode
ChattyNode = Class(BehaviourNode, function(self, inst, chatlines, child, delay, rand_delay, enter_delay,
                                           enter_delay_rand)
    BehaviourNode._ctor(self, "ChattyNode", { child })
    self.inst, self.chatlines, self.nextchattime = inst, chatlines, 0
    self.delay, self.rand_delay = delay, rand_delay
    self.enter_delay, self.enter_delay_rand = enter_delay, enter_delay_rand
    local params = type(chatlines) == "table" and chatlines.chatterparams
    if params then
        self.chatlines, self.chatter_time, self.chatter_forcetext = chatlines.name, params.time, params.forcetext
        self.chatter_echotochatpriority = params.echotochatpriority
    end
end)

local function speak(self)
    local inst, lines = self.inst, self.chatlines
    local npc_talker, talker = inst.components.npc_talker, inst.components.talker
    if type(lines) == "table" then return (npc_talker or talker):Say(lines[math.random(#lines)]) end
    if type(lines) == "function" then
        local line = lines(inst)
        if line and npc_talker then return npc_talker:Say(line, nil, true) end
        return line and talker:Say(line)
    end
    local list = STRINGS[lines]
    if list == nil then return end
    local speaker = npc_talker or talker
    speaker:Chatter(lines, math.random(#list), self.chatter_time, self.chatter_forcetext,
        self.chatter_echotochatpriority)
end

function ChattyNode:Visit()
    local child, was_running = self.children[1], self.status == RUNNING
    child:Visit()
    self.status = child.status
    if self.status ~= RUNNING then return end

    local now = GetTime()
    if not was_running then
        local jitter = self.enter_delay_rand and math.random() * self.enter_delay_rand or 0
        self.nextchattime = now + (self.enter_delay or 0) + jitter - FRAMES
    end
    if now > self.nextchattime then
        speak(self)
        self.nextchattime = now + (self.delay or DEFAULT_DELAY) + math.random() * (self.rand_delay or DEFAULT_DELAY)
    end
    self:Sleep(self.nextchattime - now)
end
