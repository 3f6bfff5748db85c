/** The actions that the documentation describes, two of them under the game's spelling. */
export const DOCUMENTED_ACTIONS = `
  ABANDON ABANDON_SHIP ACTIVATE ACTIVATE_CONTAINER ADDFUEL APPLYCONSTRUCTION APPLYPRESERVATIVE ATTACK ATTACKPLANT
  ATTUNE BAIT BATHBOMB BLINK BLINK_MAP BOARDPLATFORM BOAT_CANNON_LOAD_AMMO BOAT_CANNON_SHOOT
  BOAT_CANNON_START_AIMING BOAT_CANNON_STOP_AIMING BOAT_MAGNET_ACTIVATE BOAT_MAGNET_BEACON_TURN_OFF
  BOAT_MAGNET_BEACON_TURN_ON BOAT_MAGNET_DEACTIVATE BREAK BRUSH BUILD BUNDLE BUNDLESTORE CARNIVALGAME_FEED CASTSPELL
  CASTSUMMON CASTUNSUMMON CAST_NET CAST_POCKETWATCH CATCH CATPLAYAIR CATPLAYGROUND CHANGEIN CHANGE_TACKLE CHECKTRAP
  CHOP COMBINESTACK COMMENT COMMUNEWITHSUMMONED COMPARE_WEIGHABLE CONSTRUCT COOK DECORATEVASE DEPLOY DEPLOY_FLOATING
  DEPLOY_TILEARRIVE DIG DIRECTCOURIER_MAP DISMOUNT DISMOUNT_PLANK DRAW DROP DRY EAT EMPTY_CONTAINER EQUIP
  ERASE_PAPER EXTEND_PLANK EXTINGUISH FAN FEED FEEDPLAYER FERTILIZE FILL FILL_OCEAN FISH FISH_OCEAN GIVE
  GIVEALLTOPLAYER GIVETOPLAYER GIVE_TACKLESKETCH GOHOME HAIRBALL HAMMER HARVEST HAUNT HEAL HIDEANSEEK_FIND HITCH
  HITCHUP INSTALL INTERACT_WITH INVESTIGATE JUMPIN JUMPIN_MAP LAYEGG LIGHT LOOKAT LOWER_ANCHOR LOWER_SAIL
  LOWER_SAIL_BOOST LOWER_SAIL_FAIL MAKEBALLOON MAKEMOLEHILL MANUALEXTINGUISH MARK MIGRATE MINE MOLEPEEK MOUNT
  MOUNT_PLANK MURDER NET NUZZLE OCEAN_FISHING_CAST OCEAN_FISHING_CATCH OCEAN_FISHING_POND OCEAN_FISHING_REEL
  OCEAN_FISHING_STOP OCEAN_TRAWLER_FIX OCEAN_TRAWLER_LOWER OCEAN_TRAWLER_RAISE OPEN_CRAFTING PEEKBUNDLE PERFORM PET
  PICK PICKUP PLANT PLANTSOIL PLAY POLLINATE RAISE_ANCHOR RAISE_SAIL READ REEL REMOTERESURRECT
  REMOVE_FROM_TROPHYSCALE REPAIR REPAIR_LEAK REPLATE RESETMINE RETRACT_PLANK RETURN_FOLLOWER REVIVE_CORPSE
  ROTATE_BOAT_CLOCKWISE ROTATE_BOAT_COUNTERCLOCKWISE ROTATE_BOAT_STOP ROW ROW_CONTROLLER ROW_FAIL RUMMAGE SADDLE
  SET_HEADING SEW SHAVE SLAUGHTER SLEEPIN SMOTHER STARTCHANNELING START_CARRAT_RACE START_CHANNELCAST STEAL
  STEALMOLEBAIT STEER_BOAT STOKEFIRE STOPCHANNELING STOPCONSTRUCTION STOPUSINGITEM STOP_CHANNELCAST
  STOP_STEERING_BOAT STORE SUMMONGUARDIAN TAKEITEM TAKESINGLEITEM TALKTO TAPTREE TEACH TELEPORT TELLSTORY TERRAFORM
  TILL TOGGLE_DEPLOY_MODE TOSS TOSS_MAP TRAVEL TURNOFF TURNON UNEQUIP UNHITCH UNLOCK UNPIN UNSADDLE UNWRAP UPGRADE
  USEITEM USEITEMON USEKLAUSSACKKEY WATER_TOSS WEIGH_ITEM WRAPBUNDLE WRITE
`;

/** The components whose collectors it describes, by kind. */
export const DOCUMENTED_COLLECTORS = {
  SCENE: `
  oceantrawler pickable pinnable plantresearchable portablestructure projectile prototyper pushable
  quagmire_tappable questowner repairable revivablecorpse rideable rider searchable shelf sittable sleepingbag
  snowmandecoratable spellbook stageactingprop steeringwheel stewer storytellingprop talkable teleporter trap
  trophyscale unwrappable walkingplank wardrobe winch wintersfeasttable wobycourier worldmigrator writeable
  yotb_sewer yotb_stager yotc_racecompetitor yotc_racestart
  `,
  USEITEM: `
  appraisable bait bathbomb batteryuser bedazzler boatpatch bottler brush carnivalgameitem constructionplans
  cookable cooker deckcontainer drawingtool dryable edible erasablepaper fan farmplantable fertilizer fillable
  fishingrod forcecompostable forgerepair fuel furnituredecor ghostlyelixir gravedigger halloweenpotionmoon healer
  inventoryitem itemweigher key klaussackkey lighter maprecorder maxhealer moonrelic occupier oceanfishingrod
  plantable playbill playingcard pocketwatch pocketwatch_dismantler preservative pumpkincarver quagmire_installable
  quagmire_plantable quagmire_portalkey quagmire_replatable quagmire_replater quagmire_salter quagmire_saltextractor
  quagmire_slaughtertool quagmire_stewable quagmire_stewer quagmire_tapper recipescanner repairer saddler sewing
  shaver smotherer snowmandecor snowmandecoratable soul spidermutator stackable summoningitem tacklesketch teacher
  tool tradable treegrowthsolution unsaddler upgrader useabletargeteditem vasedecoration watersource wax weapon
  weighable winter_treeseed
  `,
  POINT: `
  aoespell blinkstaff complexprojectile deployable farmtiller fillable fishingnet fishingrod inventoryitem
  joustsource oar oceanfishingrod oceanthrowable quagmire_tiller spellcaster terraformer wateryprotection
  `,
};
