name: Publish

on:
  push:
    branches: [main, master]
  # A pull request is only built and checked.
  pull_request:
  schedule:
    # Publishes the scheduled posts whose day has come.
    - cron: '17 5 * * *'
    # Runs `status`, which fails if the site needs you. This time stands twice more below.
    - cron: '47 6 * * *'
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

# One deploy at a time. A pull request waits only for itself, and `status` never takes a waiting deploy's place.
concurrency:
  group: publish-${{ github.event.pull_request.number || github.event.schedule == '47 6 * * *' && 'status' || 'live' }}

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: org/site-action@v1
        with:
          command: ${{ github.event.schedule == '47 6 * * *' && 'status' || inputs.task == 'rollback' && 'rollback' || 'publish' }}
          force: ${{ inputs.task == 'force' }}
          release: ${{ inputs.release }}
          # These are in the repository's settings. `site-action setup` stores or shows them.
          target: ${{ secrets.SITE_TARGET }}
          ssh-key: ${{ secrets.SITE_SSH_KEY }}
          ssh-known-hosts: ${{ secrets.SITE_KNOWN_HOSTS }}
          # Stops a push that would turn much of the site into 404s.
          on-lost-url: fail-many
