return require("cooking/menu")({
    batnosehat = { priority = 55, cooktime = 2, perishtime = TUNING.PERISH_SLOW },
    dustmeringue = { priority = 100, cooktime = 2 },
}, "cookpot")
