return { "player_classified", "wilson", "reticule", "focalpoint" }
