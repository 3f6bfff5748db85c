return { "world", "forest", "forest_network", "fx" }
