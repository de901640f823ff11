# shellcheck shell=sh
# The variant with containers. The deploy user stays out of the docker group, which would make it root.

check_docker() {
  docker compose version >/dev/null 2>&1 ||
    fail '--docker needs Docker with its compose plugin: https://docs.docker.com/engine/install/debian/'
}

compose() {
  (cd "$CONFIG" && docker compose "$@")
}

# Rewrites our three lines, and keeps those that the owner added.
write_compose_variables() {
  {
    echo "SITE_DOMAIN=$DOMAIN"
    echo "SITE_PORT=$PORT"
    echo "CONTACT_IMAGE=ghcr.io/$(echo "$ACTION" | tr '[:upper:]' '[:lower:]')-contact:v1"
    grep -Evs '^(SITE_DOMAIN|SITE_PORT|CONTACT_IMAGE)=' "$CONFIG/.env" || true
  } >"$WORK/env"
  install -m 644 "$WORK/env" "$CONFIG/.env"
}

# Compose refuses to start without it, also where a tunnel takes Traefik's place.
ensure_proxy_network() {
  network=$(sed -n 's/^TRAEFIK_NETWORK=//p' "$CONFIG/.env" | tr -d "\"'\r" | tail -n 1)
  network=${network:-traefik}
  docker network inspect "$network" >/dev/null 2>&1 || docker network create "$network" >/dev/null
}

set_up_docker() {
  install -m 644 -t "$CONFIG" "$SOURCE/compose.yaml"
  install -m 644 -t "$CONFIG/nginx" "$SOURCE/nginx/common.conf" "$SOURCE/nginx/docker.conf"
  install -m 755 -t /usr/local/sbin "$SOURCE/bin/site-contact"
  write_compose_variables
  ensure_proxy_network
  compose up -d nginx
  if contact_is_configured; then
    compose up -d contact
    wait_for site-contact health || fail 'The contact service did not start. See why: docker logs site-contact'
  else
    compose stop contact
  fi
}
