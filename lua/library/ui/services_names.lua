-- The names of the methods of the game's front end, input and profile classes.
return {
    ["frontend"] = { [[
        CheckCachedError ClearFocus ClearScreens CloseDebugPanel CreateDebugPanel DoFadeIn DoFadingUpdate
        DoHoverFocusUpdate DoTitleFade Fade FadeBack FadeToScreen FindOpenDebugPanel GetAccountManager GetActiveScreen
        GetCraftingMenuScale GetFadeLevel GetFocusWidget GetGraphicsOptions GetHUDScale GetHelpText
        GetIntermediateFocusWidgets GetIsOfflineMode GetNumberOpenDebugPanels GetOpenScreenOfType
        GetProportionalHUDScale GetScreenStackSize GetSelectedDebugPanel GetSound GetTwitchOptions HideConsoleLog
        HideSavingIndicator HideTitle HideTopFade InsertScreenAtIndex InsertScreenUnderTop IsControlsDisabled
        IsDebugPanelOpen IsImGuiWindowFocused IsScreenInStack LockFocus OnControl OnFocusMove OnMouseButton
        OnMouseMove OnRawKey OnRenderImGui OnSaveLoadError OnTextInput PopScreen PopShowHelpTextForEverything
        PushScreen PushShowHelpTextForEverything ResetGlobalErrorWidget SendScreenEvent SetConsoleLogPosition
        SetFadeLevel SetForceProcessTextInput SetGlobalErrorWidget SetImguiFontSize SetOfflineMode SetServerPauseText
        ShowConsoleLog ShowSavingIndicator ShowScreen ShowTitle ShowTopFade StartTileFadeIn StartTileFadeOut
        StartUpdatingWidget StopTrackingMouse StopUpdatingWidget ToggleImgui Update UpdateConsoleOutput
        UpdateHelpTextSize UpdateRepeatDelays _RefreshRepeatDelay
    ]] },
    ["input"] = { [[
        AbortVirtualKeyboard AddControlHandler AddControlMappingHandler AddGeneralControlHandler AddGestureHandler
        AddKeyDownHandler AddKeyHandler AddKeyUpHandler AddMouseButtonHandler AddMoveHandler AddTextInputHandler
        CacheController ClearCachedController ControllerAttached ControllerConnected ControlsHaveSameMapping
        DisableAllControllers EnableAllControllers EnableDebugToggle EnableMouse GetActiveControlScheme
        GetAllEntitiesUnderMouse GetAnalogControlValue GetControlIsMouseWheel GetControllerID GetHUDEntityUnderMouse
        GetInputDevices GetLocalizedControl GetLocalizedVirtualControl GetLocalizedVirtualDirectionalControl
        GetScreenPosition GetStringIsButtonImage GetWorldEntityUnderMouse GetWorldPosition GetWorldXZWithHeight
        IsControlMapped IsControlPressed IsControllerLoggedIn IsDebugToggleEnabled IsKeyDown IsMouseDown IsPasteKey
        LogSecondaryUserAsync LogUserAsync OnControl OnControlMapped OnFloatingTextInputDismissed OnFrameStart
        OnGesture OnMouseButton OnMouseMove OnRawKey OnText OnUpdate OpenVirtualKeyboard PlatformUsesVirtualKeyboard
        ResolveVirtualControls SupportsControllerFreeAiming SupportsControllerFreeCamera TryRecacheController
        UpdateEntitiesUnderMouse UpdatePosition
    ]] },
    ["playerprofile"] = { [[
        AddWorldCustomizationPreset GetAnimatedHeadsEnabled GetAutoCavesEnabled GetAutoLoginEnabled
        GetAutoSubscribeModsEnabled GetAutopauseEnabled GetAxisAlignedPlacement GetAxisAlignedPlacementIntervals
        GetBloomEnabled GetBoatHopDelay GetCavesStateRemembered GetChatAutocompleteMode GetClothingOptionsForType
        GetCollectionName GetCollectionTimestamp GetCommandWheelAllowsGameplay GetConsoleAutocompleteMode
        GetConsoleAutopauseEnabled GetControlScheme GetControls GetCraftingAutopauseEnabled
        GetCraftingHintAllRecipesEnabled GetCraftingMenuBufferedBuildAutoClose GetCraftingMenuSensitivity
        GetCraftingMenuSize GetCraftingNumPinnedPages GetCrowGameHighScore GetCustomizationFilterState
        GetCustomizationItemState GetCustomizationItemsForType GetDefaultCloudSaves GetDistortionEnabled
        GetDistortionModifier GetDynamicTreeShadowsEnabled GetHUDSize GetHidePauseUnderlay GetInstallID
        GetIntegratedBackpack GetInventorySensitivity GetInvertCameraRotation GetItemSortMode GetKitAbandonedMessage
        GetKitBirthTime GetKitBuild GetKitHappiness GetKitHibernationStart GetKitHunger GetKitIsHibernating
        GetKitLastTime GetKitName GetKitPoops GetKitSize GetKlumpCipher GetLanguageID GetLastSelectedCharacter
        GetLastUsedSkinForItem GetLoadingTipsOption GetMiniMapZoomSensitivity GetModsWarning
        GetMovementPredictionEnabled GetMuteOnFocusLost GetNPCChatEnabled GetNPCChatLevel GetPOIDisplay
        GetPlayInstance GetPresetMode GetProfanityFilterChatEnabled GetProfanityFilterServerNamesEnabled
        GetRecipeTimestamp GetRedbirdGameHighScore GetRenderQuality GetSaveName GetSavedFilters
        GetSavedWorldProgressionFilters GetScrapbookColumnsSetting GetScrapbookHudDisplay GetScreenFlash
        GetServerSortMode GetShopHash GetShowPasswordEnabled GetSkinPresetForCharacter GetSkins GetSkinsForCharacter
        GetSkinsForPrefab GetSnowbirdGameHighScore GetStoredCustomizationItemTypes GetTargetLockingEnabled
        GetTextureStreamingEnabled GetThreadedRenderEnabled GetUnlockedWorldGen GetUseZipFileForNormalSaves GetValue
        GetVibrationEnabled GetVolume GetWobyIsLocked GetWorldCustomizationPresets HaveWarnedDifficultyRoG
        IsBoatCameraEnabled IsCampfireStoryCameraEnabled IsEntitlementReceived IsMinimapZoomCursorFollowing
        IsModFavorited IsScreenShakeEnabled IsWathgrithrFontEnabled IsWorldGenUnlocked Load Reset Save SaveFilters
        SaveKlumpCipher SawControlSchemePopup SawControllerPopup SawDisplayAdjustmentPopup SawNewHostPicker
        SawNewUserPopup Set SetAnimatedHeadsEnabled SetAutoCavesEnabled SetAutoLoginEnabled
        SetAutoSubscribeModsEnabled SetAutopauseEnabled SetAxisAlignedPlacement SetAxisAlignedPlacementIntervals
        SetBloomEnabled SetBoatCameraEnabled SetBoatHopDelay SetCampfireStoryCameraEnabled SetCavesStateRemembered
        SetCollectionName SetCollectionTimestamp SetCommandWheelAllowsGameplay SetConsoleAutopauseEnabled
        SetControlScheme SetControls SetCraftingAutopauseEnabled SetCraftingHintAllRecipesEnabled
        SetCraftingMenuBufferedBuildAutoClose SetCraftingMenuNumPinPages SetCraftingMenuSensitivity
        SetCraftingMenuSize SetCrowGameHighScore SetCustomizationFilterState SetCustomizationItemState
        SetDefaultCloudSaves SetDirty SetDistortionEnabled SetDistortionModifier SetDynamicTreeShadowsEnabled
        SetEntitlementReceived SetFilters SetHUDSize SetHaveWarnedDifficultyRoG SetHidePauseUnderlay
        SetIntegratedBackpack SetInventorySensitivity SetInvertCameraRotation SetItemSortMode SetKitAbandonedMessage
        SetKitBirthTime SetKitBuild SetKitHappiness SetKitHibernationStart SetKitHunger SetKitIsHibernating
        SetKitLastTime SetKitName SetKitPoops SetKitSize SetLanguageID SetLastSelectedCharacter SetLastUsedSkinForItem
        SetLoadingTipsOption SetMiniMapZoomSensitivity SetMinimapZoomCursorEnabled SetModFavorited SetModsWarning
        SetMovementPredictionEnabled SetMuteOnFocusLost SetNPCChatLevel SetPOIDisplay SetPresetMode
        SetProfanityFilterChatEanbled SetProfanityFilterServerNamesEanbled SetRecipeTimestamp SetRedbirdGameHighScore
        SetRenderQuality SetScrapbookColumnsSetting SetScrapbookHudDisplay SetScreenFlash SetScreenShakeEnabled
        SetServerSortMode SetShopHash SetShowPasswordEnabled SetSkinPresetForCharacter SetSkinsForCharacter
        SetSnowbirdGameHighScore SetTargetLockingEnabled SetTextureStreamingEnabled SetThreadedRenderEnabled
        SetUseZipFileForNormalSaves SetValue SetVibrationEnabled SetVolume SetWarnModsEnabled SetWathgrithrFontEnabled
        SetWobyIsLocked SetWorldProgressionFilters ShouldWarnModsEnabled ShowedControlSchemePopup
        ShowedControllerPopup ShowedDisplayAdjustmentPopup ShowedNewHostPicker ShowedNewUserPopup SoftReset
        UnlockWorldGen
    ]] },
}
