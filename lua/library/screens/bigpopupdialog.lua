return require("ui/dialog")("screens/bigpopupdialog", "BigPopupDialogScreen")
