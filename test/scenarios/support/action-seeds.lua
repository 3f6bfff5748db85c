-- Written by scripts/actions/choose-situations.lua: each function, then the situations to run it in.
return [[
ABANDON.fn 1 3 4 5 7 1:jl40 10 12 4:zmu1 4:zmu3 4:gwb0 18 21 12:qz00 4:zmu342x1
ABANDON_QUEST.fn 1 3 4 5 14 4:fui0 5:vmc2
ABANDON_SHIP.fn 1 3 4 8 3:9r91 3:9r93 3:9r94
ACTIVATE.fn 1 3 5 6 8 1:jl40 13 5:kjj1 5:kjj4
ACTIVATE.remap 1 2 3 4 5 8 1:ojm1 9 2:ojm1 13 3:ojm1 19 1:ojm10ni1 2:ojm16r79 13:jl41 13:ik71 13:9qn1 13:eik0
  2:ojm16r79l8j1 2:ojm16r798xx1 2:ojm16r79zn11 2:ojm16r79en91 2:ojm16r794ye1 13:eik0xp91 13:eik0ddt0
  2:ojm16r794ye1pts0 2:ojm16r794ye1d3j2 13:eik0ddt02rv1 2:ojm16r794ye1d3j2xta2
ACTIVATE.strfn 1 3 4 5
ACTIVATE.stroverridefn 1 3 4 8 3:piq1 3:piq3 3:piq4
ACTIVATE_CONTAINER.fn 1 3 4 5 9
ADDCOMPOSTABLE.fn 1 3 4 9 10 12 3:4590 13 4:ojm1 31 13:45s1 13:45s2
ADDFUEL.fn 1 3 4 5 1:ojm1 10 12 3:1vc0 13 4:axm1 20 10:70e1 12:dsg1 12:1ii1 12:h9c1 12:h9c1hl03
ADDWETFUEL.fn 1 3 4 5 1:ojm1 10 12 3:1vc0 13 4:axm1 20 10:70e1 12:dsg1 12:1ii1 12:h9c1 12:h9c1hl03
ADD_CARD_TO_DECK.fn 1 3 4 5 6 1:ojm1 12 3:xup1 3:p2s1 3:x0q0 4:xup1 4:ws61 4:x0q0 5:w9h0 6:c381 6:p2s1 12:c381 12:p2s1
  3:x0q0pyl0 3:x0q0gys0 4:x0q0c380 4:x0q0f2z0 6:p2s1pyl1 6:p2s1z2p1 6:p2s1w1f1 6:p2s139z1 6:p2s1h7k1 12:c381p2s1
  6:p2s1pyl1c381 6:p2s1pyl1tiv1 6:p2s1z2p139z1 6:p2s1pyl1tiv10zi1
ADD_CARD_TO_DECK.rangecheckfn 1 3 5
ADVANCE_TREE_GROWTH.fn 1 3 5 8 3:ojm1 3:5we0 5:yq71 5:yq73
APPLYCONSTRUCTION.fn 1 2 5 6 1:mwb0 9 10 16 5:mhh1 20 10:z5k1 10:z5k4
APPLYCONSTRUCTION.strfn 1 3 5 1:jl40 3:btf1
APPLYELIXIR.fn 1 3 4 5 6 1:ojm1 1:uzn1 1:uzn2 1:uzn3 1:uzn4 9 3:a6l0 4:jl41 6:ygt1 6:ygt2 6:ygt3 6:ygt4
APPLYELIXIR.stroverridefn 1 3 4 1:ojm1
APPLYMODULE.fn 1 2 3 4 5 1:ojm1 2:5tn1
APPLYMODULE_FAIL.fn 1 1:mhh1
APPLYMODULE_FAIL.stroverridefn 1
APPLYPRESERVATIVE.fn 1 3 4 6 3:ojm1 3:upz1 4:vyv1 4:26r0 3:upz1zit1 4:vyv1r8d0 4:vyv17md0 4:26r01oj1 4:26r0diq1
  4:26r0cvc1 4:26r0w9h1 4:26r00zi1
APPLYPRESERVATIVE.strfn 1 1:ojm1 1:mkr5
APPRAISE.fn 1 2 3 4 5 7 1:ojm1 1:sct0 13
ASSESSPLANTHAPPINESS.fn 1 3 4 8 1:ojm1 1:o4y1 3:ojm1 4:jl41 4:mhh1 8:w6j0 24 1:o4y1clm1 24:clm1
ASSESSPLANTHAPPINESS.stroverridefn 1 3 1:ojm1
ATTACK.fn 1 2 3 5 6 1:xps0 15 16 3:spf0 6:ohl1 6:fhq1 6:fhq2 6:fhq3 15:hqa1 15:hqa2
ATTACK.strfn 1 3 4 5 6 7 1:jl40 10 3:ojm1 3:ate1
ATTACKPLANT.fn 1 3 4 3:lt21
ATTUNE.fn 1 3 4 5 13 14 4:fhb3
BAIT.fn 1 3 4 5 6 3:ojm1 6:ojm1
BATHBOMB.fn 1 3 4 5 7 1:ojm1 11 12
BEDAZZLE.fn 1 2 3 4 1:ojm1 9
BEGIN_QUEST.fn 1 3 4 5 3:aer0 14 5:9jz2 5:9jz4
BLINK.fn 1 3 4 8 1:ojm1 1:o4y1 3:ojm1 13 19 8:0ni0 8:r5e1 8:r5e2 8:r5e3 8:r5e4 24 1:ojm1nw33 1:o4y1nlg1 1:o4y1nlg3
  1:ojm1nw33mvg0 1:ojm1nw33mvg065j0 1:ojm1nw33mvg0vrp0 1:ojm1nw33mvg0g151 1:ojm1nw33mvg0sq91 1:ojm1nw33mvg065j0vrp0
  1:ojm1nw33mvg065j044t1 1:ojm1nw33mvg0vrp04vf1 1:ojm1nw33mvg065j0vrp0m901
BLINK.remap 1 2 3 5 6 8 1:pts2 1:f6u0 11 12 2:pts1 2:nxj1 2:ojm1 2:pli1 2:wgp0 2:5mi1 13 3:pts1 3:djx0 3:djx4 3:djx5
  3:djx7 3:2sa0 3:2sa4 3:2sa5 3:2sa6 19 20 5:pts2 5:tyg0 5:grv5 5:5095 23 6:pts1 6:ojm1 6:wgp2 6:77a1 27 32 1:pts2kq30
  11:ojm1 11:77a1 41 12:nxj1 12:ojm1 2:pts1tmi1 2:nxj1ac41 2:nxj1xlg3 2:nxj1wgp2 2:nxj1vdx1 2:ojm1wgp0 2:ojm1wvb1
  2:5mi1b4q0 13:4n50 13:7ue0 13:ha70 13:7lr1 13:wuk1 13:ojm0 13:9xi0 13:4vd1 13:19v1 74 3:pts1grv5 83 3:djx57ue0
  3:djx57ue3 3:djx5h041 91 94 100 103 108 19:ha70 19:ha73 19:wx21 19:eyu1 19:kcv0 20:0w91 20:r5n0 20:wgp2 20:dbx1
  5:pts2vdx1 5:grv5wgp2 5:5095dbx1 6:pts10w91 6:pts145e1 6:77a19o91 6:77a1zof1 27:axu3 27:h041 32:ojm1 1:pts2kq30zet1
  11:ojm1yg31 11:77a15id1 11:77a1wgp2 41:xlg1 41:wgp1 41:p701 184 2:nxj1ac41wgp2 2:nxj1ac414x71 195 2:nxj1xlg3zet1
  2:nxj1vdx1m0y0 2:nxj1vdx1epp1 205 13:7ue0ha70 13:7ue09xi0 13:7ue0ms91 13:ha709xi0 13:ha70lnv0 13:wuk13441
  13:9xi0wgp2 13:9xi0ocv0 3:pts1grv5ojm1 3:pts1grv5wgp2 3:pts1grv5doo1 3:djx57ue04x71 91:ha70 94:fya0 100:64p0
  100:9xi0 100:wgp2 100:h560 103:3441 19:ha70pli1 19:ha709xi0 19:ha70wgp0 19:ha704rv1 19:ha739xi0 19:ha737gv1
  20:r5n03bu1 20:r5n0ha71 20:r5n0ha73 20:r5n0pli0 20:r5n0wgp2 20:r5n02b01 20:r5n0dgg1 20:wgp2dbx1 20:dbx13bu1
  20:dbx1ha71 20:dbx1ha73 20:dbx1pli0 20:dbx15id0 20:dbx1bu51 5:pts2vdx15id1 5:pts2vdx1fge0 5:5095dbx131e0
  6:pts10w91pli1 6:pts10w915id1 27:axu35id0 27:axu3fin1 27:h041sj71 27:h041sj72 27:h0415id0 11:77a15id1szd0
  11:77a15id1wgp2 11:77a1wgp2ku50 41:p701gu80 41:p701ha70 41:p7015id1 195:djx5 195:9xi0 195:z271 195:ei10
  2:nxj1xlg3zet1m0y0 2:nxj1xlg3zet15id1 2:nxj1xlg3zet1qs11 2:nxj1vdx1m0y0pli1 205:64p0 205:wgp2 205:ais0
  13:7ue0ha702e90 13:7ue09xi0k4m0 13:ha709xi07ue1 13:ha709xi052w0 13:wuk13441e4p0 13:9xi0wgp24n50 13:9xi0wgp2bgv1
  3:pts1grv5ojm1x4u0 91:ha70pli1 91:ha70wgp0 91:ha706ta0 94:fya064p0 94:fya0m0y1 94:fya0wgp2 94:fya0yfu1 100:64p09xi0
  100:64p0u160 100:wgp24960 19:ha70pli19xi0 19:ha70pli1ruv1 19:ha709xi0o5w0 19:ha70wgp0hnv0 19:ha739xi0ujv0
  20:r5n03bu19xi0 20:r5n03bu1wgp2 20:r5n0pli0g5g0 20:r5n0wgp20kg1 20:wgp2dbx13bu1 20:wgp2dbx1yx50 20:dbx13bu1pli0
  20:dbx13bu19xi0 20:dbx13bu1sga1 20:dbx1ha71tki1 20:dbx1ha73v861 20:dbx1pli0ej51 20:dbx15id09xi0 20:dbx15id0v5a1 591
  596 27:axu35id0ha70 27:axu35id00020 27:h041sj71ha70 27:h0415id0cdw0 11:77a15id1wgp2ha73 11:77a15id1wgp2tqs0
  41:p701gu80pli1 41:p701gu805id1 41:p701ha705id1 195:djx5ha70 195:djx564p0 195:djx5n5a0 195:9xi0ha70 195:9xi0wgp2
  2:nxj1xlg3zet15id1ha70 2:nxj1xlg3zet15id1ha73 2:nxj1xlg3zet15id1pli1 2:nxj1xlg3zet15id1xra1 205:64p012w0
  13:ha709xi07ue1wgp2 13:ha709xi07ue1vv80 13:wuk13441e4p0yif0 91:ha70pli1twa0 94:fya064p0o8u1 94:fya0wgp2a8v0
  20:r5n03bu19xi03bu3 20:r5n03bu19xi0pli0 20:r5n03bu19xi0wgp2 20:r5n03bu1wgp2mkb1 20:wgp2dbx13bu19xi0
  20:wgp2dbx13bu1fka1 20:dbx13bu1pli09xi0 20:dbx13bu1pli05da1 20:dbx13bu19xi03bu3 20:dbx13bu19xi04c51
  20:dbx15id09xi0i9a0 591:9xi0 591:wgp2 850 596:yvx1 27:h041sj71ha7064p0 27:h041sj71ha70wgp2 41:p701ha705id1pli1
  41:p701ha705id1bcu0 195:djx5ha7064p0 195:djx564p0wuk2 195:djx564p0gn90 195:9xi0ha70w2s3 195:9xi0ha7064p0
  195:9xi0ha70w890 2:nxj1xlg3zet15id1ha70wgp2 2:nxj1xlg3zet15id1ha70dda0 2:nxj1xlg3zet15id1ha73aoa0
  2:nxj1xlg3zet15id1pli1h6b1 13:ha709xi07ue1wgp2m0y1 13:ha709xi07ue1wgp2iz80 20:r5n03bu19xi03bu3pli0
  20:r5n03bu19xi0pli0wrb0 20:r5n03bu19xi0wgp2t1g1 20:wgp2dbx13bu19xi0rf50 20:dbx13bu1pli09xi03bu2
  20:dbx13bu1pli09xi0pra0 20:dbx13bu19xi03bu3cva1 850:64p0 850:wgp2 27:h041sj71ha7064p0sj72 27:h041sj71ha7064p0axu3
  27:h041sj71ha7064p0wrw1 41:p701ha705id1pli1m0y1 195:djx5ha7064p0wgp2 195:djx564p0wuk2fa91 195:9xi0ha70w2s364p0
  195:9xi0ha70w2s3ib20 2:nxj1xlg3zet15id1ha70wgp20ha1 13:ha709xi07ue1wgp2m0y18rv0 20:r5n03bu19xi03bu3pli09ob1
  20:dbx13bu1pli09xi03bu22oa1 850:64p0wgp2 27:h041sj71ha7064p0sj729ow1 41:p701ha705id1pli1m0y115u1
  195:djx5ha7064p0wgp2wuk2 195:9xi0ha70w2s364p0fms2 850:64p0wgp2q7b1 195:djx5ha7064p0wgp2wuk27ue2
  195:djx5ha7064p0wgp2wuk25391
BLINK.strfn 1 1:ojm1 1:ojm1mp41 1:ojm1wgp0 1:ojm1wgp1
BLINK_MAP.customarrivecheck 1
BLINK_MAP.fn 1 3 1:ojm1 3:ojm1 14 1:ojm1z4h1 1:ojm1q731 1:ojm1nw33 14:llg0 1:ojm1nw33mvg0 1:ojm1nw33mvg044t1
  1:ojm1nw33mvg0sq91
BLINK_MAP.stroverridefn 1 1:ojm1 1:ojm1mp41 1:ojm1vrp0
BOARDPLATFORM.customarrivecheck 1 2
BOARDPLATFORM.fn 1
BOAT_CANNON_LOAD_AMMO.fn 1 3 5 6 7 1:jl40 3:88d0 17 6:eoa1 6:mhh1 6:xuz1 7:eoa1 7:mhh1 1:jl40eoa1 3:88d09k91
  6:eoa1ztw1 6:eoa1xec1 6:eoa1e1m1 6:eoa1f9r1 7:eoa1p610 7:eoa1liw1
BOAT_CANNON_SHOOT.fn 1 2 3 4 5 8 2:3771 2:26q1
BOAT_CANNON_START_AIMING.fn 1 3 5 6 3:88d0 5:8ee1 5:8ee1hwo1
BOAT_CANNON_START_AIMING.pre_action_cb 1 2
BOAT_CANNON_STOP_AIMING.fn 1 2
BOAT_MAGNET_ACTIVATE.fn 1 3 5 7
BOAT_MAGNET_BEACON_TURN_OFF.fn 1 3 4 1:ojm1 1:r7j1
BOAT_MAGNET_BEACON_TURN_ON.fn 1 3 4 1:ojm1 1:r7j1
BOAT_MAGNET_DEACTIVATE.fn 1 3 7
BOTTLE.fn 1 3 5 6 1:ojm1 1:03f1 1:03f2 1:03f3 1:03f4 5:6j91 5:6j93 5:6j94
BREAK.fn 1
BREAK.strfn 1 3 7 1:ojm1 1:bgd0
BRUSH.fn 1 3 4 8 11 3:ojm1 13
BUILD.fn 1 2 3 4 5 1:0ni1 1:6ou1 1:io91 1:io92 1:io93 13 3:npp1 3:6ou1 3:i990 3:c1g1 3:c1g2 3:c1g3 3:c1g4 5:6ou1
  5:0xs1 5:0xs2 5:0xs3 5:0xs4 28 1:0ni16ou1 1:0ni19nd1 1:0ni19nd4 1:6ou1i991 1:6ou1ua11 1:6ou1ua12 1:6ou1ua13
  1:6ou1ua14 13:6ou1 13:i991 3:npp16ou1 3:npp16km1 3:npp16km2 3:npp16km4 3:6ou100j0 3:6ou100j2 3:6ou100j3 3:6ou100j4
  79 5:6ou10ni1 5:6ou1nts0 5:6ou1nts1 5:6ou1nts2 5:6ou1nts3 28:ioq1 28:ioq3 28:ioq4 1:0ni16ou1npp1 1:0ni16ou13761
  1:0ni16ou13762 1:0ni16ou13763 1:0ni16ou13764 13:6ou1xpc1 13:6ou1xpc2 13:6ou1xpc4 3:npp16ou10c61 3:npp16ou10c63
BUNDLE.fn 1 2 3 8 1:ojm1 1:8cf0 2:nwf1 2:nwf2 2:nwf4 13 8:ojm1 41 8:ojm12kz1 8:ojm12kz3 8:ojm12kz4
BUNDLESTORE.fn 1 3 4 5 6 7 8 1:jl40 9 10 11 3:d331 3:ojm1 3:sl40 14 4:rl61 4:ojm1 4:sl40 17 18 5:rl61 5:04n1 5:lme0
  5:1ii1 5:h0v0 5:txf0 5:txf2 21 22 23 6:w9h1 6:z2v1 26 27 8:sl40 1:jl40rl61 1:jl407co0 1:jl40fiy0 1:jl4008p1
  1:jl408ja1 1:jl40yfz0 1:jl401le1 1:jl404q41 1:jl402kp1 1:jl40ou70 11:w9h1 50 3:d331b8l0 60 65 4:rl617ao0 4:rl61nf90
  4:rl61hr60 70 71 72 4:sl40n9h0 17:mkr1 17:mkr2 17:mkr3 17:mkr4 17:mkr5 17:mkr6 17:mkr7 17:mkr8 17:mkr9 17:mkra
  17:mkrb 17:mkrc 17:mkre 17:mkrf 17:mkrg 17:n1y1 17:xq91 17:vnn1 17:svq1 17:t0z0 18:d330 18:idk0 5:04n1gkp0
  5:1ii1zmu1 5:1ii1zmu3 5:1ii1sqt1 115 21:d330 21:s141 21:o081 21:ztq1 22:d330 23:5tn0 6:z2v1fiy1 6:z2v1nlz4
  6:z2v1yfz0 6:z2v1mhh1 26:nlzg 26:mkra 26:3u40 26:4931 26:ceu1 27:w9h1 27:c6r1 1:jl40fiy0nlz4 1:jl40yfz0mkr2
  1:jl40yfz0mkr3 1:jl40yfz0mkr7 1:jl40yfz0mkr9 1:jl40yfz0mkrb 1:jl40yfz0mkrc 1:jl40yfz065n1 1:jl404q4191i1
  1:jl40ou70br01 1:jl40ou70t2e1 11:w9h1sqt1 50:v8n0 50:mkr1 50:mkr5 50:mkr7 50:mkra 50:mkre 50:49z1 50:ae41 50:4q41
  50:vnn1 50:ocm1 60:3zt0 65:d331 65:nwe1 4:rl61nf9063j0 70:rl61 71:w9h1 71:yuc1 71:mg41 71:r7a1 71:9l51 71:j5f1
  72:fiy0 72:mkr2 72:mkr3 72:mkr6 72:mkr9 72:mkrc 72:mkre 72:mkrf 72:mkrg 72:8a01 72:v8c1 4:sl40n9h0xq71
  4:sl40n9h0xq72 4:sl40n9h0xq73 4:sl40n9h0xq74 17:mkr1lel1 17:mkr2a761 17:mkr2bw01 242 17:mkr3cl20 17:mkr4vnn1
  17:mkr4t0z0 17:mkr5a8o1 17:mkr6vnn1 17:mkr6t0z0 17:mkr92gd1 17:mkr9hmv1 17:mkrbhi01 17:mkrbt0z0 17:mkrb8db1
  17:mkrc5gt1 17:mkrc7a81 17:mkrfk751 17:mkrfv8j1 17:mkrflbl1 17:mkrg91v1 17:vnn1fmk1 17:vnn1mrq1 314 18:idk07vz0
  18:idk07vn1 18:idk07vn3 18:idk07vn4 5:1ii1zmu1sqt1 115:7m61 21:d3303zt0 21:d33057p1 21:d330yuc1 21:d330mg41
  21:s141j1i2 21:s141j1i4 22:d3307kc1 6:z2v1fiy1d2n1 6:z2v1yfz0mkr0 6:z2v1yfz0mkr1 6:z2v1yfz0mkr2 6:z2v1yfz0mkr3
  6:z2v1yfz0mkr5 6:z2v1yfz0mkr6 6:z2v1yfz0mkr7 6:z2v1yfz0mkr9 6:z2v1yfz0mkrb 6:z2v1yfz0mkrc 6:z2v1yfz0mkre
  6:z2v1yfz0mkrf 26:mkra1xq0 27:c6r1nlzc 27:c6r13zt0 1:jl40fiy0nlz4mvg0 50:mkr14q41 50:mkr1zqd1 50:mkr548o1
  50:mkr7pta1 50:mkra4q41 60:3zt0mkr0 60:3zt0mkr5 60:3zt0mkra 60:3zt0mkre 60:3zt0mkrf 60:3zt0jca0 65:d3311dh1
  65:d331m2l0 70:rl61mkr1 70:rl61mkr4 70:rl61mkr9 70:rl61yuc1 70:rl61x0q1 71:yuc1mg41 71:mg41nr61 71:j5f17ap1 314:9sq1
  21:d3303zt0mkr0 21:d3303zt0mkr1 21:d3303zt0mkr2 21:d3303zt0mkr3 21:d3303zt0mkr4 21:d3303zt0mkr5 21:d3303zt0mkr6
  21:d3303zt0mkr7 21:d3303zt0mkr8 21:d3303zt0mkr9 21:d3303zt0mkra 21:d3303zt0mkrb 21:d3303zt0mkrc 21:d3303zt0mkre
  21:d3303zt0mkrf 21:d3303zt0mkrg 27:c6r1nlzc4bv1 27:c6r13zt0mkr2 27:c6r13zt0mkr3 27:c6r13zt0mkr7 27:c6r13zt0yuc1
  60:3zt0mkr0yuc1 60:3zt0mkr5yuc1 60:3zt0mkrayuc1 60:3zt0mkrax0q1 60:3zt0mkreyuc1 60:3zt0mkrfyuc1 60:3zt0mkrfx0q1
  60:3zt0jca0yuc1 60:3zt0jca0x0q1 65:d3311dh16nj0 65:d3311dh178o0 65:d3311dh1u0m1 65:d3311dh18ja0 65:d3311dh11hs0
  70:rl61mkr1yuc1 70:rl61mkr4yuc1 70:rl61mkr9yuc1 71:mg41nr617ap1 21:d3303zt0mkr27ao1 21:d3303zt0mkr3xka0
  21:d3303zt0mkr77ao1 21:d3303zt0mkrbfxo0 27:c6r13zt0mkr2yuc1 27:c6r13zt0mkr3yuc1 27:c6r13zt0mkr7yuc1
  60:3zt0mkr0yuc1mkrd 65:d3311dh16nj0ijz0 65:d3311dh178o0ogo1 65:d3311dh178o0v9e1 65:d3311dh178o00r91
  65:d3311dh178o0lhy1 65:d3311dh178o02iz1 65:d3311dh1u0m1w9h1 65:d3311dh1u0m1ags1 65:d3311dh18ja0dk70
  65:d3311dh178o0v9e1lhy1 65:d3311dh178o0v9e10r91 65:d3311dh178o0lhy1qbq1 65:d3311dh178o02iz1w0n1
  65:d3311dh18ja0dk7078o0 65:d3311dh18ja0dk70mkr0 65:d3311dh18ja0dk70mkr3 65:d3311dh18ja0dk70mkr5
  65:d3311dh18ja0dk70mkr6 65:d3311dh18ja0dk70mkr7 65:d3311dh18ja0dk70mkra 65:d3311dh18ja0dk70mkrf
  65:d3311dh18ja0dk70mkrg 65:d3311dh18ja0dk70v9e1 65:d3311dh18ja0dk700r91 65:d3311dh18ja0dk70t9d0
  65:d3311dh178o0lhy1qbq1w0n1 65:d3311dh18ja0dk7078o0mkr0 65:d3311dh18ja0dk7078o0mkr1 65:d3311dh18ja0dk7078o0mkr2
  65:d3311dh18ja0dk7078o0mkr3 65:d3311dh18ja0dk7078o0mkr4 65:d3311dh18ja0dk7078o0mkr5 65:d3311dh18ja0dk7078o0mkr6
  65:d3311dh18ja0dk7078o0mkr7 65:d3311dh18ja0dk7078o0mkr8 65:d3311dh18ja0dk7078o0mkr9 65:d3311dh18ja0dk7078o0mkra
  65:d3311dh18ja0dk7078o0mkrb 65:d3311dh18ja0dk7078o0mkrc 65:d3311dh18ja0dk7078o0mkrd 65:d3311dh18ja0dk7078o0mkrf
  65:d3311dh18ja0dk7078o0mkrg 65:d3311dh18ja0dk70mkr0v9e1 65:d3311dh18ja0dk70mkr3v9e1 65:d3311dh18ja0dk70mkr5v9e1
  65:d3311dh18ja0dk70mkr50r91 65:d3311dh18ja0dk70mkr6v9e1 65:d3311dh18ja0dk70mkr7v9e1 65:d3311dh18ja0dk70mkrav9e1
  65:d3311dh18ja0dk70mkra0r91 65:d3311dh18ja0dk70mkrfv9e1 65:d3311dh18ja0dk70mkrgv9e1 65:d3311dh18ja0dk70t9d0c9f0
  65:d3311dh18ja0dk7078o0mkr1v9e1 65:d3311dh18ja0dk7078o0mkr29bc0 65:d3311dh18ja0dk7078o0mkr4v9e1
  65:d3311dh18ja0dk7078o0mkr8hhr0 65:d3311dh18ja0dk7078o0mkr9p9d0 65:d3311dh18ja0dk7078o0mkrbqm20
  65:d3311dh18ja0dk7078o0mkrcjd50 65:d3311dh18ja0dk7078o0mkrdv9e1 65:d3311dh18ja0dk70t9d0c9f0vxe1
  65:d3311dh18ja0dk7078o0mkr29bc0v9e1 65:d3311dh18ja0dk7078o0mkr8hhr0v9e1 65:d3311dh18ja0dk7078o0mkr9p9d0v9e1
  65:d3311dh18ja0dk7078o0mkrbqm20v9e1 65:d3311dh18ja0dk7078o0mkrcjd50v9e1
BUNDLESTORE.strfn 1 3 4 6 8 10 3:4qy1
CARNIVALGAME_FEED.fn 1 3 5 8 1:ojm1 1:d630 9 3:cko0 5:bk10 8:3v11 8:3v13
CARNIVAL_HOST_SUMMON.fn 1
CARVEPUMPKIN.fn 1 3 4 9 11 3:a7q1 13 17 11:jba1 11:i640 26 30 17:qli1 26:7851 26:h8e1 30:90t1
CASTAOE.fn 1 3 4 6 7 1:ojm1 1:o4y1 3:o4y1 22 23 1:o4y1nz13 1:o4y1nz14 3:o4y13b61 3:o4y13b62 3:o4y13b63 3:o4y13b64
CASTAOE.strfn 1 2 3 4 5 8 1:ojm1 1:mkr0 1:mkr1 1:mkr2 1:mkr3 1:mkr5 1:mkr6 1:mkr8 1:mkrc 1:mkrd 1:mkre 1:mkrf
CASTAOE.stroverridefn 1 4 8 1:ojm1
CASTSPELL.fn 1 3 4 8 1:ojm1 3:ojm1 3:o4y1 13 14 4:ojm1 4:0ni0 4:jl41 19 8:w9h0 8:jl41 23 24 1:ojm17bc1 1:ojm12p91
  4:ojm1xuu1 4:ojm1lfo1
CASTSPELL.strfn 1 4 1:ojm1
CASTSUMMON.fn 1 2 3 4 5 7 1:ojm1 1:ct80 2:hcu1 2:hcu2 2:hcu3 2:hcu4 3:9r71
CASTUNSUMMON.fn 1 2 8 1:ojm1 1:ct80 2:5kh2 2:5kh3 2:5kh4
CAST_NET.fn 1 4 8 1:ojm1 1:wvr1 1:o4y1 4:jl41 4:q5s0 4:q5s3
CAST_POCKETWATCH.fn 1 2 3 4 5 8 1:ojm1 1:0ni1 1:mgk1 1:mgk2 1:mgk4 9 4:0tb0 4:0tb2 4:0tb4 5:sjb1 5:sjb2 5:sjb3 5:sjb4
  36 1:0ni1e1g1 1:0ni1e1g2 1:0ni1e1g3
CAST_POCKETWATCH.strfn 1 2 3 4 8 1:ojm1 1:6591
CAST_SPELLBOOK.fn 1 2 3 4 5 8 1:ojm1 1:w9h1 2:d211 2:fho1 2:fho2 2:fho3 2:fho4 13 14 3:ojm1 5:d211
CATCH.fn 1
CATPLAYAIR.fn 1 3 4 3:fdu1 4:ucp1 19 3:fdu17xp0 3:fdu1d5h1 3:fdu1oes0 4:ucp17xp0 19:oes0 3:fdu17xp0tdk0 3:fdu17xp0oes0
  44 19:oes07xp0 19:oes07xp2 3:fdu17xp0tdk08rm0 44:ymb0 44:ymb0y550
CATPLAYGROUND.fn 1 3 4 3:fdu1 4:ucp1 19 3:fdu17xp0 3:fdu1x0q0 3:fdu1d5h1 3:fdu1oes0 4:ucp17xp0 28 19:oes0
  3:fdu17xp0tdk0 3:fdu17xp0oes0 3:fdu1x0q0s430 44 28:xps1 28:7xp2 19:oes07xp0 19:oes07xp2 3:fdu17xp0tdk08rm0
  3:fdu1x0q0s430xps1 44:ymb0 44:obj1 28:xps17xp2 44:ymb0y550
CHANGEIN.fn 1 3 4 5 8 10 13
CHANGEIN.strfn 1 3 8
CHANGE_TACKLE.fn 1 2 3 4 5 6 7 1:7bc1 1:ojm1 1:mwz1 1:bsz0 1:bsz2 2:mwz1 20 4:mwz1 27 6:cgl0 7:5tn0 40 1:mwz1mkr0
  1:mwz11xi1 1:mwz1ab01 1:mwz1zmu0 2:mwz1dxn1 2:mwz11xi1 2:mwz108v1 2:mwz1ovh0 2:mwz1vot1 20:dxn1 20:mkrb 20:ab01
  4:mwz1ksg0 27:ab01 6:cgl06vl1 6:cgl0mkr0 6:cgl0kmb1 7:5tn02n71 7:5tn0mkr0 7:5tn0jk91 40:1xi1 1:mwz1mkr0tdv0
  1:mwz11xi10j81 1:mwz1ab01zmu0 2:mwz1dxn1wvq1 2:mwz1dxn1s9o1 2:mwz1dxn1z5t1 2:mwz108v1vot1 2:mwz1vot1zmu0
  2:mwz1vot1zmu3 20:dxn1qw91 20:mkrbtdv1 6:cgl06vl1kmb1 6:cgl0kmb10j81 7:5tn02n71ovh0 7:5tn02n71s260 7:5tn0mkr0dwe1
  7:5tn0mkr07fc1 1:mwz11xi10j81xhy1 1:mwz11xi10j81zmu0 1:mwz11xi10j81zmu2 1:mwz11xi10j81zmu3 2:mwz1dxn1wvq1z5t1
  2:mwz1dxn1s9o1z5t1 2:mwz1dxn1z5t1s260 2:mwz108v1vot1s260 20:dxn1qw91zmu0 20:dxn1qw91zmu1 6:cgl0kmb10j81zmu0
  6:cgl0kmb10j81zmu3 7:5tn02n71s260omq1 7:5tn02n71s260jx30 7:5tn02n71s2603dp1 7:5tn02n71s260m8m1 7:5tn02n71s260zmu0
  7:5tn02n71s260zmu2 7:5tn02n71s260zmu3 7:5tn0mkr07fc11xi1 7:5tn0mkr07fc17kl1 7:5tn0mkr07fc1nhe1 7:5tn0mkr07fc1i6x1
  7:5tn0mkr07fc1mc51 2:mwz1dxn1s9o1z5t1zmu0 2:mwz1dxn1z5t1s260omq1 2:mwz1dxn1z5t1s260zmu0 2:mwz1dxn1z5t1s260zmu2
  2:mwz1dxn1z5t1s260zmu3 2:mwz1dxn1z5t1s260mhh1 2:mwz108v1vot1s260zmu0 2:mwz108v1vot1s260zmu3 7:5tn02n71s260m8m1zmu0
  7:5tn02n71s260m8m1zmu2 7:5tn02n71s260m8m1zmu3 2:mwz1dxn1z5t1s260omq13dp1 2:mwz1dxn1z5t1s260omq1ray1
  2:mwz1dxn1z5t1s260omq1ray1zmu0 2:mwz1dxn1z5t1s260omq1ray1zmu3
CHANGE_TACKLE.strfn 1 3 7 8 1:ojm1 1:d630 9 8:3b31
CHARGE_FROM.fn 1 3 4 6 7 3:9rw0 13 4:e192 4:e193 4:e194
CHARGE_FROM.strfn 1 2 6 1:ojm1
CHECKTRAP.fn 1 3 4
CHOP.fn 1 3 8 10 3:74k1 3:9ii0 16 8:1qr0 10:ojm1 3:9ii0ojm1 3:9ii0o4y1 29 16:ojm1 16:o4y1 8:1qr0ojm1 8:1qr0bih1
  8:1qr02sz1 8:1qr0tkm1 8:1qr0tkm2 8:1qr0gqk1 10:ojm11lq1 10:ojm12sz1 10:ojm1gg11 10:ojm11mv1 10:ojm13m51
  3:9ii0ojm11lq1 3:9ii0ojm12sz0 3:9ii0ojm16910 3:9ii0ojm16911 3:9ii0ojm1q731 3:9ii0o4y1jdm1 29:ojm1 29:3m51
  16:o4y1p300 8:1qr0ojm11lq1 8:1qr0bih11lq1 79 10:ojm11lq12sz1 10:ojm11lq16911 3:9ii0ojm11lq1j510 8:1qr0bih11lq1jdm1
  8:1qr0bih11lq1jdm2 79:w9m0 79:w9m1
CHOP.validfn 1 3 8 10 3:74k1 3:9ii0 16 10:ojm1
CLOSESPELLBOOK.fn 1
CLOSESPELLBOOK.pre_action_cb 1 2 4 7 2:ojm1 13 14 15 4:ojm1
CLOSESPELLBOOK.strfn 1 2 1:epy0 1:ojm1 1:kjx0
COMBINESTACK.extra_arrive_dist 1 2 5 6 7 1:j580 11 12 2:9u50 2:9u52 2:lf20 5:9u52 7:voc0
COMBINESTACK.fn 1 3 1:ojm1 10 3:mkr7 10:wph1 10:zvg1 10:2r21 3:mkr7wph1
COMMENT.fn 1 2 3 4 8 1:p7h1 1:x2z1 12 2:fgk1 15 3:r3b1 19 4:x2z1 8:9e40 1:x2z185e1 4:x2z1p7h1 1:x2z185e1p7h1
COMMUNEWITHSUMMONED.fn 1 2 1:ojm1 1:ct80 10 2:q2q1 2:q2q2 2:q2q3
COMMUNEWITHSUMMONED.strfn 1 8
COMPARE_WEIGHABLE.fn 1 3 5 6 1:ojm1 1:jl40 10 11 3:ojm1 14 16 5:ojm1 1:ojm11550 10:80v0 10:oai0 11:ojm1 14:cbp0
  10:80v06sa1 10:80v06sa2 10:80v06sa3 10:80v06sa4
CONSTRUCT.fn 1 3 5 7 3:mwb0 5:5h81 7:y2b1 7:ojm1 7:s141 7:zr42 7:5tn0 35 7:s141l3i1 7:s141l3i3 7:s1417dg1 7:s1417dg2
  47 7:5tn0w9h1 7:5tn0moe1 7:5tn0raf1 35:o4s0 35:mhh1 7:s141l3i1lly1 7:s141l3i1lly2 7:s141l3i337u1 35:o4s0mkr0
  35:o4s0mkr1 35:o4s0mkr0l750 35:o4s0mkr1y351 35:o4s0mkr1qvh1 35:o4s0mkr19xq1 35:o4s0mkr1g261 35:o4s0mkr0l750qvh1
  35:o4s0mkr0l750zfg1 35:o4s0mkr1qvh16z51 35:o4s0mkr1qvh1vsa1 35:o4s0mkr1g261fmk1 35:o4s0mkr1g261mrq0
  35:o4s0mkr0l750qvh1dpy1 35:o4s0mkr1qvh1vsa1fmk1 35:o4s0mkr1qvh1vsa1mrq0
CONSTRUCT.strfn 1 3 5 6 1:ojm1 1:jl40 3:ojm1 13 5:ojm1
CONSTRUCT.stroverridefn 1 3 5 1:ojm1 11 3:ojm1 13
CONTAINER_INSTALL_ITEM.fn 1 2 3 4 5 6 1:ojm1 1:sjj1 1:g9f1 1:m5f1 1:4901 1:zmu0 1:zmu2 1:zmu3 1:5ot1 1:2dp0 10 12
  2:u8s0 4:c1i1 4:zmu3 47 10:mqu1
CONTAINER_INSTALL_ITEM.pre_action_cb 1 2 4 7 8 9 11 12 2:ojm1 2:sjj1 4:cwv1
CONTAINER_INSTALL_ITEM.strfn 1 2 3 4 1:ojm1 1:sjj1
COOK.fn 1 3 4 5 6 7 1:jl40 9 11 3:xlb0 3:bba1 13 14 4:xlb1 4:q5s0 4:q5s2 4:ojm1 4:o6v0 19 5:w9h0 23 6:q5s2 6:ojm1
  7:xlb1 31 1:jl40bba1 9:ojm1 9:fca1 11:ojm1 41 3:bba1ojm1 13:q5s0 13:q5s2 78 5:w9h0q5s0 5:w9h0q5s2 6:q5s2ojm1
  6:ojm1b0n1 31:1ai0 1:jl40bba1q5s1 1:jl40bba1zmu3 9:ojm1q5s0 1:jl40bba1q5s1x0q1 1:jl40bba1q5s1i641 1:jl40bba1q5s190t1
  1:jl40bba1q5s1zvg1 1:jl40bba1q5s1tqx0 1:jl40bba1q5s1pak0 1:jl40bba1zmu3tqx0 1:jl40bba1zmu3pak0
  1:jl40bba1q5s1i641tqx0 1:jl40bba1q5s1i641pak0 1:jl40bba1q5s190t1ebl1 1:jl40bba1q5s1tqx0lq61 1:jl40bba1q5s1tqx0fe51
  1:jl40bba1q5s1tqx0ml00 1:jl40bba1q5s1pak0upz1 1:jl40bba1q5s1pak08rm1 1:jl40bba1q5s1pak0xgr1 1:jl40bba1zmu3tqx0ml00
  1:jl40bba1q5s1i641tqx0lq61 1:jl40bba1q5s1i641tqx0ml00 1:jl40bba1q5s1tqx0fe51lfc1 1:jl40bba1q5s1tqx0fe51zgz1
  1:jl40bba1q5s1tqx0fe511810 1:jl40bba1q5s1pak0upz1ycl1 1:jl40bba1q5s1i641tqx0lq61oeq0 1:jl40bba1q5s1i641tqx0ml00lfc1
  1:jl40bba1q5s1i641tqx0ml003de2 1:jl40bba1q5s1tqx0fe511810i641 1:jl40bba1q5s1pak0upz1ycl1i641
  1:jl40bba1q5s1tqx0fe511810i641lp61 1:jl40bba1q5s1tqx0fe511810i6418al0
COOK.stroverridefn 1 3 10
CREATE.fn 1
CYCLE.fn 1 3 4 9
CYCLE.strfn 1 3 7
DASH.fn 1 3
DECORATESNOWMAN.fn 1 3 4 5 8 10 11 3:7ut0 13 4:rvh0 5:ojm1 8:n8x1 8:tgy1 10:y2b0 11:glw1 11:tqx0 11:cb21 11:57j1
  3:7ut0ojm1 3:7ut0n8x1 13:65j0 41 47 8:n8x1j0q1 8:tgy1lq61 8:tgy1x0q0 11:tqx0q5s1 3:7ut0ojm1cbp1 3:7ut0ojm1lhv0
  3:7ut0ojm1lhv0tgy0
DECORATESNOWMAN.strfn 1 4 1:ojm1 13 14
DECORATEVASE.fn 1 3 4 6 4:ojm1
DEPLOY.extra_arrive_dist 1 2 7 1:j580 10 12 2:ojm1 13 14 7:zmu0 7:zmu3 7:9u52 7:9u53 7:ux51 7:ugn1 7:voc0 18
  1:j580zmu0 1:j580zmu2 1:j580zmu3 1:j5809u52 1:j5809u53 1:j580ux50 21 10:ugn1 10:lf20 26 12:zmu0 12:zmu1 12:zmu3
  12:9u51 12:wj10 12:qwr0 32 2:ojm19u50 2:ojm19u52 2:ojm19u53 2:ojm19ut0 34 13:zmu0 14:zmu3 14:1om1 7:zmu39u52
  7:9u52ugn1 7:9u528m30 61 62 10:ugn19u52 10:lf20ux50 12:zmu1qj00
DEPLOY.fn 1 2 3 4 1:0ni1 1:ojm1 1:6ou1 1:dg20 9 2:6ou1 2:gz81 2:w9h1 2:mpz1 2:qil1 3:hme0 4:6ou1 4:w9h1 4:1vc1 4:ciy0
  1:0ni16ou1 1:6ou14sm0 1:dg20eao1 1:dg20eao2 9:gz81 2:6ou1gz81 2:gz81aw31 2:gz81aw32 2:gz81aw34 3:hme0hoz1 3:hme0hoz2
  3:hme0hoz4 4:w9h104n1 4:w9h1sh80 4:ciy08341 1:0ni16ou1om01 1:6ou14sm0xu91 9:gz81dax1 9:gz81dax2 9:gz81dax4
  2:6ou1gz81qcz1 2:6ou1gz81qcz2 2:6ou1gz81qcz4 4:w9h1sh8012s1 4:w9h1sh8012s2
DEPLOY.strfn 1 3 5 7 8 1:ojm1 1:egl1 3:qaj1 1:egl1jln1 3:qaj1v201 1:egl1jln1z2p0 1:egl1jln125f0 1:egl1jln1i7a0
  1:egl1jln14111
DEPLOY.theme_music_fn 1 2 1:ojm1
DEPLOY_FLOATING.fn 1 2 3 4 1:0ni1 1:ojm1 1:6ou1 1:dg20 9 2:6ou1 2:gz81 2:w9h1 2:mpz1 2:qil1 3:hme0 4:6ou1 4:w9h1
  4:1vc1 4:ciy0 1:0ni16ou1 1:6ou14sm0 1:dg20eao1 1:dg20eao2 9:gz81 2:6ou1gz81 2:gz81aw31 2:gz81aw32 2:gz81aw34
  3:hme0hoz1 3:hme0hoz2 3:hme0hoz4 4:w9h104n1 4:w9h1sh80 4:ciy08341 1:0ni16ou1om01 1:6ou14sm0xu91 9:gz81dax1
  9:gz81dax2 9:gz81dax4 2:6ou1gz81qcz1 2:6ou1gz81qcz2 2:6ou1gz81qcz4 4:w9h1sh8012s1 4:w9h1sh8012s2
DEPLOY_FLOATING.stroverridefn 1 3 5 7 8 1:ojm1 1:egl1 3:qaj1 1:egl1jln1 3:qaj1v201 1:egl1jln1z2p0 1:egl1jln125f0
  1:egl1jln1i7a0 1:egl1jln14111
DEPLOY_TILEARRIVE.customarrivecheck 1 2 3 5 6 7 1:zmu2 1:9u50 1:9u52 1:9u53 11 32
DEPLOY_TILEARRIVE.fn 1 2 3 4 1:0ni1 1:ojm1 1:6ou1 1:dg20 9 2:6ou1 2:gz81 2:w9h1 2:mpz1 2:qil1 3:hme0 4:6ou1 4:w9h1
  4:1vc1 4:ciy0 1:0ni16ou1 1:6ou14sm0 1:dg20eao1 1:dg20eao2 9:gz81 2:6ou1gz81 2:gz81aw31 2:gz81aw32 2:gz81aw34
  3:hme0hoz1 3:hme0hoz2 3:hme0hoz4 4:w9h104n1 4:w9h1sh80 4:ciy08341 1:0ni16ou1om01 1:6ou14sm0xu91 9:gz81dax1
  9:gz81dax2 9:gz81dax4 2:6ou1gz81qcz1 2:6ou1gz81qcz2 2:6ou1gz81qcz4 4:w9h1sh8012s1 4:w9h1sh8012s2
DEPLOY_TILEARRIVE.stroverridefn 1 3 5 7 8 1:ojm1 1:egl1 3:qaj1 1:egl1jln1 3:qaj1v201 1:egl1jln1z2p0 1:egl1jln125f0
  1:egl1jln1i7a0 1:egl1jln14111
DIG.fn 1 3 8 10 3:74k1 3:9ii0 16 8:1qr0 10:ojm1 3:9ii0ojm1 3:9ii0o4y1 29 16:ojm1 16:o4y1 8:1qr0ojm1 8:1qr0bih1
  8:1qr02sz1 8:1qr0tkm1 8:1qr0tkm2 8:1qr08vq1 10:ojm11lq1 10:ojm12sz1 10:ojm1gg11 10:ojm1zqf1 10:ojm13m51
  3:9ii0ojm11lq1 3:9ii0ojm16910 3:9ii0ojm16911 3:9ii0ojm1q731 3:9ii0o4y12sz0 3:9ii0o4y1jdm1 29:q731 16:ojm1gg11
  16:ojm1w6v1 8:1qr0ojm11lq1 8:1qr0bih11lq1 79 10:ojm11lq12sz1 10:ojm11lq16911 3:9ii0ojm11lq1j510 8:1qr0bih11lq1jdm1
  8:1qr0bih11lq1jdm2 79:w9m0 79:w9m1
DIG.theme_music_fn 1 3 4 5
DIG.validfn 1 3 8 10 3:74k1 3:9ii0 16 10:ojm1
DIRECTCOURIER_MAP.customarrivecheck 1
DIRECTCOURIER_MAP.fn 1 2 3 4 5 6 7 1:0ni1 1:oqx0 1:fmk0 12 2:oqx0 2:26e1 2:fda1 2:xd60 2:xd61 2:xd63 15 26 6:ur14
  6:ur15 6:ur16 6:ur17 6:j0f0 6:j0f1 6:j0f2 6:j0f3 6:j0f5 6:j0f7 6:sg11 6:sg13 6:j301 6:sln0 6:sln1 6:sln2 38
  2:oqx0j0f1 2:oqx0j0f2 26:sg11 6:sg11v750 6:sg11v753 6:sg13t8n1 6:sg134vm0 6:sg134vm1
DIRECTCOURIER_MAP.maponly_checkvalidpos_fn 1 3 4 5 6 7 1:0ni1 1:oqx0 12 15 23 6:ur10 6:ur14 6:ur15 6:ur16 6:ur17
  6:j0f0 6:j0f1 6:j0f2 6:j0f3 6:j0f5 6:j0f7 6:sg10 32 35 38 15:j0f1 15:j0f2 38:ur14 38:ur14j0f0 38:ur14j0f1
  38:ur14j0f2
DIRECTCOURIER_MAP.stroverridefn 1 3 4 5 6 7 1:0ni1 1:oqx0 12 15 23 6:ur10 6:ur14 6:ur15 6:ur16 6:ur17 6:j0f0 6:j0f1
  6:j0f2 6:j0f3 6:j0f5 6:j0f7 6:sg10 6:edrg 32 35 38 15:j0f1 15:j0f2 6:ur1438o2 6:edrgx340 32:yvbg 38:ur14
  6:ur1438o2j0f0 6:ur1438o2j0f1 6:ur1438o2j0f2 6:ur1438o2yvbg
DISMANTLE.fn 1 3 4 5 6 7 8 1:jl40 11 3:fd51 3:d331 5:bba1 22
DISMANTLE_POCKETWATCH.fn 1 2 3 4 1:ojm1 1:f5s1
DISMOUNT.fn 1 3 4 5 8
DISMOUNT_PLANK.fn 1 3 8
DIVEGRAB.fn 1 2 8 1:ojm1 2:o4y1 8:8r21 8:8r22 8:8r23 8:8r24
DIVEGRAB.rangecheckfn 1 3 6
DRAW.fn 1 3 4 7 1:ojm1 1:jl40 9
DRAW.stroverridefn 1 2 3 4 6 1:ojm1 2:pqh1 13 14 3:ojm1 1:ojm1hkk1 1:ojm1i0p1
DRAW_FROM_DECK.fn 1 3 4 5 6 7 11 3:6cf0 17 5:4te1 6:q5s2 6:30m1 6:ax41 7:q5s2 7:30m1 7:ukc1 30 11:q5s3 11:30m1 11:xag1
  3:6cf03rp0 17:q5s2 17:teg1 6:q5s2a4z1 6:q5s2mmt1 6:30m19r81 6:ax41a4z1 6:ax415ae1 57 7:30m1teg1 7:ukc1ctg1
  11:q5s3pxl1 11:30m1q5s2 11:xag1ohv1 3:6cf03rp056y0 17:teg19851 6:30m19r819850 6:30m19r8156y0 57:nl11 11:30m1q5s2lqz1
  6:30m19r8198504ek1
DROP.extra_arrive_dist 1 2 5 6 7 1:j580 10 11 12 2:9u50 2:9u52 2:lf20 2:ojm1 2:8ad1 2:1mi1 5:9u52 22 7:voc0
DROP.fn 1 2 3 4 5 7 1:ojm1 1:h5d0 1:l4d1 1:5tn1 1:m5r1 1:0ni1 1:ncp1 3:l4d1 3:dx70 3:sj40 3:0ni0 3:fgx0 7:l4d1 7:1ii1
  7:0ni1 1:ojm1l4d1 1:l4d15tn1 1:5tn11ii1 54 3:l4d1sj40 3:l4d18he0 3:dx70r3u1 3:sj400ni0 3:sj40fhi1 7:l4d1vvh1
  3:l4d1sj40utk1
DROP.strfn 1 2 3 4 1:ojm1 1:79b0 1:v8n1 4:09s0 4:sux0 25 4:09s0afp1 4:sux0izf0 25:06o1
DRY.fn 1 3 6 8 3:57x1 3:ojm1 3:fsp0 14 6:ewo1 3:fsp0hxc1 14:hqj0 14:hxc1 6:ewo1q5s0 6:ewo1q5s2 6:ewo1q5s3 41
  3:fsp0hxc1q5s1 3:fsp0hxc1q5s2 14:hqj0ss41 41:q5s1 41:q5s2
EAT.fn 1 2 3 4 5 7 8 1:ojm1 1:4g71 1:zxn1 1:zg11 1:zg12 1:zg14 12 2:4g71 14 3:jl41 24 5:d9b1 5:d9b2 5:d9b3 5:d9b4 27
  7:5zb2 7:5zb3 7:5zb4 8:wsi1 8:wsi2 8:wsi4 1:4g716hb1 1:4g716kt1 1:4g71hpo1 1:4g71hpo3 1:4g71hpo4 2:4g71pze1
  2:4g71pze2 2:4g71pze3 2:4g71pze4 14:ql31 14:ql33 14:ql34
EAT.strfn 1 3 1:ojm1
EMPTY_CONTAINER.fn 1 3 5 8 3:74k1
ENDELECTRICLINK.fn 1 3 4 5 6 8 3:oog4
ENTER_GYM.fn 1 3 4 3:0te1
EQUIP.fn 1 3 4 5 1:ojm1 1:ggb1 1:ggb2 14 1:ojm1jo71 1:ojm1jo72 1:ojm1jo73
EQUIPPED.batteryuser 1 2 8 8:42o1
EQUIPPED.brush 1 2 5
EQUIPPED.carnivalgameitem 1 2 2:o4sc
EQUIPPED.channelcastable 1 2 4 5 10 2:c4z1
EQUIPPED.complexprojectile 1 2 4 1:chp0 2:fmk1 2:mrq1 16 4:q5s0 4:q5s2 4:y010 4:hu80 4:ooe1 4:whe0 4:lvu0 4:4l70
  4:xs31 1:chp0q5s0 1:chp0q5s1 1:chp0q5s2 1:chp0dpy0 29 4:q5s0hu80 4:q5s2hu80 1:chp0q5s24x71
EQUIPPED.cooker 1 2 4 2:uu11 2:pe21 16 4:26r0 16:sne1 4:26r0ck40 4:26r0wr01 4:26r0yv11 16:sne1wr01 16:sne1yv10
  16:sne1xoe0 16:sne1izo0
EQUIPPED.fencerotator 1 2 4 1:1fc0 4:7w31 17 1:1fc0chp0 1:1fc0hu61
EQUIPPED.fillable 1 2 2:hs31
EQUIPPED.fishingnet 1 2 4 1:chp0 12 2:q5s0 2:zmu2 2:gfk1 13 4:q5s0 4:zmu2 4:m3f1 1:chp0q5s1 1:chp0zmu3 12:q5s2
  2:q5s0v3s1 2:gfk1f3p1 13:zmu3 13:y4a1
EQUIPPED.fishingrod 1 2 5 1:5ce0 2:2zt1 2:d341 5:x1d1 5:q730
EQUIPPED.gestaltcage 1 2 4
EQUIPPED.gravedigger 1 2 4 8
EQUIPPED.joustsource 1 2 8 2:wr01
EQUIPPED.key 1 2 3 5 1:mag0
EQUIPPED.lighter 1 2 4 8 1:chp0 2:tld1
EQUIPPED.mightydumbbell 1 2 8 12
EQUIPPED.moonstormstaticcatcher 1 2
EQUIPPED.nabbag 1 2 4 1:chp0 2:eaa1 13 20
EQUIPPED.oar 1 2 3 4 5 6 8 1:chp0 1:zmu2 1:zmu3 1:ksw1 10 2:zmu0 2:zmu2 2:zmu3 2:ksw1 2:t5i1 2:6c31 2:mrq1 13 3:zmu0
  3:zmu2 20 4:y1q1 22 8:zmu3 35 1:chp0zmu3 43 50 2:zmu2mrq1 78 79 2:mrq1v1d2 2:mrq1j300 2:mrq1zmf1 20:ole0 35:t8n1
  50:v1d2 50:hoe1 50:z8i0 2:zmu2mrq1v1d2 79:v1d2 2:mrq1zmf1kd60 2:mrq1zmf1n5h0 2:mrq1zmf1n5h2 35:t8n1v1d2 50:v1d2hoe1
EQUIPPED.oceanfishingrod 1 2 4 5 1:chp0 12 2:vaa1 2:pz81 4:mt30 17 1:chp0m4h0 1:chp08i01
EQUIPPED.oceanthrowable 1 2 4 1:chp0 2:fmk1 2:mrq1 4:q5s0 4:m3f1 1:chp0q5s0 1:chp0q5s2 1:chp03tl1
EQUIPPED.remoteteleporter 1 2 3 5 2:mrq1
EQUIPPED.snowmandecoratable 1 2 4 2:7ut1
EQUIPPED.spellcaster 1 2 4 5 8 1:chp0 1:yhe0 2:ih21 21 8:ih21 25 1:chp02lo1 1:chp07lx0 2:ih212lo1 2:ih21wr01 21:o4s0
  21:o4s1 21:o4s3 21:o4s4 21:o4s5 21:o4s6 21:o4s7 21:o4s8 21:o4s9 21:o4sa 21:o4sb 21:o4sc 21:o4sd 21:o4se 21:o4sf
  21:o4sg 21:hgq1 42 8:ih212lo1 25:e6p0 25:ndq0 49 52 1:chp02lo10e61 1:chp02lo1o4s3 1:chp02lo1o4s4 1:chp02lo1o4s5
  1:chp02lo1o4s6 1:chp02lo1o4s9 1:chp02lo1o4sa 1:chp02lo1o4sb 1:chp02lo1o4sc 1:chp02lo1o4sd 1:chp02lo1o4se
  1:chp02lo1o4sf 1:chp02lo1o4sg 1:chp02lo1x4e1 1:chp02lo1x4e2 2:ih212lo1o4s0 2:ih212lo1o4s1 2:ih212lo1o4s3
  2:ih212lo1o4s4 2:ih212lo1o4s5 2:ih212lo1o4s6 2:ih212lo1o4s8 2:ih212lo1o4s9 2:ih212lo1o4sa 2:ih212lo1o4sd
  2:ih212lo1o4sg 2:ih212lo1rqv0 21:o4s05te1 21:o4s0irl1 21:o4s1afc1 21:o4s3amf1 21:o4s4agm1 21:o4s5tau1 21:o4s58po2
  21:o4s6zde1 21:o4s7z2w1 21:o4s7xzo0 21:o4s7xzo1 21:o4s8dop1 21:o4s88130 21:o4s9lj11 103 21:o4sahpi1 21:o4sc7zj1
  21:o4sc3kc2 21:o4sd5h81 21:o4sek001 21:o4sext72 21:o4sfklj1 21:o4sf1ph0 21:o4sgbqh0 21:hgq1rm80 8:ih212lo1dav1
  8:ih212lo1m0y1 8:ih212lo19xi0 25:e6p0vah0 25:ndq0w0n1 49:obj1 49:erb1 1:chp02lo1o4s4mhw0
EQUIPPED.tool 1 2 4 6 1:tld1 12 13 4:kn80 18 19 20 1:tld1hb00 12:a710 32 1:tld1hb00mdy0
EQUIPPED.unsaddler 1 2 5
EQUIPPED.wateryprotection 1 2 4 12 2:cwk1
EQUIPPED.wax 1 2 4 2:0581 2:nhy1 2:fr51
EQUIPPED.weapon 1 2 4 5 1:chp0 1:t2u0 1:wr01 1:rcy0 1:w3u0 1:7tt0 1:8ip1 1:5k50 1:6lu1 1:cvt0 2:f601 1:cvt0s4s0
  1:cvt0s4s0jlj1 1:cvt0s4s0jlj1p350 1:cvt0s4s0jlj1erb0 1:cvt0s4s0jlj1fr00 1:cvt0s4s0jlj1p350i0l0
  1:cvt0s4s0jlj1erb0obj1 1:cvt0s4s0jlj1fr00kyi1
ERASE_PAPER.fn 1 3 4 5 8 1:ojm1 10 8:14z1 10:95s2 10:95s3 10:95s4
EXTEND_PLANK.fn 1 3 8
EXTINGUISH.fn 1 3 4 5 6 1:jl40 9 10 3:fvl0
FAN.fn 1 2 4 1:ojm1 2:o4y1 4:jl41 4:z7p0 4:z7p1 4:z7p2 4:z7p3 24 2:o4y1vwk1 2:o4y1vwk2
FEED.fn 1 4 8 1:ojm1 1:o4y1 4:ojm1 4:jfx0 4:mml1 4:ft41 4:ao71 13 14 8:jl41 8:isp1 8:x0q0 1:ojm1etj1 1:ojm1ik51
  4:ojm1t7t1 4:ojm1ao71 43 14:jl41 8:isp1ojm1 8:x0q0jba1 8:x0q0geg1 8:x0q0mea0 8:x0q0mdo0 8:x0q0mdo1 8:x0q0kqz1
  8:x0q08sc1 8:x0q0zyl1 8:x0q03ez1 8:x0q0zvg1 8:x0q06ix1 43:n7l0 14:jl41tu71 14:jl41wv51 14:jl41ch80 8:x0q0mdo08al1
  8:x0q0mdo0dea1 8:x0q0mdo17er1 8:x0q0mdo1dea1 8:x0q03ez17851 14:jl41ch80g1t0 8:x0q0mdo08al1yue1 8:x0q0mdo08al1dea1
  8:x0q0mdo17er1dea1 14:jl41ch80g1t0rqk1 14:jl41ch80g1t0qwo1 14:jl41ch80g1t0qwo2 14:jl41ch80g1t0se91
  14:jl41ch80g1t0pxz1 14:jl41ch80g1t0nqv1 14:jl41ch80g1t0xsm1 14:jl41ch80g1t0qwo1qgp1 14:jl41ch80g1t0qwo1wws1
  14:jl41ch80g1t0qwo1vji1 14:jl41ch80g1t0qwo2jm11 14:jl41ch80g1t0qwo2v0z1 14:jl41ch80g1t0qwo2vji1
  14:jl41ch80g1t0pxz1tr50 14:jl41ch80g1t0qwo1wws15mf1 14:jl41ch80g1t0qwo1wws15mf1vji1
FEED.strfn 1 3 1:ojm1
FEEDPLAYER.fn 1 3 4 8 9 11 17 9:sro0 11:9c71 11:9c71jeh1 11:9c71jeh1mml1 11:9c71jeh1ojm1 11:9c71jeh14g71
  11:9c71jeh1ft41 11:9c71jeh1l221 11:9c71jeh11j51 11:9c71jeh1w9h1 11:9c71jeh1eoa1 11:9c71jeh1jpr1 11:9c71jeh15tn1
  11:9c71jeh17vz1 11:9c71jeh1uck1 11:9c71jeh1d8p1 11:9c71jeh1l221pet1 11:9c71jeh1l221vlp1 11:9c71jeh1d8p1aul0
  11:9c71jeh1d8p1owx1 11:9c71jeh1d8p1gv51 11:9c71jeh1d8p1rd31 11:9c71jeh1l221pet12zz1 11:9c71jeh1l221pet11ew1
  11:9c71jeh1l221pet12ik0 11:9c71jeh1l221pet14te0
FEEDPLAYER.rangecheckfn 1 3 5
FERTILIZE.fn 1 2 4 6 7 1:ojm1 1:xuu1 1:jl40 1:pl11 1:pl12 1:pl13 10 16 4:xuu1 6:v051 6:nmu1 6:nmu2 22 23 7:srv1
  1:jl4050q1 44 4:xuu13ld0 4:xuu13wg1 6:nmu28em0 22:srd1 22:srd2 23:3ld0 23:8em1
FILL.fn 1 2 3 4 5 6 8 1:ojm1 1:0ni1 1:ues1 1:4ha1 1:3js1 13 16 3:yjr0 5:hs31 5:0ni1 27 8:fsg2 8:fsg3 13:ojm0
  3:yjr0g3e1
FILL_OCEAN.extra_arrive_dist 1 2 5 6 7 1:j580 10 11 12 2:9u50 2:9u52 2:lf20 2:ojm1 2:8ad1 2:1mi1 5:9u52 22 7:voc0
FILL_OCEAN.fn 1 2 3 4 5 6 8 1:ojm1 1:0ni1 1:ues1 1:4ha1 1:3js1 13 16 3:yjr0 5:hs31 5:0ni1 27 8:fsg2 8:fsg3 13:ojm0
  3:yjr0g3e1
FILL_OCEAN.stroverridefn 1
FISH.fn 1 2 5 1:ojm1
FISH_OCEAN.customarrivecheck 1 2 3 4 5 7 8 1:zmu0 1:zmu2 1:zmu3 1:9u52 1:9u53 1:6jb1 1:7iz1 9 10 11 12 2:zmu0 2:zmu2
  2:zmu3 2:9u50 2:9u52 2:9u53 13 14 15 16 3:zmu0 3:zmu3 3:9u50 3:9u53 3:q5w1 3:og90 17 18 20 4:zmu2 4:9u52 4:x420 21
  22 23 24 5:9u50 5:9u52 5:q5w0 5:r4e1 5:wes1 25 28 7:zmu0 7:zmu3 7:9u52 8:zmu0 8:zmu2 8:9u52 8:qzf1 35 1:zmu09u52
  1:zmu0kiq1 37 1:zmu2zzn0 1:zmu2c7a1 1:zmu2nxk1 43 1:zmu39u52 1:zmu3h600 1:zmu3zld1 1:zmu33vu1 1:9u52q5w0 49 50 51 58
  64 9:zmu0 9:zmu2 68 70 11:9u50 11:q5w1 11:5sy1 12:cnx1 77 2:zmu0gys1 2:zmu29u50 2:zmu39u50 2:zmu3e4f1 13:q5w0
  13:m3m1 15:zmu3 15:55m1 118 3:zmu3boz1 17:czi1 18:zmu3 18:3k91 20:70u1 4:zmu2uuw1 163 22:vby1 5:9u522va1 50:zmu3
  70:boz1
FISH_OCEAN.fn 1
FLIP_DECK.fn 1 2 3 1:ojm1 2:c381
GIVE.fn 1 2 3 4 5 1:ojm1 1:jl40 9 11 2:l9h1 3:n8q0 3:drk0 3:jfx1 3:phl0 3:a7h0 18 4:jfx0 4:jjc1 4:l261 4:l262 4:l264
  5:u4g0 1:jl40drk0 1:jl40jnh1 1:jl40jnh2 1:jl40jnh3 1:jl40jnh4 11:n8q0 3:n8q03uj1 3:n8q0ryk0 3:jfx1r7l0 3:phl08sa0
  3:phl0h0v1 3:phl0c450 4:jfx08sa0 4:jfx01ii0 4:jjc1jl51 4:jjc1dq11 4:jjc1dq12 4:jjc1dq13 4:jjc1dq14 81 123
  3:jfx1r7l05q31 3:jfx1r7l05q32 3:jfx1r7l05q33 3:jfx1r7l05q34 3:phl08sa0osm0 4:jjc1jl51urh1 4:jjc1jl51uyn1
  4:jjc1jl51uyn2 4:jjc1jl51uyn3 4:jjc1jl51uyn4 4:jjc1jl51urh17nx0 4:jjc1jl51urh17nx0or91 4:jjc1jl51urh17nx0or92
  4:jjc1jl51urh17nx0or93 4:jjc1jl51urh17nx0or94
GIVE.rangecheckfn 1 3 5
GIVE.strfn 1 3 7 8 13 7:lgc0
GIVE.stroverridefn 1 3 4 5 6 1:jl40 10 3:ojm1 6:0pm1 6:rnv0 6:rnv0mkre 6:rnv0mkre22i0 6:rnv0mkre22i2
GIVEALLTOPLAYER.fn 1 2 3 4 5 7 1:ojm1 1:jl40 9 2:l9h1 3:n8q0 5:u4g0 7:osm1 7:osm2 3:n8q03uj1 3:n8q0ekd0 3:n8q0ryk0 51
  60 3:n8q0ryk09y91
GIVEALLTOPLAYER.rangecheckfn 1 3 5
GIVETOPLAYER.fn 1 2 3 4 5 7 1:ojm1 1:jl40 9 2:l9h1 3:n8q0 3:8sa0 22 5:u4g0 7:ytw2 40 3:n8q03uj1 3:n8q0ekd0 3:n8q0ryk0
  3:n8q0ryk09y91
GIVETOPLAYER.rangecheckfn 1 3 5
GIVE_TACKLESKETCH.fn 1 3 4 5 7 1:ojm1 10 11 4:p131 4:b400 4:1s41
GOHOME.fn 1 2 3 4 5 1:l2i1 1:kq30 16 3:l2i1 3:02b0 3:6zg1 3:s3m2 3:s3m4 20 4:l2i1 4:ul94 3:6zg1jx41 3:6zg1dvb1
  3:6zg1dvb2 3:6zg1dvb3
GRAVEDIG.fn 1 3 5 7 8 3:ojm1 3:4p61 3:3e41 3:3e44 13 5:ojm1 3:ojm1o8h3 3:ojm1o8h4
HAIRBALL.fn 1 1:ekk8
HALLOWEENMOONMUTATE.fn 1 3 5 7 1:ojm1 1:jl40 12 3:dlz0
HAMMER.fn 1 3 8 10 3:74k1 3:9ii0 16 8:1qr0 10:ojm1 3:9ii0ojm1 3:9ii0o4y1 29 16:ojm1 16:o4y1 8:1qr0ojm1 8:1qr0bih1
  8:1qr02sz1 8:1qr0in60 10:ojm11lq1 10:ojm12sz1 10:ojm1gg11 10:ojm1q731 10:ojm13m51 3:9ii0ojm11lq1 3:9ii0ojm12sz0
  3:9ii0ojm16910 3:9ii0ojm16911 3:9ii0ojm1q731 3:9ii0o4y1jdm1 29:ojm1 29:7zz1 16:o4y19k11 8:1qr0ojm11lq1
  8:1qr0bih11lq1 79 10:ojm11lq12sz1 10:ojm11lq16911 3:9ii0ojm11lq1j510 8:1qr0bih11lq1jdm1 8:1qr0bih11lq1jdm2 79:w9m0
  79:w9m1
HAMMER.validfn 1 3 8 10 3:74k1 3:9ii0 16 10:ojm1
HARVEST.fn 1 3 4 5 6 8 9 11 12 4:nme0 4:nme1 4:nme2 4:nme3 6:jlu2 6:jlu3 6:jlu4 8:57x1 8:fyv1 8:fyv2 8:fyv3 8:fyv4
  8:57x1ey61 8:57x1ojm1 8:57x1d330 8:57x1yqs1 8:57x1kul1 8:57x1s1k2 8:57x1w9h0 8:57x1d330v661 8:57x1d330w9h0
  8:57x1yqs1uqn1 8:57x1yqs141n1 8:57x1yqs141n2 8:57x1yqs141n3 8:57x1yqs141n4 8:57x1w9h0s1k1 8:57x1w9h0s1k3
HARVEST.strfn 1 3 4 7 1:jl40
HAUNT.fn 1 3 4 8 18 8:ej50 18:gys1 8:ej50zy11 18:gys1zy11
HAUNT.rangecheckfn 1 3 5
HEAL.extra_arrive_dist 1 2 3 5 6
HEAL.fn 1 2 3 4 5 6 8 1:ojm1 1:jo50 2:bn61 3:f7k1 3:kno1 3:kno2 3:kno3 3:kno4 24 5:9c71 6:l711 6:l712 6:l714
  1:jo50n4f1 1:jo50n4f2 1:jo50n4f3 1:jo50n4f4 24:6pf1 24:6pf2 24:6pf3 24:6pf4
HEAL.strfn 1 2 3 5 7 8 1:1031 9 2:1031
HERD_FOLLOWERS.fn 1 2 7 1:ojm1
HIDEANSEEK_FIND.fn 1 3 5 1:ojm1 1:ir31
HITCH.fn 1 3 5 3:6yb1
HITCHUP.fn 1 3 4 5 6 1:jl40 9 11 12 3:y801 3:qnf1 14 16 4:y800 4:4qi1 4:fk30 4:fk31 4:fk33 4:fk35 4:fk37 4:f5z1 22
  6:u671 6:wnn0 6:wnn5 6:wnn6 6:mhh1
INCINERATE.fn 1 3 4 6 3:7fv1 3:7fv3 3:7fv4
INSTALL.fn 1 3 4 5 7 8 1:ojm1 1:jl40 3:6ha1 3:j731 5:rna1
INTERACT_WITH.fn 1 3 4 5 8 4:mhh1
INTERACT_WITH.strfn 1 3 5
INTERACT_WITH.theme_music_fn 1 3 5
INVENTORY.boatmagnetbeacon 1 2 3
INVENTORY.book 1 2
INVENTORY.bundlemaker 1 2 1:7kt1 1:3zh1
INVENTORY.channelcastable 1 2 4 7 2:c4z1
INVENTORY.container 1 2 3 5 1:sug0 11 13 1:sug07kt1 11:mrq1
INVENTORY.containerinstallableitem 1 2 3 8
INVENTORY.deckcontainer 1 2
INVENTORY.deployable 1 2 3 2:gl21 3:ev31 3:0uu0 2:gl21m0y0 2:gl21m0y0lfn1 2:gl21m0y0ov40
INVENTORY.edible 1 2 3 4 8 1:wr01 1:7kt1 1:3zh1 1:isb0 1:ooe1 9 10 11 12 2:m0y0 13 17 19 20 4:7kt1 23 11:mrq1
INVENTORY.equippable 1 2 7 8 1:whe0 1:m0y1 1:rux1 1:9dj1
INVENTORY.fan 1 2
INVENTORY.fertilizer 1 2 4 5 2:izz1
INVENTORY.fertilizerresearchable 1 2 3 1:fnq0 1:m0y1 1:mbi0 1:1ao0 10 12 19 1:mbi0v1d7 1:mbi0cqc1 1:mbi06mx1
  1:mbi0hpz0 10:v1d7 10:v1d8 10:ncs1 12:ncs1 12:iwc0 19:v1d7 19:hpz0 10:ncs1cqc1 10:ncs1ess1
INVENTORY.followerherder 1 2
INVENTORY.ghostlyelixir 1 2 3
INVENTORY.healer 1 2 4 5
INVENTORY.health 1 2 3 4
INVENTORY.inspectable 1 2 3 1:fnq0
INVENTORY.instrument 1 2
INVENTORY.machine 1 2 4 2:bad1 4:cq00 2:bad1pe21 4:cq00ev31 4:cq003860 4:cq00ict0 4:cq00fnb0 2:bad1pe21ev31
  2:bad1pe21ict1 4:cq003860ooe1 4:cq00ict0md91
INVENTORY.magiciantool 1 2 4 8 10 2:mrq1 10:mrq1 2:mrq1chp1
INVENTORY.maprecorder 1 2
INVENTORY.mapspotrevealer 1 2
INVENTORY.maxhealer 1 2 4
INVENTORY.mightydumbbell 1 2 3 8 11
INVENTORY.murderable 1 2
INVENTORY.oceanfishingtackle 1 2 6 1:3b31 1:reu1 1:v8d0 6:atc1 20
INVENTORY.plantresearchable 1 2 3 1:fnq0 1:m0y1 1:mbi0 1:1ao0 10 12 19 1:mbi0v1d7 1:mbi0cqc1 1:mbi06mx1 1:mbi0hpz0
  10:v1d7 10:v1d8 10:ncs1 12:ncs1 12:iwc0 19:v1d7 19:hpz0 10:ncs1cqc1 10:ncs1ess1
INVENTORY.playerfloater 1 2 8
INVENTORY.playingcard 1 2
INVENTORY.pocketwatch 1 2 6 1:uzn0 2:u5d1 2:wr01 2:pt31
INVENTORY.reloaditem 1 2 6 1:3b31 1:reu1 1:v8d0 6:atc1
INVENTORY.remoteteleporter 1 2 3 1:ooe1
INVENTORY.repellent 1 2
INVENTORY.scrapbookable 1 2
INVENTORY.shaver 1 2 8 10 2:m0y0 8:7kt1 8:wr01
INVENTORY.simplebook 1 2
INVENTORY.singable 1 2 4 9 2:dc61 19 9:dc61 9:o6t1 2:dc612ai1 2:dc61ryj1 2:dc61y2q1 2:dc615xh1 19:f1a0 2:dc61ryj1y2q1
  2:dc61ryj1sav1
INVENTORY.sleepingbag 1 2 8 2:fqg1 16 2:fqg1ysr1
INVENTORY.slingshotmodder 1 2 4 5 1:1o30 9 4:1o30 1:1o30ib6b
INVENTORY.soul 1 2
INVENTORY.spellbook 1 2 4 5 6 7 6:7kt1 6:7kt1pe20 6:7kt1ev31 6:7kt10uu0
INVENTORY.spellcaster 1 2 3 4 5 8 1:yhe0 2:wr01 20
INVENTORY.summoningitem 1 2 4 10
INVENTORY.talkable 1 2 5
INVENTORY.teacher 1 2 1:1x01
INVENTORY.teleporter 1 2 6 1:w4t0
INVENTORY.toggleableitem 1 2 8
INVENTORY.unwrappable 1 2 1:7kt1 1:3zh1 9
INVENTORY.upgrademodule 1 2 4 8
INVENTORY.upgrademoduleremover 1 2 4 1:lrz0
INVENTORY.useableitem 1 2 3 7 1:ooe1 1:z1x0 1:z1x0xr90
INVENTORY.useabletargeteditem 1 2 1:qzt0
INVENTORY.yotb_skinunlocker 1 2
INVESTIGATE.fn 1 2 5 8
ISVALID.lunarhailbuildup 1 2 3 4 7
ISVALID.pickable 1 2 2:ues3 2:ues3ie31 2:ues3e7g1 2:ues3e7g152k0 2:ues3e7g1gj41 2:ues3e7g1gj41g151
ISVALID.workable 1 2 3 4 1:ues0 1:ues2 1:ues3 1:chp0 10 12 2:ues2 2:ues3 3:ues2 3:ues3
JOIN.fn 1
JOUST.fn 1 3 1:ojm1 1:4ie1 1:o4y1 22
JUMPIN.fn 1 2 4 5 2:jl40 4:wxi0
JUMPIN.strfn 1 2
JUMPIN_MAP.fn 1 2 4 5 2:jl40 4:o4s9 4:wxi0 2:jl40o4s9 4:o4s9f8z0 4:o4s9y8g1 4:o4s9dgj1 4:o4s9aqe1 4:o4s969k1
  4:o4s95jx0 4:o4s9f8z05jx0 4:o4s95jx00ni0 4:o4s95jx098q1 4:o4s95jx00ni0ygi1 4:o4s95jx00ni0gsd0 4:o4s95jx00ni03gy0
  4:o4s95jx098q1nwzf 4:o4s95jx00ni0gsd0qa91 4:o4s95jx00ni03gy0tb50 4:o4s95jx098q1nwzf0ni0 4:o4s95jx098q1nwzf0ni0ar10
  4:o4s95jx098q1nwzf0ni0ar1010x1 4:o4s95jx098q1nwzf0ni0ar1082b1 4:o4s95jx098q1nwzf0ni0ar10onh1
JUMPIN_MAP.stroverridefn 1
LAYEGG.fn 1 3 9 3:i101 18 3:i101t9t1 3:i101t9t2 3:i101t9t4
LEAVE_GYM.fn 1 4 8 1:wnh1
LIFT_DUMBBELL.fn 1 4 1:ojm1 1:o4y1 4:ubt1
LIFT_GYM_FAIL.fn 1
LIFT_GYM_FAIL.pre_action_cb 1 2 3 4
LIFT_GYM_SUCCEED.fn 1
LIFT_GYM_SUCCEED.pre_action_cb 1 3 4
LIFT_GYM_SUCCEED_PERFECT.fn 1
LIFT_GYM_SUCCEED_PERFECT.pre_action_cb 1 3 4
LIGHT.fn 1 3 1:ojm1 1:ru41
LOOKAT.fn 1 2 3 5 8 1:ojm1 1:q731 1:flv0 1:aio1 1:mhh1 1:clm1 2:ojm1 13 14 3:ojm1 19 5:w6j1 1:ojm1w9h1 1:ojm1jl40
  1:ojm10ni1 1:ojm12lp0 31 2:ojm17bc1 2:ojm1kh01 2:ojm1fmk1 2:ojm1bxc1 2:ojm1bxc2 2:ojm1bxc3 13:jtq0 59 3:ojm1flv0
  31:mhh1 2:ojm17bc1os61 2:ojm17bc1vxx1
LOOKAT.strfn 1 3 4 8 1:ojm1 9 3:ojm1 15 19 1:ojm10ni1 15:0ni1
LOWER_ANCHOR.fn 1 3 5 8 1:jl40 3:0f91 3:0f93
LOWER_SAIL.fn 1
LOWER_SAIL.stroverridefn 1
LOWER_SAIL_BOOST.fn 1 3 4 5 6 7 3:6oo0 17
LOWER_SAIL_BOOST.stroverridefn 1 2
LOWER_SAIL_FAIL.fn 1
LOWER_SAIL_FAIL.stroverridefn 1 2
MAKEBALLOON.fn 1 3 5 6 1:ojm1 1:qaj1 1:zmu0 1:zmu3
MAKEMOLEHILL.fn 1 8 1:ekk6 1:ekk7 11 1:ekk6gpf1 11:nbh1
MANUALEXTINGUISH.fn 1 2 3 7 1:ojm1 11
MARK.fn 1 3 4 5 8 11 3:cxu1 20 8:cxu1 20:3to3
MARK.strfn 1 3 5 7
MIGRATE.fn 1 3 5 9 5:w401 5:w403
MINE.fn 1 3 8 10 3:74k1 3:9ii0 16 8:1qr0 10:ojm1 3:9ii0ojm1 3:9ii0o4y1 29 16:ojm1 16:o4y1 8:1qr0ojm1 8:1qr0bih1
  8:1qr02sz1 8:1qr0tkm1 8:1qr0cy90 10:ojm11lq1 10:ojm12sz1 10:ojm1gg11 10:ojm1q731 10:ojm13m51 3:9ii0ojm11lq1
  3:9ii0ojm16910 3:9ii0ojm16911 3:9ii0ojm1q731 3:9ii0o4y12sz0 3:9ii0o4y1jdm1 16:ojm1pys0 8:1qr0ojm11lq1 8:1qr0ojm1gg11
  8:1qr0bih11lq1 79 10:ojm11lq12sz1 10:ojm11lq16911 3:9ii0ojm11lq1j510 8:1qr0bih11lq1jdm1 8:1qr0bih11lq1jdm2 79:w9m0
  79:w9m1
MINE.validfn 1 3 8 10 3:74k1 3:9ii0 16 10:ojm1
MODSLINGSHOT.fn 1 3 5 7 1:ojm1 1:7bc1 1:uoz1 1:8pi1 1:8pi2 1:8pi3 1:8pi4 3:v9b0 7:q930 27 28 45 7:q930s1i0 7:q9302uf1
  7:q930fmj1 7:q9307zu1 7:q9307zu2 7:q9307zu3 7:q9307zu4 27:mvk1 27:k8g1 27:k8g3 27:k8g4 7:q930fmj1eoa1
MOLEPEEK.fn 1
MOUNT.fn 1 3 4 5 7 8 1:jl40 9 11 12 3:v7o1 3:upz1 3:bhj1 14 17 9:7v81 3:bhj1xuu1 9:7v81xlh1 9:7v81pif0 9:7v81pif0sai1
MOUNT_PLANK.fn 1 3 4 8 3:y5x1 3:y5x2 3:y5x4
MURDER.fn 1 2 3 4 5 6 8 1:ojm1 1:imh1 1:7321 1:zxy2 1:2fc1 1:2fc2 1:egm1 1:ngt0 9 2:zmu0 2:zmu3 2:imh1 2:w9h1 2:ohr1
  13 14 17 19 20 4:roc1 4:2sr1 4:wta1 4:16n0 4:16n1 4:18v1 4:f9n1 4:aec1 4:vdk0 6:imh1 6:7321 6:mkz0 6:0581 29 8:wta1
  37 40 1:imh12sr2 45 1:ngt0zmu0 75 2:imh1jhm1 2:imh1aec1 89 19:mdo1 19:mdo2 19:dac0 19:zvg0 19:zyl1 19:8sa1 113
  4:2sr1zmu3 4:2sr1aec1 29:ojm1 40:ojm1 89:x0q0 19:dac0xgv2 113:mdo1 29:ojm1mdo1 40:ojm1upz1 40:ojm1zmu2 40:ojm1zmu3
MUTATE.fn 1 3 5 7 13 5:oh12 5:oh13
MUTATE.stroverridefn 1 3 6 9
MUTATE_SPIDER.fn 1 2 3 5 7 1:ojm1
NABBAG.fn 1 2 5 1:ojm1 2:o4y1 2:o4y1buw1 2:o4y1buw2 2:o4y1buw3 2:o4y1buw4
NET.fn 1 3 8 10 11 3:74k1 3:9ii0 10:upz1 10:ojm1 10:fyk1 10:q2f1 10:cbq1
NET.rangecheckfn 1 3 5
NUZZLE.fn 1 3
OCEAN_FISHING_CAST.customarrivecheck 1 2 3 4 5 7 8 1:zmu0 1:zmu2 1:zmu3 1:9u52 1:9u53 1:6jb1 1:7iz1 9 10 11 12 2:zmu0
  2:zmu2 2:zmu3 2:9u50 2:9u52 2:9u53 13 14 15 16 3:zmu0 3:zmu3 3:9u53 3:q5w1 3:2ws0 17 18 4:zmu2 4:zmu3 4:9u50 4:9u52
  4:9u53 4:q5w1 4:yhu0 4:bmq0 22 23 5:zmu2 5:9u50 5:9u51 5:9u52 5:q5w0 5:5ta1 5:dik1 26 7:zmu0 7:zmu2 7:zmu3 7:9u52
  7:9u53 7:q5w0 7:m510 7:8uv1 31 1:zmu2q5w0 1:zmu2vc70 1:zmu2r5t1 1:zmu2ja41 41 43 1:zmu39u52 1:zmu379d1 1:zmu3v6a1
  1:9u52smz1 50 1:9u53q5w0 10:zmu3 70 72 11:9u50 11:ev61 2:zmu09u50 2:zmu09u53 84 2:zmu39u50 2:9u50zel1 13:lac1
  13:ah21 105 15:zmu3 118 3:zmu0l901 3:zmu39u50 3:zmu3d681 18:zmu3 18:q5w1 4:zmu29u50 4:zmu3dkj1 4:9u50q5w1 4:9u52q5w1
  22:73q1 5:zmu2bqj1 5:5ta1bvs1 1:zmu2q5w09u53 11:9u50raa1 84:zmu3
OCEAN_FISHING_CAST.fn 1 3 4 7 8 1:ojm1 1:0ni1 1:8pr1 1:j7w3 9 3:ojm1 3:eiu1 3:eiu3 13 14 4:q5s3 4:c4f1 4:c4f3 19
  8:yz01 8:yz03 1:ojm17bc1 9:wrm3 3:ojm1j8o0 13:q5s1 13:q5s2
OCEAN_FISHING_CATCH.fn 1 5 1:ojm1 1:8pr1 5:ojm1 14 1:ojm1j8o1
OCEAN_FISHING_POND.fn 1 3 4
OCEAN_FISHING_REEL.fn 1 1:ojm1 1:8pr1 1:6kn1 1:6kn2 1:6kn3 1:6kn4 1:ojm1w9h1 1:ojm17bc1 1:ojm1j8o1 1:ojm1txk1
  1:ojm1txk2 1:ojm1txk3 1:ojm1txk4
OCEAN_FISHING_REEL.strfn 1 3 7 8 1:ojm1 9 3:ojm1 1:ojm13b31 1:ojm1ynp0 1:ojm1ynp0c5h1
OCEAN_FISHING_STOP.fn 1 5 1:ojm1 1:8pr1 5:ojm1 14 1:ojm1j8o1
OCEAN_TOSS.customarrivecheck 1 2 3 4 5 7 8 1:zmu0 1:zmu2 1:zmu3 1:9u52 1:9u53 1:6jb1 1:7iz1 9 10 11 12 2:zmu0 2:zmu2
  2:zmu3 2:9u50 2:9u52 2:9u53 13 14 15 16 3:zmu0 3:zmu3 3:9u53 3:q5w1 3:2ws0 17 18 4:zmu2 4:zmu3 4:9u50 4:9u52 4:9u53
  4:q5w1 4:yhu0 4:bmq0 22 23 5:zmu2 5:9u50 5:9u51 5:9u52 5:q5w0 5:5ta1 5:dik1 26 7:zmu0 7:zmu2 7:zmu3 7:9u52 7:9u53
  7:q5w0 7:m510 7:8uv1 31 1:zmu2q5w0 1:zmu2vc70 1:zmu2r5t1 1:zmu2ja41 41 43 1:zmu39u52 1:zmu379d1 1:zmu3v6a1
  1:9u52smz1 50 1:9u53q5w0 10:zmu3 70 72 11:9u50 11:ev61 2:zmu09u50 2:zmu09u53 84 2:zmu39u50 2:9u50zel1 13:lac1
  13:ah21 105 15:zmu3 118 3:zmu0l901 3:zmu39u50 3:zmu3d681 18:zmu3 18:q5w1 4:zmu29u50 4:zmu3dkj1 4:9u50q5w1 4:9u52q5w1
  22:73q1 5:zmu2bqj1 5:5ta1bvs1 1:zmu2q5w09u53 11:9u50raa1 84:zmu3
OCEAN_TOSS.fn 1 4 8 1:ojm1 1:o4y1 4:mqs1 4:mpz1 4:gn70 1:o4y1jl40 1:o4y1yuu1 1:o4y1qil1 25 4:gn70q5s0
OCEAN_TRAWLER_FIX.fn 1 3 4 8 3:mhh1
OCEAN_TRAWLER_LOWER.fn 1 3 8
OCEAN_TRAWLER_RAISE.fn 1 3 8
OPEN_CRAFTING.fn 1 3 4 1:k271 1:k272 1:k273 1:k274 10 3:8521 3:8522 3:8524
OPEN_CRAFTING.strfn 1 3 4 6 7 8 1:jl40 9 10 11 3:o4s0 3:o4s1 3:o4s2 3:o4s3 3:o4s4 3:o4s5 3:o4s9 3:o4sa 3:o4sb 3:o4sc
  3:o4se 3:o4sf 3:o4sg 3:o9l0 14 4:o4s0 4:o4s1 4:o4s3 4:o4s4 4:o4s6 4:o4s8 4:o4sc 4:o4se 4:o4sg 4:4s01 4:r901 18
  6:o4s4 6:o4s7 6:o4s9 6:o4sb 23 7:o4s5 7:o4sa 27 8:o4s2 8:o4sb 8:o4se 8:o4sf 1:jl40o4sc 35 50
PEEKBUNDLE.fn 1 3 5 6 7 8 6:jb11 8:5zp1 30 6:jb1113f1 8:5zp1ojm1 8:5zp1w9h0 8:5zp112m1 8:5zp112m2 8:5zp112m3
PERFORM.fn 1 3 5 6 7 3:sjy2 3:sjy3 3:sjy4
PET.fn 1 3 4 1:jl40 12 3:6df1
PICK.extra_arrive_dist 1 2 3 4 5 6 7 8 1:j580 9 11 12 2:jl40 2:9u50 2:9u52 2:lf20 3:j580 3:8mb0 31
PICK.fn 1 3 6 9 10 6:qdq1 19 10:ibh2 10:ibh4
PICK.rangecheckfn 1 3 4 5 6 9 3:8mb0 3:uyw0
PICK.strfn 1 3 4 7 3:7q60
PICK.theme_music_fn 1 3 5
PICK.validfn 1 3 4 5 9 3:qdq1
PICKUP.extra_arrive_dist 1 2 5 6 7 1:j580 11 12 2:9u50 2:9u52 2:lf20 5:9u52 7:voc0
PICKUP.fn 1 3 5 6 7 1:jl40 3:x0q0 16 20 6:uk71 7:fvl1 7:kul1 7:1wz0 7:d331 26 1:jl40ldd1 1:jl40zov1 1:jl40vq41
  1:jl40i411 1:jl40nc10 1:jl40s2z0 1:jl408sa1 1:jl40p0w1 1:jl408tr0 1:jl40oyp0 1:jl40nwc1 1:jl40fxc1 1:jl40dvh0
  1:jl40q5s0 1:jl40q5s1 1:jl40q5s2 3:x0q029t0 7:d331zov1 26:p021 26:eiy1 26:y1m0 1:jl40zov1wd01 73 1:jl40s2z0aff1
  1:jl40s2z0b3u0 1:jl40oyp0dvh0 1:jl40fxc1sch1 1:jl40fxc10zb1 1:jl40fxc1k111 1:jl40dvh03q01 7:d331zov1oyp1
  7:d331zov1fxc1 7:d331zov1d8a1 7:d331zov1sla1 26:eiy17xx1 7:d331zov1fxc1wll1 7:d331zov1fxc1kso1
PICKUP.strfn 1 3 5
PLANT.fn 1 3 4 5 6 1:ojm1 3:ojm1 13 4:ojm1 4:srv0 4:xbq0 6:srv1 6:uk11 13:5ss1 4:ojm1xbq0 6:srv1ojm1 6:uk11ehu0
  4:ojm1xbq0fvl0 4:ojm1xbq0fvl0fdo0
PLANT.strfn 1 3 4
PLANTREGISTRY_RESEARCH.fn 1 3 4 8 1:ojm1 1:o4y1 3:ojm1 4:jl41 4:u5i0 19 8:80d1 8:yb51 8:mhh1 8:w6j0 24 1:o4y1clm1
  4:u5i0mhh1 24:yu91 24:clm1 1:o4y1clm1qzl0
PLANTREGISTRY_RESEARCH_FAIL.fn 1 3 4 1:ojm1 1:o4y1 3:ojm1 13 4:jl41
PLANTSOIL.fn 1 3 4 5 6 1:ojm1 4:tm80 6:s1f1 4:tm80pci1
PLANTWEED.fn 1 2 3 4 8 1:ojm1 2:teb1 3:teb1
PLAY.fn 1 2 4 5 1:ojm1 1:j742 1:j743
PLAY.strfn 1 2 3 6 1:ojm1 3:lh91
POINT.aoespell 1 2 3 4 5 1:chp0 2:iy71 2:xru1 2:zio1 2:fhr1 2:b8m1 2:lx21 2:mf21 2:2ap1 14 18 4:7kt1 2:xru1wr01 44
  2:lx215ep1 2:mf21wr01 2:mf21yv11 14:pts0 14:pts1 14:xru0 14:8zs0 18:wr01 2:xru1wr01pts0 44:fhr1 44:ajj1
  2:mf21wr01lx21 14:xru0b8m1 44:fhr1pts0 44:fhr1pts1 2:mf21wr01lx21b8m1
POINT.blinkstaff 1 2 3 4 5 8 1:chp0 12 2:pts0 2:pts1 2:nxj1 13 18 20 4:0v51 25 27 1:chp0pts2 1:chp04n50 12:pts1
  12:zmu0 12:zmu3 12:4th1 2:nxj1y1q1 13:pts1 13:zmu0 13:zmu3 13:ha90 18:zmu1 18:zmu2 18:zmu3 18:z2e0 4:0v51zmu3
  25:pts1 1:chp0pts2jrn0 12:zmu0myc0 12:zmu30hu0 13:pts1zmu3
POINT.complexprojectile 1 2 3 4 5 1:chp0 12 2:pts0 2:pts1 2:9ty0 16 18 4:0v51 27 1:chp00580 32 12:b7n1 12:ooe1
  2:pts09ty0 2:pts19ty0 16:pts1 18:7rm0 4:0v51lvu0 4:0v514l70
POINT.deployable 1 2 3 4 5 8 1:chp0 12 2:v1d4 2:v1d5 2:v1d6 2:fmk1 2:l741 2:p451 2:6lm1 2:cjn1 3:chp0 18 4:v1d4 4:v1d5
  4:v1d6 4:pts1 4:pts2 4:cjn1 5:chp0 1:chp0pts1 1:chp05yo0 35 12:l741 12:6f50 38 2:v1d4l741 2:v1d4p451 42 2:v1d5l741
  2:v1d5p451 2:v1d6l741 2:v1d6p451 2:fmk1cjn1 2:l7416lm1 60 2:p451cjn1 65 110 2:fmk1cjn1b7n1
POINT.farmtiller 1 2 3 4 5 8 1:chp0 12 2:pts1 2:0491 18
POINT.fillable 1 2 3 4 5 1:8290 9 2:pa41
POINT.fishingnet 1 2 3 4 5 1:chp0 12 2:pts1 2:zmu2 2:pa41 13 16 20 21 22 12:l3f1 35 37
POINT.fishingrod 1 2 3 4 5 1:chp0 12 2:pts1 2:zmu2 2:pa41 13 16 20 21 22 12:l3f1 35 37
POINT.inventoryitem 1 2 3 4 5 6 1:ev31 3:ooe1 3:lvu1 6:lfn1
POINT.joustsource 1 2 3 4 5 8 1:chp0 12 2:wr01 13 18 20 1:chp0pts2
POINT.oar 1 2 3 4 5 6 7 8 10 12 2:v1d2 2:jl40 2:8lm1 2:fmk1 2:mrq1 2:zmf1 13 14 3:chp0 3:zmu0 3:zmu2 3:zmu3 3:ksw1 17
  20 4:zmu1 4:zmu2 4:y1q1 22 23 25 6:chp0 7:zmu3 35 8:zmu3 12:jl41 12:zmu1 12:zmu3 2:v1d2jl40 2:mrq1pts0 2:mrq1y1q1
  2:mrq1g9a1 65 2:zmf1zmu0 2:zmf1zmu2 2:zmf1zmu3 2:zmf1kd60 2:zmf1n5h0 2:zmf1n5h2 2:zmf1tpq1 2:zmf1tpq2 2:zmf1hpz1
  2:zmf1h6q1 13:zmu3 79 110 25:8lm0 6:chp0zmu0 6:chp0mrq1 6:chp0tpq1 6:chp0tpq2 6:chp0tpq3 6:chp0gm30 6:chp0xob1 136
  35:v6n1 8:zmu3mrq1 8:zmu3zmf1 12:jl41mrq1 12:jl41zmu0 12:jl41tpq1 12:jl41hpz1 12:jl41eo60 12:jl41g2w1 12:zmu1tpq2
  12:zmu1hpz1 12:zmu12q41 12:zmu3tpq1 12:zmu36jb1 2:mrq1pts0tm31 65:zmu2 65:zmu3 65:tpq1 65:tpq2 65:cv00
  2:zmf1zmu0hpz1 185 2:zmf1zmu3tpq1 2:zmf1zmu3hpz1 2:zmf1hpz1tpq3 2:zmf1hpz1gw01 2:zmf1h6q12zy1 79:v1d2 79:zmu0
  110:tpq2 25:8lm0zmu0 25:8lm0zmu3 25:8lm0rb41 6:chp0zmu0tpq1 6:chp0zmu0tpq2 6:chp0zmu0ff91 6:chp0mrq1v1d2
  6:chp0mrq1z8i0 6:chp0tpq1g551 6:chp0tpq31cp1 136:zmu0 136:tpq0 35:v6n1v1d2 35:v6n1jl41 8:zmu3mrq1v1d2 8:zmu3zmf1zmu0
  8:zmu3zmf1hpz1 8:zmu3zmf19v11 12:jl41mrq1n5h3 12:jl41zmu0tpq1 12:jl41zmu093h1 12:jl41tpq1aun1 12:zmu3tpq1hpz1
  12:zmu3tpq1gof1 65:zmu2x3z1 65:zmu3b7f1 65:tpq1hpz1 65:tpq2yq61 185:mrq1 2:zmf1zmu3tpq1hpz1 2:zmf1zmu3hpz157v1
  79:v1d2zmu0 25:8lm0zmu0tpq3 25:8lm0zmu0gn71 25:8lm0zmu33o31 25:8lm0rb41de81 6:chp0zmu0tpq12z21 6:chp0tpq1g551in31
  8:zmu3zmf1zmu0tpq1 8:zmu3zmf19v11k9z1 12:jl41zmu093h1ytx1 12:jl41tpq1aun110d1 12:zmu3tpq1hpz1tef1
  2:zmf1zmu3hpz157v1o271
POINT.oceanfishingrod 1 2 3 4 5 1:chp0 2:vaa1 2:pz81 16 4:pz81 4:mt30 26 1:chp0pz81 1:chp08i01 2:pz81pts1 2:pz81zmu2
  2:pz81pa41 16:pts1 4:pz81zmu2 50 1:chp0pz81zmu2 2:pz81zmu2pa41 2:pz81pa41l3f1 16:pts1zmu2 16:pts1a3v1
POINT.oceanthrowable 1 2 3 4 5 1:chp0 12 2:pts1 2:zmu2 2:pa41 13 16 20 21 22 12:l3f1 35 37
POINT.quagmire_tiller 1 2 3 4 5 1:chp0 12 2:pts1 2:frd1 18
POINT.spellcaster 1 2 3 4 5 8 1:chp0 12 2:pts0 2:pts1 2:9f71 2:q0d1 2:pyu0 14 3:chp0 20 21 5:chp0 25 8:pts2 8:q0d1
  8:0v51 1:chp0pts1 1:chp0pts2 1:chp07lx0 2:pts0q0d1 2:pts19f71 2:pts1q0d1 2:q0d1pk81 8:0v51l6d1 98 1:chp07lx0wr01
  1:chp07lx0m0y1
POINT.terraformer 1 2 3 4 5 1:chp0 12 2:pts0 2:pts1 2:a8n1 2:yv11 3:chp0 4:pts1 21 1:chp0pts1
POINT.wateryprotection 1 2 3 4 5 1:chp0 12 2:pts1 2:w2y1 18
POLLINATE.fn 1 3 5 1:m6o1 1:m6o2 1:m6o3 1:m6o4 3:ht50 5:mek1 5:mek2 5:mek3
POUNCECAPTURE.fn 1 3 8 1:ojm1 1:o4y1 8:vk50 8:vk51 8:vk53 8:vk54
POUNCECAPTURE.rangecheckfn 1 3 6
POUR_WATER.extra_arrive_dist 1 2
POUR_WATER.fn 1 3 8 1:ojm1 3:o4y1 8:8770 8:8772 8:jl41 8:bk11 8:1cd1 8:8770na11 8:jl410ni0
POUR_WATER.show_tile_placer_fn 1 3 4 5 7 8 1:jl40 11 12 4:q5s2
POUR_WATER.strfn 1 3 4 8
POUR_WATER_GROUNDTILE.customarrivecheck 1 2 3 5 6 7 1:zmu2 1:9u50 1:9u52 1:9u53 11 32
POUR_WATER_GROUNDTILE.fn 1 3 8 1:ojm1 3:o4y1 8:8770 8:8772 8:jl41 8:bk11 8:1cd1 8:8770na11 8:jl410ni0
POUR_WATER_GROUNDTILE.stroverridefn 1
RAISE_ANCHOR.fn 1 3 4 8 3:ijc2 3:ijc3 3:ijc4
RAISE_SAIL.fn 1 3 4
RAISE_SAIL.stroverridefn 1
READ.fn 1 3 4 5 7 8 1:ojm1 1:rjj1 1:fsi1 1:yog1 1:yog2 1:yog3 1:yog4 3:jl41 3:fsi0 5:jmj1 5:jmj3
REEL.fn 1 2 5 6 8 1:ojm1
REEL.strfn 1 3 4 6 1:ojm1 1:op41 1:i771 3:i770 6:4ao1
REMOTERESURRECT.fn 1 2 1:nmt1 2:i941 2:i941u3x1
REMOTE_TELEPORT.fn 1 3 8 1:ojm1 1:o4y1 8:22t0 8:22t1 8:22t2 8:22t4
REMOTE_TELEPORT.stroverridefn 1 1:ojm1
REMOVELUNARBUILDUP.fn 1 3 4 5 7 14 4:7q71
REMOVELUNARBUILDUP.validfn 1 3 4 5 3:pnv0 14
REMOVEMODULES.fn 1 2 3 5 8 1:ojm1 1:ldq2
REMOVEMODULES_FAIL.fn 1 1:mhh1
REMOVEMODULES_FAIL.stroverridefn 1
REMOVE_FROM_TROPHYSCALE.fn 1 3 4 5 7 10 7:j8x1 7:k4h1 7:k4h2 7:k4h4 7:5rr1 7:5rr2 7:5rr3 7:5rr4
REPAIR.fn 1 3 4 5 6 7 8 9 10 3:zos1 3:w9h1 3:lfo0 3:ihk1 3:yfj1 3:yfj2 3:yfj3 13 5:7f01 5:kt01
REPAIR.strfn 1 3 4 6
REPAIR_LEAK.fn 1 3 4 1:ojm1 9 3:vep1 3:w4v1 3:w4v2 3:w4v4
REPEL.fn 1 5 1:ojm1
REPLATE.fn 1 3 4 5 7 12 3:ojm1 3:cn11 3:fka1 16 4:cn11 4:fka1 4:olq1 4:2oe2 5:61h0 22 23 7:fka1 7:61h1 7:tqk0 25 28
  3:fka1l6f0 16:61h0 16:61h1 16:1i61 16:5281 16:qif0 16:43t1 16:6mv0 16:6mv1 16:6mv2 16:6mv3 16:6mv4 16:6mv5 16:6mv6
  16:6mv7 16:6mv8 16:6mv9 16:6mva 16:6mvc 16:6mvd 16:6mvf 16:tjk1 16:ku00 16:pj51 16:vfa1 16:isw1 16:k0s2 46
  5:61h01i61 5:61h0e9s0 22:cn11 22:5281 22:qif0 22:43t1 22:6mv0 22:6mv1 22:6mv2 22:6mv4 22:6mv5 22:6mv6 22:6mv7
  22:6mv8 22:6mv9 22:6mva 22:6mvb 22:6mvc 22:6mvd 22:6mve 22:6mvf 22:6mvg 22:ku00 22:6un1 22:3bn1 22:snj1 23:zpj1
  23:fka0 23:uc90 7:fka1yrd1 7:fka1bxv0 7:tqk061h0 7:tqk0qif1 7:tqk0tj81 7:tqk06mv1 7:tqk06mv4 7:tqk06mv5 7:tqk06mvd
  7:tqk06mvg 7:tqk0tjk1 7:tqk0ku00 7:tqk01hg1 7:tqk0n6x1 7:tqk09mi1 7:tqk0opv0 7:tqk0opv3 25:61h0 25:5281 25:43t1
  25:6mv1 25:6mv9 25:6mvd 25:tjk1 25:ku00 25:fi41 28:e9s0 3:fka1l6f0bst2 16:61h11i61 16:61h15281 16:61h1qif0
  16:61h16mv0 16:61h16mv1 16:61h16mv2 16:61h16mv4 16:61h16mv6 16:61h16mv7 16:61h16mv8 16:61h16mv9 16:61h16mva
  16:61h16mvc 16:61h16mve 16:61h16mvf 16:61h16mvg 16:5281tn01 16:5281tn03 16:5281af51 16:qif0aji1 16:43t16mv0
  16:43t16mv1 16:43t16mv2 16:43t16mv3 16:43t16mv4 16:43t16mv6 16:43t16mv7 16:43t16mv8 16:43t16mv9 16:43t16mva
  16:43t16mvc 16:43t16mvf 16:43t16mvg 16:43t1k0s1 16:43t1k0s2 16:43t1k0s3 16:6mv0tjk1 16:6mv0ku00 16:6mv07h91
  16:6mv0z3d1 16:6mv0ezm1 16:6mv1tjk1 16:6mv1ku00 16:6mv15uw1 16:6mv2tjk1 16:6mv2ku00 16:6mv2vo21 16:6mv2gdz1
  16:6mv4tjk1 16:6mv4ku00 16:6mv4a6l1 16:6mv5ku00 16:6mv6tjk1 16:6mv6ku00 16:6mv63221 16:6mv63p61 16:6mv6e4z1
  16:6mv7tjk1 16:6mv7ku00 16:6mv7q5s1 16:6mv7pgk1 155 16:6mv8tjk1 16:6mv8ku00 16:6mv8e1w1 16:6mv9tjk1 16:6mv9ku00
  16:6mv9h5b1 16:6mvatjk1 16:6mvaku00 16:6mvabau1 16:6mvaage1 16:6mvax181 16:6mvctjk1 16:6mvcku00 16:6mvc8r81
  16:6mvcca41 16:6mvc6mm1 16:6mvdtjk1 16:6mvdku00 16:6mvda631 16:6mvftjk1 16:6mvfku00 16:6mvfm291 16:6mvfwo41
  16:6mvf5j41 16:tjk1ku00 16:ku006mvg 16:ku00fx91 46:fka1 46:43t1 46:6mv5 46:ku00 5:61h0e9s05281 5:61h0e9s06mv0
  5:61h0e9s06mv2 5:61h0e9s06mv4 5:61h0e9s06mv5 5:61h0e9s06mv9 5:61h0e9s06mvd 5:61h0e9s0tjk1 22:cn111i61 22:cn11bmj1
  22:cn11qif0 22:5281tn01 22:5281tn02 22:5281xep1 22:43t16mv0 22:43t16mv1 22:43t16mv5 22:43t16mv6 22:43t16mva
  22:43t16mvc 22:43t16mvd 22:43t16mve 22:43t16mvf 22:43t1k0s2 22:6mv594u1 22:6mvdku00 22:ku00jrw1 23:fka0tzu1
  7:fka1bxv0tj81 7:tqk0qif16mv5 7:tqk0qif16mvd 7:tqk0qif1k0s2 7:tqk0qif1k0s3 7:tqk0tj816mv0 7:tqk0tj816mv2
  7:tqk0tj816mv3 7:tqk0tj816mv5 7:tqk0tj816mv6 7:tqk0tj816mv8 7:tqk0tj816mv9 7:tqk0tj816mva 7:tqk0tj816mvd
  7:tqk0tj816mvf 7:tqk0tj81opv0 7:tqk0tj81opv2 7:tqk0tj81opv3 7:tqk0tjk1ku00 7:tqk0ku006mvf 7:tqk0ku00q9z1 25:5281zoq1
  25:43t16mv0 25:43t16mv2 25:43t16mv5 25:43t16mv6 25:43t16mv7 25:43t16mv8 25:43t16mva 25:43t16mvc 25:43t16mvf
  25:43t1k0s1 25:tjk1ku00 25:ku006mv8 28:e9s0tzu1 28:e9s0crf1 16:61h15281tn01 16:61h15281tn02 16:61h15281tn03
  16:61h15281af51 16:5281tn01drh1 16:5281tn03xep1 16:qif0aji16mv0 16:qif0aji16mv2 16:qif0aji16mv3 16:qif0aji16mv4
  16:qif0aji16mv7 16:qif0aji1opv0 16:qif0aji1opv1 16:qif0aji1opv3 16:43t16mv0k0s2 16:43t16mv1k0s3 16:43t16mv2k0s1
  16:43t16mv2k0s2 16:43t16mv4k0s1 16:43t16mv4k0s2 16:43t16mv4k0s3 16:43t16mv7k0s1 16:43t16mv7k0s2 16:43t16mv8k0s1
  16:43t16mv9k0s1 16:43t16mv9k0s3 16:6mv0tjk1ku00 16:6mv1tjk1ku00 16:6mv1ku00wt91 16:6mv2tjk1ku00 16:6mv2ku0055e1
  16:6mv4tjk1ku00 16:6mv4ku001sd1 16:6mv6tjk1ku00 16:6mv6ku00vkd1 16:6mv7tjk1ku00 16:6mv7ku0050h1 16:6mv9tjk1ku00
  16:6mv9ku00lgg1 16:6mvatjk1ku00 16:6mvaku002ya1 16:6mvctjk1ku00 16:6mvcku00gk01 16:6mvdtjk161h1 16:6mvdtjk1ku00
  16:6mvftjk1ku00 46:fka1kor0 46:6mv5ku00 46:6mv56d40 5:61h0e9s06mv5l8h1 22:cn111i61a600 22:cn11bmj195b0
  22:cn11bmj195b2 22:cn11bmj195b3 22:cn11qif0o3p1 22:cn11qif0r3d1 22:cn11qif0c8q0 22:5281tn01drh1 22:43t16mv5k0s2
  22:43t16mvdk0s3 7:fka1bxv0tj81opv0 7:fka1bxv0tj81opv3 7:tqk0tj816mv0opv0 7:tqk0tj816mv0opv3 7:tqk0tj816mv2opv0
  7:tqk0tj816mv2opv3 7:tqk0tj816mv3opv0 7:tqk0tj816mv3opv3 7:tqk0tj816mv5opv0 7:tqk0tj816mv5opv2 7:tqk0tj816mv5opv3
  7:tqk0tj816mv6opv0 7:tqk0tj816mv6opv3 7:tqk0tj816mv8opv0 7:tqk0tj816mv8opv3 7:tqk0tj816mv9opv0 7:tqk0tj816mv9opv3
  7:tqk0tj816mvaopv0 7:tqk0tj816mvaopv3 7:tqk0tj816mvdopv0 7:tqk0tj816mvdopv3 7:tqk0tj816mvfopv0 7:tqk0tj816mvfopv3
  16:61h15281tn01drh1 16:61h15281tn02zoq1 16:61h15281tn03xep1 16:qif0aji16mv4opv0 16:qif0aji16mv4opv1
  16:qif0aji16mv4opv3 16:qif0aji16mv7opv0 16:qif0aji16mv7opv1 16:qif0aji16mv7opv3 16:qif0aji1opv06mv1
  16:qif0aji1opv06mvg 16:qif0aji1opv16mv1 16:qif0aji1opv16mvg 16:qif0aji1opv36mv1 16:qif0aji1opv36mvg 46:fka1kor0v9v1
  22:cn11bmj195b0a600 22:cn11bmj195b0abn1 22:cn11qif0r3d1c8q0 46:fka1kor0v9v1zii0 46:fka1kor0v9v1zii3
  46:fka1kor0v9v1zii4 46:fka1kor0v9v1zii6 46:fka1kor0v9v1zii7 46:fka1kor0v9v1zii8 46:fka1kor0v9v1ziic
  46:fka1kor0v9v1ziig 22:cn11bmj195b0a600abn1 22:cn11qif0r3d1c8q06mv0 22:cn11qif0r3d1c8q06mv1 22:cn11qif0r3d1c8q06mv5
  22:cn11qif0r3d1c8q06mv6 22:cn11qif0r3d1c8q06mva 22:cn11qif0r3d1c8q06mvb 22:cn11qif0r3d1c8q06mvc
  22:cn11qif0r3d1c8q06mvd 22:cn11qif0r3d1c8q06mve 22:cn11qif0r3d1c8q06mvf
REPLATE.stroverridefn 1 2 3 5 6 1:ojm1 9 2:mkrc 2:mkrd 5:o4sc 5:o4sf
RESETMINE.fn 1 3 4
RETRACT_PLANK.fn 1 3 8
RETURN_FOLLOWER.fn 1 3 5 6 1:jl40 11 5:q5s2 5:q5s3 5:uct0 1:jl40y1m0 11:xou1 5:q5s23790
REVIVE_CORPSE.fn 1 3 4 5
ROTATE_BOAT_CLOCKWISE.fn 1 3 5
ROTATE_BOAT_COUNTERCLOCKWISE.fn 1 3 5
ROTATE_BOAT_COUNTERCLOCKWISE.stroverridefn 1
ROTATE_BOAT_STOP.fn 1 3 5
ROTATE_BOAT_STOP.stroverridefn 1
ROTATE_FENCE.fn 1 4 1:ojm1 1:o4y1 4:fxe0
ROW.customarrivecheck 1 2 3 4 5 7 8 1:zmu0 1:zmu2 1:zmu3 1:9u52 1:6jb1 9 11 2:zmu2 2:zmu3 2:9u50 2:9u52 2:9u53 13 16
  3:zmu0 3:zmu3 3:9u53 3:q5w1 17 18 4:x420 21 22 23 5:9u50 5:9u52 5:6un0 28 7:zmu3 8:zmu2 38 1:zmu2c7a1 1:zmu39u52
  1:zmu3zld1 50 51 54 9:zmu0 9:zmu2 9:zmu3 9:q5w0 64 2:zmu29u50 2:zmu2uuw1 2:zmu39u50 2:zmu39u52 77 3:zmu39u50
ROW.fn 1 2 3 5 1:7bc1 2:7bc1 2:0ni1 2:0ni1jl40 2:0ni1jl40q5s0 2:0ni1jl40q5s1 2:0ni1jl40q5s3
ROW_CONTROLLER.fn 1 2 3 5 1:7bc1 2:7bc1 2:0ni1 2:0ni1jl40 2:0ni1jl40q5s0 2:0ni1jl40q5s1 2:0ni1jl40q5s3
ROW_FAIL.customarrivecheck 1
ROW_FAIL.fn 1 3 5 1:7bc1 1:mhh1
RUMMAGE.fn 1 2 3 4 5 7 8 1:jl40 1:ojm1 1:82j0 1:fp41 1:emc1 10 2:jl40 2:fp41 3:d331 3:nxn1 17 18 4:rl61 4:5wf0 22
  5:7m61 27 7:jl41 8:uxg1 8:4nf1 8:vyr1 1:jl40rl61 1:jl40fiy0 1:jl40ht81 1:jl40oti0 39 1:82j0a7h1 50 51 1:emc1eyw0
  1:emc1l1f1 1:emc1ijz0 2:fp41e021 2:fp41mgx1 3:nxn17ao1 3:nxn12nz0 17:t0z0 17:y2b1 4:5wf0sks0 22:7m61 22:oti0 27:c6r1
  8:vyr1pkz1 8:vyr1rzb0 8:vyr12vf1 8:vyr1l7k1 8:vyr1hvz1 8:vyr1d3d1 8:vyr16wr0 8:vyr1zdg1 8:vyr17tt1 8:vyr1k3i1
  1:jl40rl61hr60 1:jl40oti02kp1 1:jl40oti0hrw0 1:jl40oti04q41 1:jl40oti03kp0 1:jl40oti0n1l1 1:jl40oti0w9h1
  1:jl40oti084d1 1:jl40oti0itg0 1:jl40oti0itg2 1:jl40oti0g2t1 39:7ao1 51:2l80 51:k2g1 51:o9o1 51:grj1 51:fn21 51:erb0
  51:gfs1 51:4lj1 149 1:emc1l1f12na0 1:emc1l1f1mwo0 3:nxn17ao1jv50 22:7m61oti0 22:oti0uy71 27:c6r1ioc0 27:c6r19nd0
  27:c6r1w9h1 27:c6r1jby0 27:c6r1jby1 8:vyr1hvz1m6i1 8:vyr1zdg191u1 8:vyr17tt1t4t1 8:vyr17tt1z1n1 1:jl40rl61hr609x00
  1:jl40rl61hr609nd1 1:jl40oti0hrw04q41 1:jl40oti0hrw0w9h1 1:jl40oti0hrw0itg0 1:jl40oti0hrw0itg2 1:jl40oti0n1l1g2t1
  1:jl40oti0n1l1bvk0 1:jl40oti0w9h1zmu0 39:7ao1hug0 39:7ao1yuc1 51:grj1gfs1 51:fn21qlp1 51:gfs1uhi0 51:gfs1fju1
  149:2na1 1:emc1l1f1mwo05tn1 1:emc1l1f1mwo05w50 1:emc1l1f1mwo0lnp0 22:7m61oti080i0 22:7m61oti0w9h1 22:7m61oti0nyb0
  22:7m61oti0nyb3 27:c6r1ioc0erb0 27:c6r1ioc0w9h1 27:c6r1ioc0jby0 27:c6r1ioc0jby1 27:c6r1w9h1zmu0 8:vyr1zdg191u16wr0
  8:vyr17tt1t4t15wq1 8:vyr17tt1t4t1w9h0 8:vyr17tt1t4t1zmu0 8:vyr17tt1t4t1zmu2 8:vyr17tt1t4t1lao1
  1:jl40rl61hr609nd1hug0 1:jl40rl61hr609nd19uj1 1:jl40oti0hrw0w9h1zmu0 1:jl40oti0n1l1bvk0hrw0 1:jl40oti0n1l1bvk0bqm1
  39:7ao1hug0yuc1 51:grj1gfs1uhi0 51:grj1gfs1fju1 429 51:gfs1uhi0zmu2 51:gfs1uhi0zmu3 1:emc1l1f1mwo05w501zy1
  1:emc1l1f1mwo05w50hop0 1:emc1l1f1mwo05w505ri1 1:emc1l1f1mwo05w500zc0 1:emc1l1f1mwo05w504oq0 1:emc1l1f1mwo05w50w9h1
  1:emc1l1f1mwo05w50ffk0 1:emc1l1f1mwo05w50ffk2 22:7m61oti080i0nyb0 472 27:c6r1ioc0erb09x00 27:c6r1ioc0w9h1zmu0
  8:vyr17tt1t4t15wq1p8r1 8:vyr17tt1t4t15wq1lao1 8:vyr17tt1t4t1w9h0sh40 1:jl40rl61hr609nd1hug09uj1
  1:jl40oti0n1l1bvk0hrw0bqm1 429:0950 429:emo1 429:krv1 1:emc1l1f1mwo05w50hop05ri1 1:emc1l1f1mwo05w50hop0erb0
  1:emc1l1f1mwo05w50hop0w9h1 1:emc1l1f1mwo05w50hop0ffk0 1:emc1l1f1mwo05w50hop0ffk2 1:emc1l1f1mwo05w505ri1fbp1
  1:emc1l1f1mwo05w500zc0qdd1 1:emc1l1f1mwo05w500zc04oq0 1:emc1l1f1mwo05w50w9h1zmu0 429:0950emo1
  1:emc1l1f1mwo05w50hop05ri1fbp1 1:emc1l1f1mwo05w50hop0w9h1zmu0
RUMMAGE.strfn 1 2 3 4 5 1:ojm1 1:82j0 1:6x71 10 2:82j0 2:6x71 3:3uj1 2:6x71cgl1 2:6x71zwa1 2:6x712791 3:3uj18em1
  3:3uj1jgy1 3:3uj17eu0
SADDLE.fn 1 3 4 8 11 3:ojm1 13 4:v7o1 4:w9h1 4:0zi1
SALT.fn 1 3 4 6 7 8 1:jl40 10 12 3:ojm1 17 20 6:1ii1 6:90t1 6:26p1 6:o4s0 6:o4s1 6:o4s2 6:o4s3 6:o4s4 6:o4s5 6:o4s6
  6:o4s7 6:o4s8 6:o4s9 6:o4sa 6:o4sb 6:o4sc 6:o4sd 6:o4se 6:o4sf 6:1oj1 6:fka1 6:jmi0 6:jmi2 22 23 7:1ii1 26 27 8:x0q0
  29 30 1:jl401ii1 35 10:26p1 10:o4s0 10:o4s1 10:o4s2 10:o4s3 10:o4s4 10:o4s6 10:o4s7 10:o4s8 10:o4s9 10:o4sa 10:o4sb
  10:o4sc 10:o4sd 10:o4se 10:o4sf 10:o4sg 10:1oj1 10:fka1 10:jmi0 10:tc41 10:94u1 10:l8h1 12:1ii1 12:90t1 12:o4s2
  12:o4s3 12:o4s4 12:o4s5 12:o4s7 12:o4s8 12:o4sa 12:o4sb 12:o4sc 12:o4sd 12:o4se 12:o4sf 12:1oj1 12:fka1 46 17:90t1
  17:o4s0 17:o4s8 17:o4s9 17:o4sa 17:o4se 17:o4sg 17:1oj1 17:fka1 17:4y21 17:ia81 17:pa21 17:wt91 20:26p1 20:o4s9
  20:o4sb 20:o4se 20:1oj1 20:fka1 20:jmi1 20:55e1 6:1ii1o4s0 6:1ii1o4s7 6:1ii1o4s9 6:1ii11oj1 6:26p1o4s1 6:26p1o4s4
  6:26p1o4s5 6:26p1o4s6 6:26p1o4s8 6:26p1o4sa 6:26p1o4sb 6:26p1o4sc 6:26p1o4sd 6:26p1o4se 6:26p1o4sf 6:o4s0fka1 70 77
  6:o4s31oj1 6:o4s3fka1 6:o4s33bn1 6:o4s3snj1 84 6:o4s41oj1 6:o4s4fka1 6:o4s4a6l1 6:o4s4lis1 6:o4s41sd1 87 6:o4s51oj1
  6:o4s6e4z1 6:o4s6vkd1 6:o4s7fka1 6:o4s81oj1 6:o4s8fka1 6:o4s8d521 6:o4s8c7w1 6:o4s91oj1 6:o4s9fka1 6:o4sa1oj1
  6:o4safka1 6:o4saage1 6:o4sa2ya1 6:o4sb1oj1 6:o4sbfka1 6:o4sbonb1 6:o4sbisw1 6:o4sc1oj1 6:o4sc7ve1 6:o4scca41
  6:o4scgk01 6:o4sd1oj1 6:o4sdla81 6:o4sdduk1 6:o4sdq9j1 123 6:o4se1oj1 6:o4sefka1 6:o4se0lm1 6:o4seq9z1 6:o4sf1oj1
  6:o4sfwo41 6:o4sf5j41 22:o4s7 23:o4s0 23:o4s1 23:o4s2 23:o4s3 23:o4s4 23:o4s6 23:o4s9 23:o4sb 23:o4sg 23:s8x1
  23:s8x3 26:26p1 26:me41 27:1oj1 29:o4s9 29:1oj1 29:fka1 35:26p1 10:26p1o4s1 10:26p1o4s2 10:26p1o4s3 10:26p1o4s6
  10:26p1o4s7 10:26p1o4s8 10:26p1o4sa 10:26p1o4sb 10:26p1o4sc 10:26p1o4sd 10:26p1o4se 10:26p1o4sg 10:26p1s8x1
  10:26p1s8x2 10:o4s71oj1 10:o4s750h1 10:o4sa1oj1 10:o4sc1oj1 10:o4sd1oj1 10:o4se1oj1 10:o4sg5eg1 12:90t1o4s3
  12:90t1o4s4 12:90t1o4s7 12:90t1o4s8 12:90t1o4s9 12:90t1o4sa 12:90t1o4sc 12:90t1o4se 12:90t11oj1 300 12:o4s71oj1
  12:o4s7pgk1 311 342 17:90t1o4s2 17:90t1o4sb 17:90t1o4sd 17:90t1o4sg 17:o4sgfi41 20:26p1o4sg 420 6:26p1o4s4s8x3
  6:26p1o4sas8x2
SCENE.activatable 1 2 5 2:rlm1 2:m551 5:ev31 18 22 24
SCENE.anchor 1 2 1:r650 10
SCENE.attunable 1 2 1:nmt1
SCENE.bathingpool 1 2
SCENE.battery 1 2 3
SCENE.boatcannon 1 2 3 4 1:chp0 1:i1j0
SCENE.boatmagnet 1 2 4 7
SCENE.boatmagnetbeacon 1 2 1:chp0 12 2:7w31
SCENE.boatrotator 1 2 3 1:d9s0 2:wwh1 2:wep1 1:d9s0chp0 1:d9s0wxz0
SCENE.book 1 2 4 2:wep1
SCENE.bundlemaker 1 2
SCENE.burnable 1 2 4 2:ov41 4:llm0
SCENE.catcher 1 2
SCENE.channelable 1 2 4 1:chp0 2:hal1
SCENE.combat 1 2 3 1:pve0 11 1:pve05fw1 1:pve0vsu0
SCENE.constructionsite 1 2 3 5 1:wep0 1:7eh1 1:zjm0 11 1:zjm0djt0 11:mrq1
SCENE.container 1 2 3 4 8 1:5pz1 1:sug0 11 2:taj1 2:4qy1 2:atr1 13 25 1:sug0m0y1
SCENE.container_proxy 1 2 5 8 1:qhk0 11 1:qhk0wr01
SCENE.crittertraits 1 2 3 4 5 6 2:yvn0 4:1x01 4:lg51 4:hna1 4:hna2 4:hna3 4:u121 4:u122 4:u123 4:hna3dt51
SCENE.crop 1 2 3
SCENE.cyclable 1 2 4
SCENE.deckcontainer 1 2
SCENE.dryer 1 2 3
SCENE.electricconnector 1 2 4 6 7
SCENE.farmplanttendable 1 2 6 1:ov40 6:vzf0
SCENE.fertilizerresearchable 1 2 1:chp0 12 2:e3q1 16 1:chp0mbi0 12:v1d7 12:1ao0 12:cqc1 12:6mx1 12:ncs1 12:aa70
  12:iwc0 2:e3q1aa71 1:chp0mbi0cqc1 1:chp0mbi0hpz0 12:v1d7aa70 12:v1d7iwc0 12:cqc1ncs1 12:ncs1erh1 12:ncs18pu0
  12:ncs18pu0ess1 12:ncs18pu0nb70
SCENE.ghostgestalter 1 2 3 5 8
SCENE.grabbable 1 2
SCENE.groomer 1 2 6 1:t250 6:7w31 1:t250chp0
SCENE.harvestable 1 2 4
SCENE.hauntable 1 2 7
SCENE.heavyobstacleusetarget 1 2 4 1:chp0 12 16 1:chp09n21 1:chp0wqz1
SCENE.hideandseekhidingspot 1 2
SCENE.hitcher 1 2 4 7 13 4:7w31
SCENE.incinerator 1 2 5 1:chp0 1:wr01 12 13 1:chp05pz1
SCENE.inspectable 1 2 3 1:fnq0 1:q731 1:pip0 1:5h10 10 11 12 10:chp0 38 11:chp0 11:shn0 10:chp0fmk1
SCENE.inventoryitem 1 2 3 4 6 8 1:3ms0 9 15 16 3:m0y0 4:chp1 4:opl1 4:ooe1 4:ov40 4:m630 1:3ms0wep0 1:3ms0hks0
  4:m630ysr0 4:m630ysr0chp1
SCENE.inventoryitemholder 1 2 1:hw90 14 16 1:hw90zxg1 1:hw907v01 16:fmk0 35
SCENE.kitcoon 1 2 4 1:chp0 12 2:yvn0 4:c0l0
SCENE.lock 1 2 5
SCENE.machine 1 2 4 12 2:bad1 4:mzd0 4:cq00 4:cq00ev31 4:cq003860 4:cq00ict0 4:cq00fnb0 4:cq003860ict0 4:cq003860ooe1
  4:cq003860z1x0 4:cq00ict0md91 4:cq00ict0mg30
SCENE.madsciencelab 1 2 4 16 4:iyw0 4:iyw0taj0
SCENE.magician 1 2 5
SCENE.markable 1 2
SCENE.markable_proxy 1 2
SCENE.mast 1 2 3 6 10 11 2:wv61 15 15:xgn1 15:xgn1kuh0
SCENE.mightygym 1 2 3 1:erb0 2:w0r1 2:w0r11ov0
SCENE.mine 1 2 8 1:chp0
SCENE.occupiable 1 2
SCENE.oceantrawler 1 2 4 1:chp0 1:7at0 13 1:7at0knw1
SCENE.pickable 1 2 4 14
SCENE.pinnable 1 2 3 5 3:e3q0
SCENE.plantresearchable 1 2 3 5 1:fnq0 1:m0y1 1:mbi0 1:1ao0 10 19 1:mbi0v1d7 1:mbi0v1d8 1:mbi0cqc1 1:mbi06mx1
  1:mbi0hpz0 10:v1d7 10:v1d8 10:ncs1 19:v1d7 19:v1d8 19:hpz0 58 10:ncs1cqc1 10:ncs1ess1
SCENE.portablestructure 1 2 4 8 1:chp0 2:jrq1 2:juq1 2:m551 2:xmb1 2:ooy1 2:5pz1 2:rym1 13 38 2:xmb15pz1
SCENE.projectile 1 2 6
SCENE.prototyper 1 2 5 7
SCENE.pushable 1 2
SCENE.quagmire_tappable 1 2 3 6 1:chp0 6:chp0 6:chp0m0y1 6:chp02cw1
SCENE.questowner 1 2 4 8 2:dss1
SCENE.repairable 1 2 4 8 12 2:m0y0 13 16 22 13:8eh0
SCENE.revivablecorpse 1 2 4 7
SCENE.rideable 1 2 4 2:65i1 16 4:n810 17 2:65i1x301 16:atc1 16:wr01
SCENE.rider 1 2 4 5 9 2:0960
SCENE.searchable 1 2 6 14
SCENE.shelf 1 2
SCENE.sittable 1 2 3 4
SCENE.sleepingbag 1 2 8 2:fqg1 16 2:fqg1ysr1
SCENE.snowmandecoratable 1 2 8 12 2:hqu1 8:atc1 12:cud1
SCENE.spellbook 1 2 8 2:ev31 13 8:utd1 2:ev31cus1 2:ev31k0t1 13:7kt1 8:utd17kt1 13:7kt1wr00 8:utd17kt1vcs1
  8:utd17kt1emd1
SCENE.stageactingprop 1 2 4 4:6fs0 18
SCENE.steeringwheel 1 2 3
SCENE.stewer 1 2 3 5 1:chp0 1:wr01 12 1:chp05pz1 1:chp0iyw0 12:3ld1 12:rpe0 12:rpe0m2l1
SCENE.storytellingprop 1 2 3 1:gfi0 2:chp1 2:jrq1 2:juq1 3:jrq0
SCENE.talkable 1 2 5
SCENE.teleporter 1 2 6 8 1:w4t0 10 12 2:w4t0
SCENE.trap 1 2 6
SCENE.trophyscale 1 2 4 8 1:chp0 12 2:m0y0 2:7w31 13 16 4:7w31 17 8:8eh0 12:9c21 12:b8v1 12:8o01
SCENE.unwrappable 1 2 1:chp0
SCENE.walkingplank 1 2 3 4 7 13
SCENE.wardrobe 1 2 1:hjq0 2:wep1 1:hjq04kw0
SCENE.winch 1 2 4
SCENE.wintersfeasttable 1 2 4 8 13
SCENE.wobycourier 1 2 4 8 1:chp0 2:qns1 2:qns1axs1
SCENE.worldmigrator 1 2
SCENE.writeable 1 2
SCENE.yotb_sewer 1 2 5 1:chp0 1:wr01 12 13 1:chp05pz1 1:chp0iyw0 12:zic1
SCENE.yotb_stager 1 2 3 4 2:51g1
SCENE.yotc_racecompetitor 1 2 3
SCENE.yotc_racestart 1 2 1:chp0 12 1:chp0mn60
SCYTHE.fn 1 4 1:ojm1 1:8wq1 1:o4y1
SET_HEADING.fn 1 3 1:7jw1 1:zo61 1:zo62 1:zo63 1:zo64
SEW.fn 1 3 4 7 3:ojm1 3:7y90 4:94k1 4:30o3 4:30o4
SEW.strfn 1 2 1:ojm1
SHAVE.fn 1 3 4 6 8 1:ojm1 1:5av1 1:1ym1 1:1ym2 1:1ym3 1:1ym4 3:5o81 3:5o82 3:5o83 3:5o84 6:mpf1 6:mpf2 6:mpf3 6:mpf4
  1:5av1f0t1
SHAVE.strfn 1 2 3 5
SING.fn 1 2 3 4 8 1:ojm1 3:wlj1
SING_FAIL.fn 1
SING_FAIL.stroverridefn 1
SITON.fn 1 5 6 7 1:nw31 14
SLAUGHTER.fn 1 3 4 5 1:ojm1 3:jl41 3:bk11 3:6j50 26 3:6j50uk71 3:6j50upz1 3:6j50joj0
SLAUGHTER.rangecheckfn 1 3 5
SLAUGHTER.stroverridefn 1 3 6 8 1:ojm1 1:g4h1
SLEEPIN.fn 1 4 1:ojm1 4:zf51
SMOTHER.fn 1 3 5 1:jl40 14
SOAKIN.fn 1 3 4 5 8 13 4:aaz1
STARTCHANNELING.fn 1 3 5 5:xb01 5:xb02 5:xb03
STARTCHANNELING.strfn 1 3 5
STARTELECTRICLINK.fn 1 3 4 8 3:0yo0 3:ule1 3:ule2 3:ule3 3:ule4 4:pmq1 4:pmq2 4:pmq3
START_CARRAT_RACE.fn 1 3 4 5 1:jl40 10 4:v0s0 1:jl4014z1 28 10:7qx0 10:7qx01kd1 10:7qx02vx0 10:7qx02vx0mhh1
START_CHANNELCAST.fn 1 2 4 1:q9d1 1:ojm1 1:o4y1 13 4:ojm1 4:v2t0 1:ojm1azm2 1:ojm1azm3 1:o4y18t41 1:o4y18t43
  1:o4y18t44
START_CHANNELCAST.strfn 1 2 1:ojm1
START_PUSHING.fn 1 3 5 7
START_PUSHING.strfn 1 3 4
STEAL.fn 1 3 4 5 7 8 1:jl40 9 10 3:x0q0 3:xqj1 3:xqj2 3:xqj4 14 16 4:x0q0 4:57x1 7:8sa1 7:2vf1 7:3x70 7:xp41 7:xp42
  7:xp43 7:xp44 8:msc1 8:msc3 1:jl408sa1 7:8sa1o6m1 7:8sa1o6m2 7:8sa1o6m3 7:8sa1o6m4 1:jl408sa1ox41 1:jl408sa1ox42
  1:jl408sa1ox43 1:jl408sa1ox44
STEALMOLEBAIT.fn 1 3 8
STEER_BOAT.fn 1 3 4 8 9 11 9:8qj1
STEER_BOAT.pre_action_cb 1 2
STOKEFIRE.fn 1 3 5 6 7 14
STOPCHANNELING.fn 1 3 5
STOPCONSTRUCTION.fn 1 2
STOPCONSTRUCTION.strfn 1 3 5 1:jl40 3:btf1
STOPCONSTRUCTION.stroverridefn 1 1:ojm1 1:ojm1jl40 1:ojm1jl40xyd1
STOPMODSLINGSHOT.fn 1 2 3 5 6 1:ojm1 6:oe01 6:6zi1 6:6zi2 6:6zi3 6:6zi4
STOPUSINGITEM.fn 1 8 1:ojm1
STOPUSINGITEM.strfn 1 2 3 4 5 8 1:ojm1 1:mkr0 1:mkr1 1:mkr2 1:mkr3 1:mkr5 1:mkr6 1:mkr8 1:mkrc 1:mkrd 1:mkre 1:mkrf
STOPUSINGMAGICTOOL.fn 1 2
STOP_CHANNELCAST.fn 1 4 7 1:ojm1 1:o4y1
STOP_CHANNELCAST.strfn 1 2 1:ojm1
STOP_LIFT_DUMBBELL.fn 1
STOP_STEERING_BOAT.fn 1 1:7jw1
STORE.fn 1 3 4 5 6 7 8 1:jl40 9 10 11 3:d331 3:ojm1 3:sl40 14 4:rl61 4:ojm1 4:sl40 17 18 5:rl61 5:04n1 5:lme0 5:1ii1
  5:h0v0 5:txf0 5:txf2 21 22 23 6:w9h1 6:z2v1 26 27 8:sl40 1:jl40rl61 1:jl407co0 1:jl40fiy0 1:jl4008p1 1:jl408ja1
  1:jl40yfz0 1:jl401le1 1:jl404q41 1:jl402kp1 1:jl40ou70 11:w9h1 50 3:d331b8l0 60 65 4:rl617ao0 4:rl61nf90 4:rl61hr60
  70 71 72 4:sl40n9h0 17:mkr1 17:mkr2 17:mkr3 17:mkr4 17:mkr5 17:mkr6 17:mkr7 17:mkr8 17:mkr9 17:mkra 17:mkrb 17:mkrc
  17:mkre 17:mkrf 17:mkrg 17:n1y1 17:xq91 17:vnn1 17:svq1 17:t0z0 18:d330 18:idk0 5:04n1gkp0 5:1ii1zmu1 5:1ii1zmu3
  5:1ii1sqt1 115 21:d330 21:s141 21:o081 21:ztq1 22:d330 23:5tn0 6:z2v1fiy1 6:z2v1nlz4 6:z2v1yfz0 6:z2v1mhh1 26:nlzg
  26:mkra 26:3u40 26:4931 26:ceu1 27:w9h1 27:c6r1 1:jl40fiy0nlz4 1:jl40yfz0mkr2 1:jl40yfz0mkr3 1:jl40yfz0mkr7
  1:jl40yfz0mkr9 1:jl40yfz0mkrb 1:jl40yfz0mkrc 1:jl40yfz065n1 1:jl404q4191i1 1:jl40ou70br01 1:jl40ou70t2e1 11:w9h1sqt1
  50:v8n0 50:mkr1 50:mkr5 50:mkr7 50:mkra 50:mkre 50:49z1 50:ae41 50:4q41 50:vnn1 50:ocm1 60:3zt0 65:d331 65:nwe1
  4:rl61nf9063j0 70:rl61 71:w9h1 71:yuc1 71:mg41 71:r7a1 71:9l51 71:j5f1 72:fiy0 72:mkr2 72:mkr3 72:mkr6 72:mkr9
  72:mkrc 72:mkre 72:mkrf 72:mkrg 72:8a01 72:v8c1 4:sl40n9h0xq71 4:sl40n9h0xq72 4:sl40n9h0xq73 4:sl40n9h0xq74
  17:mkr1lel1 17:mkr2a761 17:mkr2bw01 242 17:mkr3cl20 17:mkr4vnn1 17:mkr4t0z0 17:mkr5a8o1 17:mkr6vnn1 17:mkr6t0z0
  17:mkr92gd1 17:mkr9hmv1 17:mkrbhi01 17:mkrbt0z0 17:mkrb8db1 17:mkrc5gt1 17:mkrc7a81 17:mkrfk751 17:mkrfv8j1
  17:mkrflbl1 17:mkrg91v1 17:vnn1fmk1 17:vnn1mrq1 314 18:idk07vz0 18:idk07vn1 18:idk07vn3 18:idk07vn4 5:1ii1zmu1sqt1
  115:7m61 21:d3303zt0 21:d33057p1 21:d330yuc1 21:d330mg41 21:s141j1i2 21:s141j1i4 22:d3307kc1 6:z2v1fiy1d2n1
  6:z2v1yfz0mkr0 6:z2v1yfz0mkr1 6:z2v1yfz0mkr2 6:z2v1yfz0mkr3 6:z2v1yfz0mkr5 6:z2v1yfz0mkr6 6:z2v1yfz0mkr7
  6:z2v1yfz0mkr9 6:z2v1yfz0mkrb 6:z2v1yfz0mkrc 6:z2v1yfz0mkre 6:z2v1yfz0mkrf 26:mkra1xq0 27:c6r1nlzc 27:c6r13zt0
  1:jl40fiy0nlz4mvg0 50:mkr14q41 50:mkr1zqd1 50:mkr548o1 50:mkr7pta1 50:mkra4q41 60:3zt0mkr0 60:3zt0mkr5 60:3zt0mkra
  60:3zt0mkre 60:3zt0mkrf 60:3zt0jca0 65:d3311dh1 65:d331m2l0 70:rl61mkr1 70:rl61mkr4 70:rl61mkr9 70:rl61yuc1
  70:rl61x0q1 71:yuc1mg41 71:mg41nr61 71:j5f17ap1 314:9sq1 21:d3303zt0mkr0 21:d3303zt0mkr1 21:d3303zt0mkr2
  21:d3303zt0mkr3 21:d3303zt0mkr4 21:d3303zt0mkr5 21:d3303zt0mkr6 21:d3303zt0mkr7 21:d3303zt0mkr8 21:d3303zt0mkr9
  21:d3303zt0mkra 21:d3303zt0mkrb 21:d3303zt0mkrc 21:d3303zt0mkre 21:d3303zt0mkrf 21:d3303zt0mkrg 27:c6r1nlzc4bv1
  27:c6r13zt0mkr2 27:c6r13zt0mkr3 27:c6r13zt0mkr7 27:c6r13zt0yuc1 60:3zt0mkr0yuc1 60:3zt0mkr5yuc1 60:3zt0mkrayuc1
  60:3zt0mkrax0q1 60:3zt0mkreyuc1 60:3zt0mkrfyuc1 60:3zt0mkrfx0q1 60:3zt0jca0yuc1 60:3zt0jca0x0q1 65:d3311dh16nj0
  65:d3311dh178o0 65:d3311dh1u0m1 65:d3311dh18ja0 65:d3311dh11hs0 70:rl61mkr1yuc1 70:rl61mkr4yuc1 70:rl61mkr9yuc1
  71:mg41nr617ap1 21:d3303zt0mkr27ao1 21:d3303zt0mkr3xka0 21:d3303zt0mkr77ao1 21:d3303zt0mkrbfxo0 27:c6r13zt0mkr2yuc1
  27:c6r13zt0mkr3yuc1 27:c6r13zt0mkr7yuc1 60:3zt0mkr0yuc1mkrd 65:d3311dh16nj0ijz0 65:d3311dh178o0ogo1
  65:d3311dh178o0v9e1 65:d3311dh178o00r91 65:d3311dh178o0lhy1 65:d3311dh178o02iz1 65:d3311dh1u0m1w9h1
  65:d3311dh1u0m1ags1 65:d3311dh18ja0dk70 65:d3311dh178o0v9e1lhy1 65:d3311dh178o0v9e10r91 65:d3311dh178o0lhy1qbq1
  65:d3311dh178o02iz1w0n1 65:d3311dh18ja0dk7078o0 65:d3311dh18ja0dk70mkr0 65:d3311dh18ja0dk70mkr3
  65:d3311dh18ja0dk70mkr5 65:d3311dh18ja0dk70mkr6 65:d3311dh18ja0dk70mkr7 65:d3311dh18ja0dk70mkra
  65:d3311dh18ja0dk70mkrf 65:d3311dh18ja0dk70mkrg 65:d3311dh18ja0dk70v9e1 65:d3311dh18ja0dk700r91
  65:d3311dh18ja0dk70t9d0 65:d3311dh178o0lhy1qbq1w0n1 65:d3311dh18ja0dk7078o0mkr0 65:d3311dh18ja0dk7078o0mkr1
  65:d3311dh18ja0dk7078o0mkr2 65:d3311dh18ja0dk7078o0mkr3 65:d3311dh18ja0dk7078o0mkr4 65:d3311dh18ja0dk7078o0mkr5
  65:d3311dh18ja0dk7078o0mkr6 65:d3311dh18ja0dk7078o0mkr7 65:d3311dh18ja0dk7078o0mkr8 65:d3311dh18ja0dk7078o0mkr9
  65:d3311dh18ja0dk7078o0mkra 65:d3311dh18ja0dk7078o0mkrb 65:d3311dh18ja0dk7078o0mkrc 65:d3311dh18ja0dk7078o0mkrd
  65:d3311dh18ja0dk7078o0mkrf 65:d3311dh18ja0dk7078o0mkrg 65:d3311dh18ja0dk70mkr0v9e1 65:d3311dh18ja0dk70mkr3v9e1
  65:d3311dh18ja0dk70mkr5v9e1 65:d3311dh18ja0dk70mkr50r91 65:d3311dh18ja0dk70mkr6v9e1 65:d3311dh18ja0dk70mkr7v9e1
  65:d3311dh18ja0dk70mkrav9e1 65:d3311dh18ja0dk70mkra0r91 65:d3311dh18ja0dk70mkrfv9e1 65:d3311dh18ja0dk70mkrgv9e1
  65:d3311dh18ja0dk70t9d0c9f0 65:d3311dh18ja0dk7078o0mkr1v9e1 65:d3311dh18ja0dk7078o0mkr29bc0
  65:d3311dh18ja0dk7078o0mkr4v9e1 65:d3311dh18ja0dk7078o0mkr8hhr0 65:d3311dh18ja0dk7078o0mkr9p9d0
  65:d3311dh18ja0dk7078o0mkrbqm20 65:d3311dh18ja0dk7078o0mkrcjd50 65:d3311dh18ja0dk7078o0mkrdv9e1
  65:d3311dh18ja0dk70t9d0c9f0vxe1 65:d3311dh18ja0dk7078o0mkr29bc0v9e1 65:d3311dh18ja0dk7078o0mkr8hhr0v9e1
  65:d3311dh18ja0dk7078o0mkr9p9d0v9e1 65:d3311dh18ja0dk7078o0mkrbqm20v9e1 65:d3311dh18ja0dk7078o0mkrcjd50v9e1
STORE.strfn 1 3 7 1:jl40 9 3:vsi1 3:y3o0
SUMMONGUARDIAN.fn 1 3 4
TACKLE.fn 1 7 1:pda1 1:pda2 1:pda3
TAKEITEM.fn 1 3 4 11 3:jl51 3:mwa1 3:mwa2 3:mwa3 3:mwa4
TAKEITEM.strfn 1 3 1:jl40
TAKEITEM.stroverridefn 1 3 4 5 6 8 1:jl40 3:o4sa 3:f360
TAKESINGLEITEM.fn 1 3 9 3:jl51 3:y4i1 3:y4i2 3:y4i4
TAKESINGLEITEM.stroverridefn 1
TALKTO.fn 1 3 4 5 6 1:ojm1 1:2k41 1:aio1 3:pi31 3:pi32 3:pi33
TAPTREE.fn 1 3 4 7 10 13
TAPTREE.strfn 1 3 5
TEACH.fn 1 2 3 6 8 1:ojm1 1:6sj1 1:6sj2 1:6sj3 1:6sj4 2:6dc1 2:98p1 2:98p2 2:98p3 2:98p4 6:6dc1 6:rq01 6:rq02 6:rq04
  2:6dc1ued1 2:6dc1k291 2:6dc1k292 2:6dc1k294 68 6:6dc1eut1 6:6dc1eut2 6:6dc1eut4 2:6dc1ued1hfy1 2:6dc1ued18ut1
  2:6dc1ued18ut2 2:6dc1ued18ut3 2:6dc1ued19vh1 68:hfy1 68:9vh1 2:6dc1ued1hfy1g7t0 2:6dc1ued18ut19vh1
  2:6dc1ued18ut29vh1 2:6dc1ued18ut39vh1 68:hfy1jl41 68:hfy1hp31 68:hfy1hp32 68:hfy1hp33 68:hfy1hp34
  2:6dc1ued1hfy1g7t0o5s2 2:6dc1ued1hfy1g7t0o5s3 2:6dc1ued1hfy1g7t0o5s4
TEACH.strfn 1 2 4 6 1:ojm1 1:y7e0
TELEPORT.fn 1 5 1:ojm1 1:nw34 14 18 14:nw35 14:nw35yui0
TELEPORT.strfn 1 3
TELLSTORY.fn 1 3 5 1:ojm1 1:0ax1 1:0ax2 1:0ax3 1:0ax4 9 10 3:c8q0 5:sw54 1:ojm1hkt1 1:ojm1hkt2 1:ojm1hkt3 1:ojm1hkt4
TELLSTORY.stroverridefn 1
TERRAFORM.fn 1 3 4 7 8 1:ojm1 1:y2p1 1:y2p2 1:y2p3 3:ype1 3:ype2 3:ype4
TILL.fn 1 4 1:ojm1 1:o4y1 4:uac1 4:sl11 4:sl12 4:sl13 4:sl14 1:o4y1uac1 1:o4y1eby1 1:o4y1eby2 1:o4y1eby3 1:o4y1eby4
  4:uac1pky0 4:uac1pky1 4:uac1pky2 4:uac1pky3
TOGGLE_DEPLOY_MODE.fn 1
TOGGLE_DEPLOY_MODE.strfn 1 3 5 7 8 1:ojm1 1:egl1 3:qaj1 1:egl1jln1 3:qaj1v201 1:egl1jln1z2p0 1:egl1jln125f0
  1:egl1jln1i7a0 1:egl1jln14111
TOSS.fn 1 2 3 5 7 1:ojm1 9 2:ojm1 2:8ku1 14 22 7:o4y1 25 1:ojm1p8i0 29 2:ojm1s471 2:8ku1o4y1 22:mpz1 22:qil1
  1:ojm1p8i0o2q0 2:ojm1s4712p91 2:8ku1o4y1zqo1 2:ojm1s4712p91wrp1 2:ojm1s4712p91jl40 2:ojm1s4712p91zqo1
  2:ojm1s4712p910vc1 2:ojm1s4712p91jl40q5s0 2:ojm1s4712p91jl40q5s1 2:ojm1s4712p91jl40q5s3
TOSS.remap 1 2 3 5 6 7 8 1:ojm1 1:2at0 1:zmu0 1:zmu2 1:zmu3 1:sq00 9 10 11 12 2:pts1 2:2at1 2:7k91 2:omr1 2:n401
  3:pts1 17 20 5:pts2 5:zmu1 5:zmu2 5:zmu3 5:1pa0 21 22 23 6:pts1 6:pts2 6:zmu3 6:bn60 6:7k91 6:iag1 6:9zf1 6:4rs1
  7:zmu3 7:9000 8:2at1 8:7k91 35 36 40 1:2at0zmu0 1:2at0zmu3 1:2at01mt0 42 1:zmu0crz0 45 47 50 51 52 1:zmu38tl0
  1:sq00chp0 1:sq00jgx1 1:sq00p4a1 1:sq0077v0 57 60 9:2at1 9:3m90 61 64 10:lj61 10:l131 10:3wl1 11:pts2 11:zmu0 70 71
  72 12:2at1 12:zmu3 12:qez1 12:6cv1 12:1pz1 2:2at1zmu0 2:2at1zmu2 2:2at1zmu3 2:2at1lxb0 85 87 91 92 2:n401bn91
  3:pts1nh21 20:pts0 20:33v1 5:pts2zmu3 118 120 23:7k91 6:pts1p9t1 168 7:zmu34v61 7:zmu31j20 177 8:7k91lci1 35:2at1
  36:2at0 1:2at0zmu0k7d0 1:2at01mt02hg1 1:2at01mt0i440 214 215 45:qxr1 45:9yz0 50:htf1 51:zmu2 51:mli1 51:p0s1 250
  57:qlf1 61:t1s1 61:oh91 64:pts0 64:zmu3 11:zmu04y11 70:zmu2 70:1cg1 70:x3q1 72:ztb1 72:uxj0 12:2at1nfr1 12:zmu3pts0
  6:pts1p9t1pj81 35:2at1qtr0 1:2at0zmu0k7d0n0z1 1:2at0zmu0k7d0pgt1 50:htf1n2g1 50:htf14et1
TOSS_MAP.customarrivecheck 1
TOSS_MAP.fn 1 2 3 5 1:ojm1 1:10j1 11 2:8ku1 2:p9l1 25 2:8ku1o4y1 25:jl41 25:q5s0 25:q5s1 25:q5s3 25:qil1 25:jl41yuu1
TOSS_MAP.stroverridefn 1 2 1:ojm1 1:10j1
TRANSFER_CRITTER.fn 1 3 4 5 6 1:jl40 13 4:it61
TRAVEL.fn 1 3 8
TURNOFF.fn 1 3 4 6 1:ojm1 1:cy21 1:phy0
TURNOFF.strfn 1 3 6
TURNON.fn 1 3 4 6 1:ojm1 1:cy21 1:phy0
UNEQUIP.fn 1 2 3 5 1:ojm1 1:dh71 1:f0y1 1:0vj1
UNEQUIP.strfn 1 4 6 1:ojm1 6:m0y1 6:opl1 6:opl2
UNHITCH.fn 1 3 5 3:6yb1
UNLOAD_GYM.fn 1 3 3:0te1
UNLOAD_WINCH.fn 1 3 4 6 1:jl40 3:agg1 3:agg2 3:agg4
UNLOCK.fn 1 3 6 8 3:ojm1
UNPATCH.fn 1 3 4 7 8 3:vep1 3:sxx1 4:r6a1 7:zyl0 39
UNPIN.fn 1 3 5 7 5:7ky1
UNSADDLE.fn 1 3 4 8 11 3:ojm1 4:v7o1
UNWRAP.fn 1 3 5 7 1:ojm1 1:qng1
UPGRADE.fn 1 3 4 5 6 8 1:ojm1 12 5:0d11 5:0d12 5:0d14
UPGRADE.strfn 1 3 6
USEITEM.appraisable 1 2
USEITEM.bait 1 2
USEITEM.bathbomb 1 2 4
USEITEM.batteryuser 1 2 8 8:42o1
USEITEM.bedazzler 1 2 3 6 9
USEITEM.boatpatch 1 2 4
USEITEM.bottler 1 2
USEITEM.brush 1 2 5
USEITEM.carnivalgameitem 1 2 2:o4sc
USEITEM.constructionplans 1 2 3 4 5 6 7 8 1:o4s0 1:o4s1 1:o4s3 1:o4s4 1:o4s5 1:o4s6 1:o4s9 1:o4sa 1:o4sb 1:o4sc 1:o4se
  1:o4sf 1:k0e0 11 2:o4s3 2:o4s4 2:o4s5 2:o4s8 2:o4sc 2:o4se 2:o4sf 2:o4sg 3:o4s0 3:o4s9 3:o4sa 3:ywb1
USEITEM.cookable 1 2 3 5 2:ef60 2:wr01 2:ck41 2:oy50 3:ef60
USEITEM.cooker 1 2 3 1:26r0 2:pe21 16 1:26r0ck41 1:26r0wr01 1:26r0yv10 1:26r0xoe0 1:26r0izo0 1:26r0ck41wr01
  1:26r0ck41yv10 1:26r0yv10oy50
USEITEM.deckcontainer 1 2 4
USEITEM.drawingtool 1 2
USEITEM.dryable 1 2 3 8 16
USEITEM.edible 1 2 7 1:jgy1 1:wr01 1:yv10 1:jeh1 7:ck41 7:v520 7:isb0 7:9eb0 19 24 30 31 7:isb0rwj1 7:isb0a8m1
  7:isb08x50 31:dfq0 78 78:obj0 78:bql0 78:obj0l220 78:obj0pet0 78:obj0rze1 78:obj01ew1 78:obj0q1d1 78:bql0wr00
  78:bql0xoe0 93 78:obj0pet02191 78:obj01ew1q1d1 78:obj0q1d1i240
USEITEM.erasablepaper 1 2 8 10
USEITEM.fan 1 2
USEITEM.farmplantable 1 2 4
USEITEM.fertilizer 1 2 3 4 5 6 1:wr01 1:yv10 1:oaa0 1:ff71 2:izz1 2:qfb1 16 3:ff71
USEITEM.fillable 1 2 3
USEITEM.fishingrod 1 2 5 1:5ce0 2:2zt1 2:d341 5:x1d1 5:q730
USEITEM.fn 1 2 4 6 8 1:ojm1 9 11 2:nzd1 2:nzd2 16 4:msa0 6:msa0 16:q731 16:n9i1 16:n9i3
USEITEM.forcecompostable 1 2 3
USEITEM.forgerepair 1 2 4 12 2:3hu1 13 4:wr01 18 12:m0y1 2:3hu1oy50 4:wr01l8m0 18:8sp0
USEITEM.fuel 1 2 3 4 5 7 8 1:wr01 1:nyt3 1:1410 9 2:wr01 13
USEITEM.furnituredecor 1 2
USEITEM.ghostlyelixir 1 2
USEITEM.gravedigger 1 2 3
USEITEM.halloweenpotionmoon 1 2
USEITEM.healer 1 2 3 5 6 1:6k80 1:w5r0 2:wr01 2:ck41 18
USEITEM.inventoryitem 1 2 3 4 7 8 1:bg20 1:3uj1 1:ekd0 1:oti0 1:9c71 1:h3b1 9 2:ck41 2:rl61 13 16 3:f0y1 3:ooe1 19
  4:ev31 7:jgy1 7:e0z0 7:f0y1 7:ooe1 34 36 43 9:f0y1 9:ooe1 13:chp1 71 74 3:f0y1i2d1 19:obj0 89 94 99 7:f0y1fmk1
  7:f0y1rhd1 34:h3b0 34:a5d0 36:nyt3 36:fns0 36:8a01 43:jb10 9:f0y1fns0 9:f0y1dmo0 9:f0y1wr01 89:ck40 34:a5d014z1
  34:a5d0o590 36:fns0r330 34:a5d014z1jb11 209 34:a5d014z1jb11kr80 34:a5d014z1jb11kr80o590
USEITEM.itemweigher 1 2 3 5 7 2:awu1 2:ck41 5:ck41
USEITEM.key 1 2 3 5 1:mag0
USEITEM.klaussackkey 1 2 4 5 1:wr01 2:ck41
USEITEM.lighter 1 2 4 6 8
USEITEM.maprecorder 1 2 4 5
USEITEM.maxhealer 1 2 3 5 6 1:6k80 2:wr01 2:ck41 18
USEITEM.moonrelic 1 2 4 1:lgc0 4:wr01
USEITEM.occupier 1 2 3 4 5 6 2:wr01 2:ck41
USEITEM.oceanfishingrod 1 2
USEITEM.plantable 1 2 4 6
USEITEM.playbill 1 2
USEITEM.playingcard 1 2 4
USEITEM.pocketwatch 1 2 2:u5d1 2:ctv1 2:ze01 2:wr01 2:xz70 2:xz70ox91
USEITEM.pocketwatch_dismantler 1 2 3
USEITEM.preservative 1 2 4 8 14 4:vyv1 8:vyv1 8:h1m1 4:vyv17md0
USEITEM.pumpkincarver 1 2 4 1:a7q1 10 2:a7q1 13 4:qe41
USEITEM.quagmire_installable 1 2
USEITEM.quagmire_plantable 1 2 4
USEITEM.quagmire_portalkey 1 2
USEITEM.quagmire_replatable 1 2
USEITEM.quagmire_replater 1 2
USEITEM.quagmire_salter 1 2
USEITEM.quagmire_saltextractor 1 2
USEITEM.quagmire_slaughtertool 1 2 6
USEITEM.quagmire_stewable 1 2
USEITEM.quagmire_stewer 1 2
USEITEM.quagmire_tapper 1 2 5 6
USEITEM.recipescanner 1 2 4 7 8 1:o4s0 1:o4s1 1:o4s3 1:o4s4 1:o4s5 1:o4s6 1:o4s7 1:o4s8 1:o4s9 1:o4sa 1:o4sb 1:o4sc
  1:o4sd 1:o4se 1:o4sf 1:o4sg 1:ziw1 1:ul30 1:2971 9 2:szv1 16 4:o4s1 4:o4s4 4:o4s5 4:o4s7 4:o4s8 4:o4s9 4:o4sc 4:o4sf
  4:o4sg 4:5h80 17 18 19 7:szv1 7:8wk2 8:szv1 1:o4s05te1 1:o4s16641 1:o4s16642 1:o4s3amf1 1:o4s3qpr0 1:o4s3e421 37 39
  1:o4s4agm1 1:o4s44uf1 1:o4s556e0 1:o4s58po1 1:o4s58po2 45 46 1:o4s6zde1 1:o4s6qew0 1:o4s6hk71 50 1:o4s7m2s1
  1:o4s8tqr1 1:o4s9lj11 1:o4s9vlg0 1:o4s946a1 70 1:o4scuh21 73 1:o4sdaol0 1:o4sdvo81 1:o4sdvo82 1:o4sek001 1:o4seuax0
  1:o4sebhb1 1:o4sfy570 1:o4sfaxo1 1:o4sgip80 1:o4sg2qj1 1:2971x4e1 1:2971x4e2 9:o4s6 9:o4sg 9:l2d1 16:2f51 118 124
  163 8:szv1o4s0 1:o4s3e421t822 37:o4s0 1:o4s44uf1q6d1 45:8130 46:nfu1 1:o4s6hk71tx61 1:o4s7m2s1xzo0 1:o4s7m2s1xzo1
  1:o4scuh213kc0 1:o4scuh213kc2 1:o4sebhb1xt71 1:o4sebhb1xt72 313 1:o4sfaxo11ph1 1:o4sg2qj1l8j0 16:2f51q3x1
  16:2f51q3x2 124:2dd1
USEITEM.repairer 1 2 4 8 1:chp0 2:wr01 2:oy50 14 4:wr01 21 1:chp0eqy0 1:chp0flg1 1:chp046h0 1:chp00tr1 1:chp00x61
  1:chp0r8d0 1:chp07md0 1:chp09ig1 1:chp0rrc1 2:wr010xe1 4:wr01erw1
USEITEM.saddler 1 2 5
USEITEM.sewing 1 2 3 4 5 2:nrh0 3:wr01
USEITEM.shaver 1 2 3 7 1:i0p0 11 2:5zp1 3:wr01 3:ysr1 7:k920
USEITEM.sleepingbag 1 2 5 8 2:fqg1 2:fqg1hj01 2:fqg1ysr1
USEITEM.smotherer 1 2 4 6 1:jb10 2:5zp1
USEITEM.snowmandecor 1 2 3 5 1:m0y1 1:atc0
USEITEM.snowmandecoratable 1 2 4 2:7ut1 2:jgk1 13
USEITEM.soul 1 2 5
USEITEM.spidermutator 1 2 4
USEITEM.stackable 1 2 1:nyt2 1:nyt2ovd0 1:nyt2ovd0pmx0 1:nyt2ovd0pmx0y1u0 1:nyt2ovd0pmx0ck41 1:nyt2ovd0pmx0xoe0
USEITEM.summoningitem 1 2 1:c1u1 2:c1u1 1:c1u1a8m1 1:c1u14t20 2:c1u18x50
USEITEM.tacklesketch 1 2 8 1:vvu0
USEITEM.teacher 1 2 3 5
USEITEM.tool 1 2 4 6 1:tld1 12 13 4:kn80 18 19 6:a710 1:tld1hb00 32 6:a710kn80
USEITEM.tradable 1 2 4 2:obj1 4:wr01 4:yv11 4:ck40 4:ck40oy50
USEITEM.treegrowthsolution 1 2 3 2:jb11 2:jb1114z1 2:jb1114z1l6q1 2:jb1114z1l6q1wq91 2:jb1114z1l6q1wq91mt81
USEITEM.unsaddler 1 2 5
USEITEM.upgrader 1 2 3 4 9 2:fuz1
USEITEM.useabletargeteditem 1 2 4 5 6 1:ycj1 1:smn1 1:wr01 1:xz70 2:1y61 4:o4s0 4:o4s1 4:o4s3 4:o4s4 4:o4s5 4:o4s6
  4:o4s7 4:o4s8 4:o4s9 4:o4sa 4:o4sb 4:o4sc 4:o4se 4:o4sf 4:o4sg 5:o4s0 5:o4s1 5:o4s7 5:o4sa 5:o4sf 5:o4sg 5:5fo1
  1:ycj1o4s3 1:ycj1o4s4 1:ycj1o4s9 1:ycj1o4se 1:smn1o4s0 1:smn1o4s1 1:smn1o4s3 1:smn1o4s4 1:smn1o4s5 1:smn1o4s6
  1:smn1o4s7 1:smn1o4s8 1:smn1o4s9 1:smn1o4sa 1:smn1o4sb 1:smn1o4sc 1:smn1o4sd 1:smn1o4sf 1:smn1o4sg 1:smn1mvi1
  2:1y61o4s6 2:1y61o4s8 4:o4s5mcq0 4:o4scfvn0 93 5:5fo1yv11
USEITEM.vasedecoration 1 2 8 11 2:wr01 2:ck41
USEITEM.watersource 1 2
USEITEM.wax 1 2 3 1:nhy0 1:fr50
USEITEM.weapon 1 2 3 4 6 7 8 1:3uj1 1:w0n1 1:cvt0 10 2:tu41 15 3:ev31 3:f0y1 3:ooe1 4:frj1 6:frj1 35 36 43 1:cvt0wr01
  1:cvt06lu1 1:cvt05k50 1:cvt0s4s0 49 2:tu41f0y1 2:tu41ooe1 3:f0y1i2d1 3:f0y18a01 71 6:frj13uj1 6:frj1nyt3 6:frj1wr01
  6:frj1yv10 43:l9x0 43:erb0 43:fr00 43:apo0 49:yv10 2:tu41f0y1dmo1 123 43:erb0obj0 43:fr00kyi0 43:apo034s0
  43:apo0n0w0
USEITEM.weighable 1 2 3 4 7 1:oy50 11 3:yn10 19
USEITEM.winter_treeseed 1 2 1:y7k0 10 1:y7k014z1
USEITEMON.fn 1 3 4 8 1:ojm1 4:28l1 4:28l2 4:28l4
USEITEMON.pre_action_cb 1 2 4 5
USEITEMON.strfn 1 2 3 4 5 8 1:ojm1 1:mkr0 1:mkr1 1:mkr2 1:mkr3 1:mkr5 1:mkr6 1:mkr8 1:mkrc 1:mkrd 1:mkre 1:mkrf
USEKLAUSSACKKEY.fn 1 3 4 5 3:ojm1 3:ydj1 14 3:ojm12a91
USEMAGICTOOL.fn 1 2 8 2:ojm1 14 8:ojm1 8:e2n1 8:e2n2 8:e2n3 8:e2n4 2:ojm1oqh1 2:ojm1oqh3
USESPELLBOOK.fn 1 2 3 5 7 8 1:ojm1 1:q731 1:7jw1 1:5e91 2:ojm1 14 3:ojm1 19 8:7jw1 8:ojm1 1:ojm17jw1 1:ojm1jl40
  1:7jw15e91 1:7jw1c0c0 14:w9h1 14:x0q0 19:hwo1 8:7jw15e91 8:7jw1esz1 1:ojm17jw1w9h1
USESPELLBOOK.pre_action_cb 1 2 4 5 8 11 12 2:ojm1 2:mo61 2:m0y0 13 19 5:cgr0 11:mo61 12:fmk1 12:w6q1 12:dt71 19:azc1
  19:7kt0 19:fmk1 19:7kt08da1
USESPELLBOOK.strfn 1 2 1:epy0 1:xlh0 1:ojm1 1:kjx0
USE_HEAVY_OBSTACLE.fn 1 2 4 6 11 17 19 6:q5k0 11:xrd1 17:1861 17:zwq1 11:xrd11861
USE_HEAVY_OBSTACLE.strfn 1 3 4
USE_WEREFORM_SKILL.fn 1 2 12 2:55q2 2:55q3
WALKTO.fn 1
WATER_TOSS.customarrivecheck 1 2 3 4 5 7 8 1:zmu0 1:zmu2 1:zmu3 1:9u52 1:9u53 1:6jb1 1:7iz1 9 10 11 12 2:zmu0 2:zmu2
  2:zmu3 2:9u50 2:9u52 2:9u53 13 14 15 16 3:zmu0 3:zmu3 3:9u53 3:q5w1 3:2ws0 17 18 4:zmu2 4:zmu3 4:9u50 4:9u52 4:9u53
  4:q5w1 4:yhu0 4:bmq0 22 23 5:zmu2 5:9u50 5:9u51 5:9u52 5:q5w0 5:5ta1 5:dik1 26 7:zmu0 7:zmu2 7:zmu3 7:9u52 7:9u53
  7:q5w0 7:m510 7:8uv1 31 1:zmu2q5w0 1:zmu2vc70 1:zmu2r5t1 1:zmu2ja41 41 43 1:zmu39u52 1:zmu379d1 1:zmu3v6a1
  1:9u52smz1 50 1:9u53q5w0 10:zmu3 70 72 11:9u50 11:ev61 2:zmu09u50 2:zmu09u53 84 2:zmu39u50 2:9u50zel1 13:lac1
  13:ah21 105 15:zmu3 118 3:zmu0l901 3:zmu39u50 3:zmu3d681 18:zmu3 18:q5w1 4:zmu29u50 4:zmu3dkj1 4:9u50q5w1 4:9u52q5w1
  22:73q1 5:zmu2bqj1 5:5ta1bvs1 1:zmu2q5w09u53 11:9u50raa1 84:zmu3
WATER_TOSS.fn 1 2 3 5 7 1:ojm1 9 2:ojm1 2:8ku1 14 22 7:o4y1 25 1:ojm1p8i0 29 2:ojm1s471 2:8ku1o4y1 22:mpz1 22:qil1
  1:ojm1p8i0o2q0 2:ojm1s4712p91 2:8ku1o4y1zqo1 2:ojm1s4712p91wrp1 2:ojm1s4712p91jl40 2:ojm1s4712p91zqo1
  2:ojm1s4712p910vc1 2:ojm1s4712p91jl40q5s0 2:ojm1s4712p91jl40q5s1 2:ojm1s4712p91jl40q5s3
WAX.fn 1 3 4 5 8 13 4:2ov1 4:2ov2 4:2ov4 13:vqh1 13:vqh2 13:vqh3 13:vqh4
WEIGH_ITEM.fn 1 3 4 5 7 8 3:ojm1 3:wto1 4:c4q0 5:xpe1 7:ux91 7:ux92 7:ux93 7:ux94 3:wto1u3m1 4:c4q0wic0 4:c4q0wic1
  4:c4q0wic2
WHISTLE.fn 1 3 1:05s1
WINTERSFEAST_FEAST.fn 1
WOBY_PICK.extra_arrive_dist 1 2 4
WOBY_PICK.fn 1 3 4 6 8 9 3:ir31 4:n4c0
WOBY_PICK.validfn 1 3 8 1:xrz1 8:qdq1 8:rep0
WOBY_PICKUP.fn 1 3 4 6 7 1:jl40 10 16 6:uk71 7:fvl1 7:kul1 7:1wz0 7:d331 7:xvf1 26 1:jl40s430 1:jl4029t0 51 7:d331zov1
  7:d331vq41 7:d331i411 26:zov1 26:q5s1
WRAPBUNDLE.fn 1 2 3 5 6 8 1:jl40 10 5:mhh1 6:ylk1 6:ylk2 6:ylk4
WRITE.fn 1 3 4 5 3:bt10 4:4rw1
YOTB_SEW.fn 1 3 4 10 11 3:5pi0 16 4:ei60 10:d331
YOTB_STARTCONTEST.fn 1 2 3 4 8 1:2ul1 10 3:14g1
YOTB_UNLOCKSKIN.fn 1 2 3 4 1:ojm1 2:kyy1 2:68u1 2:tc61 2:68u1tc61 2:68u1ql11
]]
