name: Publish the example

on:
  push:
    branches: [main]
  schedule:
    # Publishes the scheduled posts whose day has come.
    - cron: "17 5 * * *"
    # Runs `status`, which fails if the site needs you. This time stands twice more below.
    - cron: "47 6 * * *"
  workflow_dispatch:
    inputs:
      task:
        description: What to do. Force also repairs the files on the host, and lets many pages go.
        type: choice
        options: [rebuild, force, rollback]
        default: rebuild
      release:
        description: The release to roll back to. Empty means the previous one.
        type: string

permissions:
  contents: read
  deployments: write

concurrency:
  group: publish-${{ github.event.schedule == '47 6 * * *' && 'status' || 'live' }}

jobs:
  publish:
    # A fork has no host until its owner names one.
    if: vars.SITE_URL != ''
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      # This repository is the action as well as the site, so it has to be there first.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          command: ${{ github.event.schedule == '47 6 * * *' && 'status' || inputs.task == 'rollback' && 'rollback' || 'publish' }}
          force: ${{ inputs.task == 'force' }}
          release: ${{ inputs.release }}
          base-url: ${{ vars.SITE_URL }}
          strict: true
          target: ${{ secrets.SITE_TARGET }}
          ssh-key: ${{ secrets.SITE_SSH_KEY }}
          ssh-known-hosts: ${{ secrets.SITE_KNOWN_HOSTS }}
          on-lost-url: fail-many
