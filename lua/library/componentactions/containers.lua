local Client, Rules = require("componentactions/client"), require("componentactions/rules")

local SCENE, INVENTORY = {}, {}

local says = Client.says

local function can_rummage(doer)
    return doer.replica.inventory ~= nil and not Client.is_riding(doer)
end

function SCENE.container(inst, doer, right)
    if inst:HasTag("bundle") then
        if not (right and inst.replica.container:IsOpenedBy(doer)) then return end
        local site = doer.components.constructionbuilderuidata
        return site and site:GetContainer() == inst and "APPLYCONSTRUCTION" or "WRAPBUNDLE"
    end
    return not inst:HasTag("burnt") and inst.replica.container:CanBeOpened() and can_rummage(doer)
        and not inst:HasAllTags("oceantrawler", "trawler_lowered") and "RUMMAGE"
end

function SCENE.container_proxy(inst, doer)
    return inst.components.container_proxy:CanBeOpened() and not inst:HasTag("burnt") and can_rummage(doer)
        and "RUMMAGE"
end

function INVENTORY.container(inst, doer)
    local container = inst.replica.container
    if inst:HasTag("burnt") or not (container:CanBeOpened() and doer.replica.inventory) then return end
    return not Client.is_on_cursor(doer, inst) and not (container:IsSideWidget() and Client.uses_gamepad(doer))
        and "RUMMAGE"
end

function SCENE.incinerator(inst, doer, right)
    return right and not inst:HasTag("burnt") and not Client.is_riding(doer)
        and says(inst, "container", "IsOpenedBy", doer) and not inst.replica.container:IsEmpty() and "INCINERATE"
end

SCENE.bundlemaker = Rules.on_right_click("BUNDLE")
SCENE.unwrappable = Rules.on_right_click("UNWRAP", "unwrappable")

function INVENTORY.bundlemaker(inst, doer)
    return not Client.is_on_cursor(doer, inst) and "BUNDLE"
end

function INVENTORY.unwrappable(inst, doer)
    return not Client.is_on_cursor(doer, inst) and inst:HasTag("unwrappable") and "UNWRAP"
end

function INVENTORY.containerinstallableitem(inst, doer)
    return inst.components.containerinstallableitem:GetValidOpenContainer(doer) and "CONTAINER_INSTALL_ITEM"
end

--- The tool in the doer's hand, if it is open and would take the item.
local function tool_that_takes(item, doer)
    local inventory = doer.replica.inventory
    local tool = inventory and not inventory:IsHeavyLifting() and inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    return tool and says(tool, "container", "IsOpenedBy", doer) and says(tool, "container", "CanTakeItemInSlot", item)
        and tool
end

function INVENTORY.reloaditem(inst, doer)
    return tool_that_takes(inst, doer) and "CHANGE_TACKLE"
end

function INVENTORY.oceanfishingtackle(inst, doer)
    local rod = tool_that_takes(inst, doer)
    return rod and rod:HasTag("accepts_oceanfishingtackle") and "CHANGE_TACKLE"
end

function INVENTORY.slingshotmodder(_, doer)
    local inventory = doer.replica.inventory
    for open in pairs(inventory and inventory:GetOpenContainers() or {}) do
        if open.prefab == "slingshotmodscontainer" and not says(open, "container", "IsReadOnlyContainer") then
            return "STOPMODSLINGSHOT"
        end
    end
    return Client.has_skill(doer, "walter_slingshot_modding") and "MODSLINGSHOT"
end

return Rules.collectors({ SCENE = SCENE, INVENTORY = INVENTORY })
