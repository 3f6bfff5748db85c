-- Keys of STRINGS: characters. Written by scripts/record-game-facts.ts.
return [[
GENERIC{ } WALTER{ } WANDA{ } WARLY{ } WATHGRITHR{ } WAXWELL{ } WEBBER{ } WENDY{ } WICKERBOTTOM{ } WILLOW{ } WINONA{
} WOLFGANG{ } WOODIE{ } WORMWOOD{ } WORTOX{ } WURT{ } WX78{ }
]]
