--- Adds methods that hand their arguments to the widget's engine part.
---@param class table
---@param part string such as "TextWidget"
---@param names string separated by spaces; "Ours=Theirs" where the engine's name differs
return function(class, part, names)
    for ours, theirs in names:gmatch("(%w+)=?(%w*)") do
        local method = theirs ~= "" and theirs or ours
        class[ours] = function(self, ...) return self.inst[part][method](self.inst[part], ...) end
    end
end
