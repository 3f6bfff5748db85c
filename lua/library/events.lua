local Handler = Class(function(self, event, fn, processor)
    self.event, self.fn, self.processor = event, fn, processor
end)

function Handler:Remove()
    self.processor:RemoveHandler(self)
end

---Named events for things that are not entities.
---@class EventProcessor
EventProcessor = Class(function(self)
    self.events = {}
end)

---@param event any
---@param fn function
---@return { Remove: function }
function EventProcessor:AddEventHandler(event, fn)
    local handler = Handler(event, fn, self)
    self.events[event] = self:GetHandlersForEvent(event)
    self.events[event][handler] = true
    return handler
end

---@param handler? table
function EventProcessor:RemoveHandler(handler)
    if handler then self:GetHandlersForEvent(handler.event)[handler] = nil end
end

---@param event any
---@return table<table, true>
function EventProcessor:GetHandlersForEvent(event)
    return self.events[event] or {}
end

---@param event any
function EventProcessor:HandleEvent(event, ...)
    for handler in pairs(self:GetHandlersForEvent(event)) do
        handler.fn(...)
    end
end
