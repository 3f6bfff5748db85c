local Interface = require("gameonly/interface")
local to_colour = require("ui/colour")
local Widget = require("widgets/widget")

---@class Text : Widget
local Text = Interface.class("widgets/text", function(self, font, size, text, colour)
    Widget._ctor(self, "Text")
    self.inst.entity:AddTextWidget()
    self:SetFont(font)
    self:SetSize(size)
    self:SetColour(colour or { 1, 1, 1, 1 })
    if text ~= nil then self:SetString(text) end
end)

require("ui/forward")(Text, "TextWidget", [[GetString SetRegionSize GetRegionSize ResetRegionSize EnableWordWrap
    EnableWhitespaceWrap SetHorizontalSqueeze SetHAlign=SetHAnchor SetVAlign=SetVAnchor]])

function Text:GetSize() return self.size end
function Text:GetColour() return { unpack(self.colour) } end
function Text:SetAlpha(a) self.inst.TextWidget:SetColour(1, 1, 1, a) end
function Text:UpdateAlpha(a) self:SetColour(self.colour[1], self.colour[2], self.colour[3], a) end

function Text:SetColour(...)
    self.colour = to_colour(...)
    self.inst.TextWidget:SetColour(unpack(self.colour))
end

function Text:SetFont(font)
    self.font = font
    self.inst.TextWidget:SetFont(font)
end

function Text:SetSize(sz)
    self.size = sz
    self.inst.TextWidget:SetSize(sz)
end

function Text:SetString(str)
    self.string = str
    self.inst.TextWidget:SetString(str or "")
end

---@return boolean fitted
function Text:SetTruncatedString(str, maxwidth, maxchars, ellipses)
    local whole = str ~= nil and str:match("^[^\n\v\f\r]*") or ""
    local ending = type(ellipses) == "string" and ellipses or ellipses and "..." or ""
    local length = math.min(whole:utf8len(), maxchars or math.huge)
    repeat
        self:SetString(length < whole:utf8len() and whole:utf8sub(1, length) .. ending or whole)
        length = length - 1
    until length < 0 or maxwidth == nil or self:GetRegionSize() <= maxwidth
    return self.string == whole
end

---@return integer lines
function Text:SetMultilineTruncatedString(str, maxlines, maxwidth, maxcharsperline)
    local lines, width = {}, type(maxwidth) == "table" and maxwidth[1] or maxwidth
    for paragraph in (str or ""):gmatch("[^\n]+") do
        local line
        for word in paragraph:gmatch("%S+") do
            local longer = line ~= nil and line .. " " .. word or word
            if line ~= nil and not self:SetTruncatedString(longer, width, maxcharsperline) then
                table.insert(lines, line)
                longer = word
            end
            line = longer
        end
        lines[#lines + 1] = line
    end
    local count = math.min(#lines, maxlines)
    self:SetString(table.concat(lines, "\n", 1, count))
    return count
end

function Text:SetAutoSizingString(str, max_width, allow_scaling_up)
    self.original_size = self.original_size or self.size
    self:SetSize(self.original_size)
    self:SetString(str)
    local scale = max_width / math.max(1, (self:GetRegionSize()))
    if scale < 1 or allow_scaling_up then self:SetSize(self.original_size * scale) end
end

function Text:RemoveAutoSizing()
    self:SetSize(self.original_size or self.size)
    self.original_size = nil
end

return Text
