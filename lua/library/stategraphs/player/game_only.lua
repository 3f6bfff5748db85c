-- Player states that the game has and the built-in library does not simulate.
return {
    server = [[
        abandon_ship abandon_ship_pre abyss_drop abyss_drop_pst abyss_fall acting_action acting_bow acting_curtsy
        acting_idle acting_mime acting_run_stop acting_talk aim_cannon_idle aim_cannon_pre aim_cannon_pst alert_woby
        attack_pillow attack_pillow_pre attack_prop attack_prop_pre attack_recoil bark_woby beaver_tailslap
        beaver_tailslap_pre becomeolder_wanda becomeyounger_wanda book_repeatcast bow bow_loop bow_pst bow_pst2
        cantsing carvewood carvewood_boards changefrommonkey changefrommonkey_pst changeinwardrobe
        changeoutsidewardrobe changetomonkey changetomonkey_pst channel_longaction charlieresidue_close
        charlieresidue_open closeinspect coach combat_leap combat_leap_start combat_lunge combat_lunge_start
        combat_superjump combat_superjump_pst combat_superjump_start cookbook_close cookbook_open corpse corpse_hit
        corpse_idle corpse_rebirth crushitemcast dash_woby dash_woby_pre dash_woby_pst dash_woby_shadow death_hosted
        death_vinesave_pst devoured divegrab divegrab_pre divegrab_pst dostorytelling dostorytelling_loop
        dressupwardrobe enter_onemanband entertownportal exittownportal exittownportal_pre float float_action
        float_cancel float_eat float_hop_pre float_let_go float_pre float_pre_splash float_quickeat furl furl_boost
        furl_fail gallop_trip gallop_trip_loop gallop_trip_pst gnaw_recoil graze graze_empty heavylifting_mount_start
        helmsplitter helmsplitter_pre hide hideandseek_counting hit_souloverload hit_spike hop_cancelhop hop_loop
        hop_pre hop_pst hop_pst_complete inspectacles_close inspectacles_open joust joust_collide joust_pre
        joust_start joust_stop mighty_gym_active_pre mighty_gym_success mighty_gym_success_perfect
        mighty_gym_workout_fail mighty_gym_workout_loop mindcontrolled mindcontrolled_loop mindcontrolled_pst
        mine_recoil monkeychanger_pre mount_eat mount_plank multithrust multithrust_pre oceanfishing_cast
        oceanfishing_catch oceanfishing_idle oceanfishing_linesnapped oceanfishing_reel oceanfishing_sethook
        oceanfishing_stop opengift openwardrobe parry_hit parry_idle parry_knockback parry_pre plantregistry_close
        plantregistry_open play_onemanband play_onemanband_stomp playingbalatro pocketwatch_portal_fallout
        pocketwatch_portal_land pocketwatch_warpback pocketwatch_warpback_pre pocketwatch_warpback_pst portal_jumpin
        portal_jumpin_pre portal_jumpout portal_rez pouncecapture pouncecapture_pre pouncecapture_pst powerdown_wurt
        powerup_wurt pumpkincarving pushing_walk pushing_walk_pre raiseanchor remote_teleport_in remote_teleport_out
        remote_teleport_pre repeatcastspellmind respawn_vinesave rewindtime_rebirth run_gallop run_gallop_start
        run_monkey run_monkey_start seamlessplayerswap_death shake shake_woby shell_enter shell_hit shell_idle
        shoot_cannon singsong sink_instant sit_jumpoff sit_jumpon sitting slingshot_shoot slingshot_shoot2
        slingshot_special slip slip_fall slip_fall_loop slip_fall_pst slip_pst snowmandecorating soakin soakin_cancel
        soakin_jump soakin_jumpout soakin_pre spooked sprint_woby sprint_woby_start start_pocket_rummage start_sitting
        start_using_tophat steer_boat_idle_loop steer_boat_idle_pre steer_boat_turning steer_boat_turning_pst
        stop_pocket_rummage stop_sitting stop_sitting_pst stop_steering stop_using_tophat suspended tackle
        tackle_collide tackle_pre tackle_start tackle_stop teleportato_teleport transform_beaver_person
        transform_goose_person transform_moose_person transform_werebeaver transform_weregoose transform_weremoose
        transform_wereplayer use_dumbbell_loop use_dumbbell_pre use_dumbbell_pst using_tophat vault_teleport
        waxwell_funnyidle weregoose_land weregoose_land_pst weregoose_takeoff weregoose_takeoff_pre wes_funnyidle
        winters_feast_eat woby_rack_appear workout_gym wortox_teleport_reviver wortox_teleport_reviver_pst
        wortox_teleport_reviver_selfuse wx78_funnyidle
    ]],
    client = [[
        bugnet dash_woby_pre fishing float hop_cancelhop hop_loop hop_pre hop_pst hop_pst_complete mighty_gym_exit
        mighty_gym_lift mighty_gym_success mighty_gym_success_perfect mighty_gym_workout_fail row_idle run_gallop
        run_gallop_start run_monkey run_monkey_start sit_jumpoff sitting sprint_woby sprint_woby_start stop_sitting
        stop_sitting_pst use_dumbbell_pre use_dumbbell_pst using_tophat wakeup
    ]],
}
