return {
    "deerclops", "daywalker", "beeguard", "lavae_pet", "lavae_tooth", "kitcoon", "kitcoonden",
    "chester", "rabbit", "frog", "tentacle", "creature_drops", "electrocute_fx",
}
