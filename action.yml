name: dstlab
description: Check and test a Don't Starve Together mod on the game's own scripts
inputs:
  path:
    description: The folder to run in, which holds the mod or its dstlab.json
    default: .
  game:
    description: Whether to fetch the dedicated server, which needs an Ubuntu runner. With false, the built-in library runs
    default: "true"
  check:
    description: Whether to run dstlab check
    default: "true"
  check-flags:
    description: More flags for check, separated by spaces
    default: ""
  test:
    description: Whether to run dstlab test
    default: "true"
  test-flags:
    description: More flags for test, separated by spaces
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22

    - name: Build dstlab from the action's own checkout
      id: build
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        npm ci --ignore-scripts --include=dev --no-audit --no-fund
        node scripts/build.mjs

    - name: Put dstlab on the path
      id: place
      shell: bash
      run: |
        mkdir -p "$RUNNER_TEMP/dstlab-bin"
        printf '#!/usr/bin/env bash\nexec node %q "$@"\n' "$GITHUB_ACTION_PATH/bin/dstlab.js" > "$RUNNER_TEMP/dstlab-bin/dstlab"
        chmod +x "$RUNNER_TEMP/dstlab-bin/dstlab"
        echo "$RUNNER_TEMP/dstlab-bin" >> "$GITHUB_PATH"
        echo "DSTLAB_CACHE=$RUNNER_TEMP/dstlab-cache" >> "$GITHUB_ENV"
        echo "week=$(date -u +%G-%V)" >> "$GITHUB_OUTPUT"

    # The key changes each week, and that is when an update of the game arrives.
    - id: cache
      if: inputs.game == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/dstlab-cache/game
        key: dstlab-game-${{ steps.place.outputs.week }}

    - name: Fetch the game
      id: fetch
      if: inputs.game == 'true' && steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: |
        if ! command -v steamcmd > /dev/null; then
          sudo apt-get update -qq
          sudo apt-get install -y -qq lib32gcc-s1
          mkdir -p "$RUNNER_TEMP/steamcmd"
          curl -fsSL --retry 3 https://steamcdn-a.akamaihd.net/client/installer/steamcmd_linux.tar.gz | tar -xz -C "$RUNNER_TEMP/steamcmd"
          PATH="$PATH:$RUNNER_TEMP/steamcmd"
        fi
        dstlab game fetch

    # Saved now, so that a failed check does not cost the next run a download.
    - if: steps.fetch.outcome == 'success'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/dstlab-cache/game
        key: dstlab-game-${{ steps.place.outputs.week }}

    - name: dstlab check
      id: check
      if: inputs.check == 'true'
      shell: bash
      working-directory: ${{ inputs.path }}
      env:
        LIBRARY: ${{ inputs.game == 'true' && '--game=auto' || '--no-game' }}
        FLAGS: ${{ inputs.check-flags }}
      run: |
        set -f
        dstlab check "$LIBRARY" $FLAGS

    - name: dstlab test
      id: test
      if: inputs.test == 'true' && (success() || (failure() && steps.check.outcome == 'failure'))
      shell: bash
      working-directory: ${{ inputs.path }}
      env:
        LIBRARY: ${{ inputs.game == 'true' && '--game=auto' || '--no-game' }}
        FLAGS: ${{ inputs.test-flags }}
      run: |
        set -f
        dstlab test "$LIBRARY" $FLAGS
