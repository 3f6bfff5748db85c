DEFAULTFONT, DIALOGFONT = "opensans", "opensans"
TITLEFONT, UIFONT, BUTTONFONT, HEADERFONT, CODEFONT = "bp100", "bp50", "buttonfont", "hammerhead", "ptmono"
NEWFONT, NEWFONT_SMALL = "spirequal", "spirequal_small"
NEWFONT_OUTLINE, NEWFONT_OUTLINE_SMALL = "spirequal_outline", "spirequal_outline_small"
NUMBERFONT, BODYTEXTFONT, SMALLNUMBERFONT = "stint-ucr", "stint-ucr", "stint-small"
TALKINGFONT, TALKINGFONT_WORMWOOD = "talkingfont", "talkingfont_wormwood"
TALKINGFONT_HERMIT, TALKINGFONT_TRADEIN = "talkingfont_hermit", "talkingfont_tradein"
CHATFONT, CHATFONT_OUTLINE = "bellefair", "bellefair_outline"
FALLBACK_FONT, FALLBACK_FONT_OUTLINE = "fallback_font", "fallback_font_outline"
FALLBACK_FONT_FULL, FALLBACK_FONT_FULL_OUTLINE = "fallback_font_full", "fallback_font_full_outline"

DEFAULT_FALLBACK_TABLE = { FALLBACK_FONT, FALLBACK_FONT_FULL }
DEFAULT_FALLBACK_TABLE_OUTLINE = { FALLBACK_FONT_OUTLINE, FALLBACK_FONT_FULL_OUTLINE }

--- Fonts to load, each `{ filename, alias }`. Nothing is drawn here, so only mods' fonts are listed.
FONTS = {}
