-- The player's language, which is always English here.
LOC = {}

function LOC.GetLanguage() return LANGUAGE.ENGLISH end
function LOC.GetLanguages() return { LANGUAGE.ENGLISH } end
function LOC.GetLocale() return LOC.CurrentLocale end
function LOC.SetCurrentLocale(locale) LOC.CurrentLocale = locale end
function LOC.GetLocaleCode() return LOC.CurrentLocale and LOC.CurrentLocale.code or "en" end
function LOC.IsLocalized() return LOC.CurrentLocale ~= nil end
function LOC.GetTextScale() return 1 end
function LOC.GetShouldTextFit() return false end
function LOC.GetNamesImageSuffix() return "" end

return LOC
