- name: Install cloudflared
  if: github.event_name != 'pull_request'
  run: |
    keyring=/usr/share/keyrings/cloudflare-main.gpg
    sudo curl -fsSL --retry 3 -o $keyring https://pkg.cloudflare.com/cloudflare-main.gpg
    echo "deb [signed-by=$keyring] https://pkg.cloudflare.com/cloudflared any main" | sudo tee /etc/apt/sources.list.d/cloudflared.list
    sudo apt-get update -qq
    sudo apt-get install -y -qq cloudflared
