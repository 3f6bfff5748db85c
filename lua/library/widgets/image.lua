local Interface = require("gameonly/interface")
local Widget = require("widgets/widget")

---@class Image : Widget
local Image = Interface.class("widgets/image", function(self, atlas, tex, default_tex)
    Widget._ctor(self, "Image")
    self.inst.entity:AddImageWidget()
    self.tint = { 1, 1, 1, 1 }
    assert((atlas == nil) == (tex == nil), "an Image needs both an atlas and a texture, or neither")
    if atlas ~= nil then self:SetTexture(atlas, tex, default_tex) end
end)

require("ui/forward")(Image, "ImageWidget", [[GetSize SetAlphaRange SetBlendMode SetEffect SetEffectParams
    SetEffectParams2 EnableEffectParams EnableEffectParams2 SetRadiusForRayTraces SetUVMode SetUVScale
    SetHRegPoint=SetHAnchor SetVRegPoint=SetVAnchor]])

function Image:SetMouseOverTexture(atlas, tex) self.mouseoveratlas, self.mouseovertex = atlas, tex end
function Image:SetDisabledTexture(atlas, tex) self.disabledatlas, self.disabledtex = atlas, tex end
function Image:ScaleToSizeIgnoreParent(w, h) self:ScaleToSize(w, h) end

function Image:SetTexture(atlas, tex, default_tex)
    assert(atlas ~= nil and tex ~= nil, "SetTexture needs an atlas and a texture")
    self.atlas, self.texture = resolvefilepath(atlas), tex
    self.inst.ImageWidget:SetTexture(self.atlas, tex, default_tex)
end

function Image:SetSize(w, h)
    if type(w) == "table" then w, h = unpack(w) end
    self.inst.ImageWidget:SetSize(w, h)
end

function Image:SetTint(r, g, b, a)
    self.tint = { r, g, b, a }
    self.inst.ImageWidget:SetTint(r, g, b, a)
end

function Image:GetScaledSize()
    local w, h = self:GetSize()
    local x, y = self:GetWorldScale()
    return w * x, h * y
end

function Image:ScaleToSize(w, h)
    local width, height = self:GetSize()
    self:SetScale(w / width, h / height, 1)
end

return Image
