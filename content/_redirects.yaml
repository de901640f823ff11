# Old addresses that belong to no single post. A post lists its own under `redirect_from`.
redirects:
  - from: /about-me/
    to: /about/
  - from: /journal/*
    to: /blog/*
  - from: /now/
    to: /projects/
    status: 302
  - from: /guestbook/
    status: 410
