name: Checks

on:
  push:
    branches: [main]
  pull_request:
  # The matrix takes the newest versions of the hosts, so it can fail with no change here.
  schedule:
    - cron: '17 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's Chromium and Wine.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - name: Let the tests list the checkout's files
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - run: .ci/run matrix
        if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
