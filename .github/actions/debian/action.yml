name: Set up a job in the Debian container
description: Lets git use the checkout, and keeps wx and what is compiled between runs.
inputs:
  cache:
    description: The name of the job's own cache.
    required: true
runs:
  using: composite
  steps:
    # The container runs as root, and git refuses a checkout that another user owns.
    - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      shell: bash
    # Each entry in these folders is keyed by what goes into it, so the newest cache is always a safe start.
    - uses: actions/cache@v5
      with:
        path: |
          ~/.cache/wxstring
          build/programs
        key: ${{ inputs.cache }}-${{ runner.arch }}-${{ hashFiles('lib/toolchain/**', 'lib/cpp/**', 'native/**', 'test/oracle/**') }}
        restore-keys: ${{ inputs.cache }}-${{ runner.arch }}-
