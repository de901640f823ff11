# shellcheck shell=sh
# What the owner takes to GitHub.

heading() {
  printf '\n== %s\n\n' "$1"
}

print_known_hosts() {
  name=$SSH_HOST
  [ "$SSH_PORT" = 22 ] || name="[$SSH_HOST]:$SSH_PORT"
  for file in /etc/ssh/ssh_host_*_key.pub; do echo "$name $(key_in "$file")"; done
}

print_secrets() {
  heading 'Secret SITE_TARGET'
  case $SSH_HOST in
    *:*) echo "$DEPLOY_USER@[$SSH_HOST]:$TARGET" ;;
    *) echo "$DEPLOY_USER@$SSH_HOST:$TARGET" ;;
  esac
  heading 'Secret SITE_KNOWN_HOSTS'
  print_known_hosts
  heading 'Secret SITE_SSH_KEY'
  if [ -f "$WORK/key" ]; then
    cat "$WORK/key"
  elif [ -n "$PUBLIC_KEY" ]; then
    echo "The private half of $PUBLIC_KEY."
  else
    echo 'As before. This machine keeps no copy: if it is lost, run this again with --new-key.'
  fi
}

# The workflow that `site-action init` writes, with this machine's details after its last input.
print_workflow() {
  heading 'Workflow .github/workflows/publish.yml'
  sed "s|$DEFAULT_ACTION@|$ACTION@|" "$SOURCE/../starter/publish.yml"
  [ "$SSH_PORT" = 22 ] || echo "          ssh-port: $SSH_PORT"
  echo "          health-url: http://127.0.0.1:$PORT/"
}

print_handover() {
  echo 'This machine is ready. Store three secrets in the repository of the site, under'
  echo 'Settings > Secrets and variables > Actions, and commit the workflow.'
  print_secrets
  print_workflow
  heading 'Next'
  echo "nginx listens on http://127.0.0.1:$PORT. For HTTPS in front of it, see docs/raspberry-pi.md."
  if contact_is_configured; then
    echo 'The contact service runs. Try its mail settings: sudo site-contact test-mail'
  else
    echo "For a contact form, fill in $CONFIG/contact.env and run this again."
  fi
  if ! systemctl is-active --quiet ssh.service ssh.socket 2>/dev/null; then
    echo 'The SSH server seems to be off. Turn it on: sudo systemctl enable --now ssh'
  fi
}
