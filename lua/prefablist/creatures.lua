return { "deerclops", "daywalker", "beeguard", "lavae_pet", "lavae_tooth", "kitcoon", "kitcoonden" }
