-- What each kind of pillow does. Written by scripts/record-game-facts.ts.
return {
    beefalowool = {
        body_prize_value = 0.75, defense_amount = 0.5, hand_prize_value = 0.75, laglength = 0.4, strengthmult = 1.8,
    },
    kelp = {
        body_prize_value = 0.5, defense_amount = 0.3, hand_prize_value = 0.5, laglength = 0.6, strengthmult = 1.4,
    },
    petals = {
        body_prize_value = 0.25, defense_amount = 0.1, hand_prize_value = 0.25, laglength = 0.75, strengthmult = 1,
    },
    steelwool = {
        body_prize_value = 1, defense_amount = 0.7, hand_prize_value = 1, laglength = 0.2, strengthmult = 2.2,
    },
}
