-- Clothing by name, and the body symbols that it can replace. The game's own clothing is not built in.
CLOTHING, CLOTHING_SFX, CLOTHING_SYMBOLS, HIDE_SYMBOLS = {}, {}, {}, {}
