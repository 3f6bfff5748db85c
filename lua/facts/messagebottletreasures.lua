-- What sunken chests hold. Written by scripts/record-game-facts.ts.
local game_only = require("gameonly").placeholder("function in", "messagebottletreasures")

return {
    GenerateTreasure = game_only, GetPrefabs = game_only,
    treasure_templates = {
        sunkenchest = {
            presets = {
                fisher = {
                    guaranteed_loot = {
                        boatpatch = { 4, 8 }, cookingrecipecard = 1, malbatross_feather = { 4, 10 },
                        oceanfishingbobber_robin_winter = { 2, 5 }, oceanfishinglure_hermit_heavy = { 0, 2 },
                        oceanfishinglure_spoon_green = { 1, 4 }, oceanfishingrod = 1, scrapbook_page = { 0, 1 },
                    },
                    preset_weight = 3,
                    randomly_selected_loot = {
                        {
                            anchor_item = 1, boat_ancient_item = 5, boat_item = 1, fish_box_blueprint = 1,
                            mast_item = 1, steeringwheel_item = 1,
                        },
                    },
                },
                miner = {
                    guaranteed_loot = {
                        cutstone = { 3, 6 }, goldenpickaxe = 1, goldnugget = { 3, 6 }, moonglass = { 3, 6 },
                        moonrocknugget = { 3, 6 }, scrapbook_page = { 0, 1 },
                    },
                    preset_weight = 2,
                    randomly_selected_loot = { { greengem = 0.1, orangegem = 0.2, purplegem = 0.5, yellowgem = 0.2 } },
                },
                saltminer = {
                    guaranteed_loot = {
                        boatpatch = { 2, 4 }, cookiecuttershell = { 4, 6 }, goldenpickaxe = 1, saltrock = { 5, 8 },
                        scrapbook_page = { 0, 1 },
                    },
                    preset_weight = 3, randomly_selected_loot = { { bluegem = 1, redgem = 1 } },
                },
                splunker = {
                    guaranteed_loot = {
                        armorruins = 1, gears = { 1, 2 }, lantern = 1, multitool_axe_pickaxe = 1,
                        scrapbook_page = { 0, 1 }, thulecite = { 4, 8 },
                    },
                    preset_weight = 1,
                    randomly_selected_loot = { { orangegem = 1, yellowgem = 1 }, { greengem = 0.1, purplegem = 0.9 } },
                },
                traveler = {
                    guaranteed_loot = {
                        cane = 1, cookingrecipecard = 1, featherpencil = { 2, 4 }, gnarwail_horn = 1, heatrock = 1,
                        papyrus = { 4, 8 }, scrapbook_page = { 0, 3 }, spoiled_fish = { 3, 5 },
                    },
                    preset_weight = 1, randomly_selected_loot = { { compass = 0.25, goggleshat = 0.75 } },
                },
            },
            treasure_type_weight = 1,
        },
    },
}
