local definitions = require("prefabs/skilltree_defs").SKILLTREE_DEFS

--- A character's experience and the skills that they have learned. Nothing is kept in a user profile.
---@class SkillTreeUpdater
local SkillTreeUpdater = Class(function(self, inst)
    self.inst = inst
    self.skilltree = { activatedskills = {}, skillxp = {} }
end)

local function definition_of(self, skill)
    return (definitions[self.inst.prefab] or {})[skill]
end

function SkillTreeUpdater:GetActivatedSkills() return self.skilltree.activatedskills[self.inst.prefab or false] end
function SkillTreeUpdater:IsActivated(skill) return (self:GetActivatedSkills() or {})[skill] or false end
function SkillTreeUpdater:IsValidSkill(skill) return definition_of(self, skill) and true end
function SkillTreeUpdater:GetSkillXP() return self.skilltree.skillxp[self.inst.prefab or false] or 0 end
function SkillTreeUpdater:HasSkillTag(tag) return self:CountSkillTag(tag) > 0 end
function SkillTreeUpdater:SetSilent(silent) self.silent = silent or nil end
function SkillTreeUpdater:SetSkipValidation(skip) self.skilltree.skip_validation = skip or nil end

function SkillTreeUpdater:CountSkillTag(tag)
    local count = 0
    for skill in pairs(self:GetActivatedSkills() or {}) do
        if table.contains(definition_of(self, skill).tags or {}, tag) then count = count + 1 end
    end
    return count
end

function SkillTreeUpdater:GetPointsForSkillXP(skillxp)
    local points, needed = 0, 0
    for _, step in ipairs(TUNING.SKILL_THRESHOLDS) do
        needed = needed + step
        if skillxp >= needed then points = points + 1 end
    end
    return points
end

function SkillTreeUpdater:GetAvailableSkillPoints()
    return self:GetPointsForSkillXP(self:GetSkillXP()) - GetTableSize(self:GetActivatedSkills() or {})
end

function SkillTreeUpdater:AddSkillXP(amount, prefab, fromrpc)
    if not amount then return end
    local before = self:GetAvailableSkillPoints()
    self.skilltree.skillxp[self.inst.prefab] = self:GetSkillXP() + amount
    self.inst:PushEvent("onaddskillxp_server", { amount = amount, total = self:GetSkillXP() })
    local has_new_point = self:GetAvailableSkillPoints() > math.max(0, before)
    if has_new_point and self.inst == ThePlayer then self.inst:PushEvent("newskillpointupdated") end
end

local function switch(self, skill, active, verb)
    local definition, skills = definition_of(self, skill), self:GetActivatedSkills() or {}
    if definition == nil or skills[skill] == active then return end
    skills[skill] = active
    self.skilltree.activatedskills[self.inst.prefab] = next(skills) ~= nil and skills or nil
    if definition["on" .. verb] ~= nil then definition["on" .. verb](self.inst) end
    self.inst:PushEvent("on" .. verb .. "skill_server", { skill = skill })
end

function SkillTreeUpdater:ActivateSkill(skill, prefab, fromrpc)
    if self.skilltree.skip_validation or self:GetAvailableSkillPoints() > 0 then
        switch(self, skill, true, "activate")
    end
end

function SkillTreeUpdater:DeactivateSkill(skill, prefab, fromrpc)
    switch(self, skill, nil, "deactivate")
end

-- The game's blob is carried along unread. What was learned here is saved beside it.
function SkillTreeUpdater:OnSave()
    local data = self:GetSkillXP() > 0 and { xp = self:GetSkillXP(), skills = self:GetActivatedSkills() } or {}
    data.skilltreeblob = self.skilltreeblob
    if next(data) == nil then return nil end
    data.skilltreeblobprefab = self.skilltreeblobprefab or self.inst.prefab
    return data
end

function SkillTreeUpdater:OnLoad(data)
    if not data then return end
    self.skilltreeblob, self.skilltreeblobprefab = data.skilltreeblob, data.skilltreeblobprefab
    if data.xp then self.skilltree.skillxp[self.inst.prefab] = data.xp end
    for skill in pairs(data.skills or {}) do switch(self, skill, true, "activate") end
end

return SkillTreeUpdater
