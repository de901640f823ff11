name: Contact image

on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
  # A new build of the same code picks up the base image's security fixes.
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: contact-image

jobs:
  publish:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      packages: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: docker/setup-buildx-action@v4
      - uses: docker/login-action@v4
        with:
          registry: ghcr.io
          username: ${{ github.actor }}
          password: ${{ github.token }}
      - name: Name the image
        id: image
        run: |
          version=$(node -p 'require("./package.json").version')
          name="ghcr.io/${GITHUB_REPOSITORY,,}-contact"
          echo "tags=$name:v$version,$name:v${version%%.*}" >> "$GITHUB_OUTPUT"
      - uses: docker/build-push-action@v7
        with:
          context: .
          file: deploy/Dockerfile
          platforms: linux/amd64,linux/arm64
          pull: true
          push: true
          tags: ${{ steps.image.outputs.tags }}
          labels: org.opencontainers.image.source=${{ github.server_url }}/${{ github.repository }}
