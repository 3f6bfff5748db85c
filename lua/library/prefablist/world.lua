return { "world", "forest", "forest_network", "shard_network", "minimap", "fx" }
