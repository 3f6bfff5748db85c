-- The modules that the game has loaded before any mod runs. Written by scripts/record-game-facts.ts.
return [[
 actions beefalo_clothing behaviourtree brain bufferedaction chathistory class clothing componentactions .
 components/drawingtool components/embarker components/lootdropper components/raindome .
 components/temperatureoverrider components/updatelooper componentutil config constants custompresets datagrid .
 debugmenu debugprint debugtools dlcsupport dlcsupport_strings dumper easing emitters emoji_items emote_items .
 entitlementlookups entityreplica entityscript entityscriptproxy events falloffdefs fileutil fonts frontend gamemodes .
 globalvariableoverrides groundcreepdefs input inspect item_blacklist json klump languages/language languages/loc .
 mainfunctions map/blockersets map/customize map/level map/levels map/levels/caves map/levels/forest .
 map/levels/lavaarena map/levels/quagmire map/locations map/lockandkey map/room_functions map/rooms .
 map/rooms/cave/bats map/rooms/cave/bluemush map/rooms/cave/fungusnoise map/rooms/cave/generic .
 map/rooms/cave/greenmush map/rooms/cave/mud map/rooms/cave/rabbits map/rooms/cave/redmush map/rooms/cave/rocky .
 map/rooms/cave/ruins map/rooms/cave/sinkhole map/rooms/cave/spillagmites map/rooms/cave/swamp .
 map/rooms/cave/terrain_mazes map/rooms/cave/toadstoolarena map/rooms/cave/vents map/rooms/forest/DLCrooms .
 map/rooms/forest/bee map/rooms/forest/beefalo map/rooms/forest/blockers map/rooms/forest/chess .
 map/rooms/forest/giants map/rooms/forest/graveyard map/rooms/forest/mandrake map/rooms/forest/merms .
 map/rooms/forest/pigs map/rooms/forest/spider map/rooms/forest/starts map/rooms/forest/tallbird .
 map/rooms/forest/terrain_dirt map/rooms/forest/terrain_forest map/rooms/forest/terrain_grass .
 map/rooms/forest/terrain_impassable map/rooms/forest/terrain_marsh map/rooms/forest/terrain_moonisland .
 map/rooms/forest/terrain_noise map/rooms/forest/terrain_ocean map/rooms/forest/terrain_rocky .
 map/rooms/forest/terrain_savanna map/rooms/forest/walrus map/rooms/forest/wormhole map/rooms/test map/settings .
 map/startlocations map/task map/tasks map/tasks/DLCtasks map/tasks/caves map/tasks/dst_tasks_forestworld .
 map/tasks/forest map/tasks/island_hopping map/tasks/lavaarena map/tasks/maxwell map/tasks/moonisland_tasks .
 map/tasks/quagmire map/tasks/ruins map/tasksets map/tasksets/caves map/tasksets/forest map/tasksets/lavaarena .
 map/tasksets/quagmire map/terrain math2d mathutil misc_items mixer mixes modcompatability modindex mods modutil .
 motdmanager netvars networkclientrpc networking ocean_util physics playerprofile popupmanager prefablist prefabs .
 prefabs/fertilizer_nutrient_defs prefabs/waxed_plant_common prefabs/weed_defs prefabskin prefabskins preloadsounds .
 profiler recipe recipes recipes_filter reload saveindex scheduler screens/DebugMenuScreen screens/consolescreen .
 screens/healthwarningpopup screens/modwarningscreen screens/popupdialog screens/redux/connectingtogamepopup .
 screens/redux/genericwaitingpopup screens/redux/inputdialog screens/redux/popupdialog screens/worldgenscreen .
 shardindex shardnetworking shardsaveindex simutil skin_affinity_info skin_set_info skin_strings skins_defs_data .
 skinsutils speech_walter speech_wanda speech_warly speech_wathgrithr speech_waxwell speech_webber speech_wendy .
 speech_wickerbottom speech_willow speech_wilson speech_winona speech_wolfgang speech_woodie speech_wormwood .
 speech_wortox speech_wurt speech_wx78 splitscreenutils_pc standardcomponents stategraph stats strict strings .
 strings_pretranslated strings_stageactor stringutil techtree tiledefs tilegroups tilemanager translator tuning .
 update upsell usercommands util util/emoji util/wordpredictor vec3util vector3 vecutil widgets/animbutton .
 widgets/button widgets/consolehistorywidget widgets/grid widgets/image widgets/imagebutton widgets/itemimage .
 widgets/menu widgets/nineslice widgets/numericspinner widgets/redux/accountitemframe widgets/redux/serverpausewidget .
 widgets/redux/templates widgets/screen widgets/spinner widgets/templates widgets/text widgets/textedit .
 widgets/threeslice widgets/truescrolllist widgets/uianim widgets/widget widgets/wordpredictionwidget .
 worldsettings_overrides worldtiledefs wxputils .
]]
