-- Which atlas holds an image. The game's own images are all taken to be in its first atlas of each kind.

local function registry(default_atlas)
    local atlases = {}
    local function register(atlas, image)
        if atlas and image then atlases[image] = atlases[image] or atlas end
    end
    local function find(image)
        return atlases[image] or default_atlas
    end
    return register, find
end

RegisterInventoryItemAtlas, GetInventoryItemAtlas = registry("images/inventoryimages1.xml")
RegisterScrapbookIconAtlas, GetScrapbookIconAtlas = registry("images/scrapbook_icons1.xml")
RegisterSkilltreeBGAtlas, GetSkilltreeBG = registry("images/skilltree2.xml")
RegisterSkilltreeIconsAtlas, GetSkilltreeIconAtlas = registry("images/skilltree_icons.xml")
GetMinimapAtlas = select(2, registry("minimap/minimap_data1.xml"))
