return { "fire", "effects" }
